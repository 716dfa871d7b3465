import { useApolloClient, useQuery } from '@apollo/client/react';
import { useEffect, useState, type ReactNode } from 'react';
import { useTranslations } from 'use-intl';
import { FreshSignInWaysDocument } from '../generated/operations.js';
import { useSite } from '../shell/site.js';
import { Button } from '../ui/button.js';
import { Dialog } from '../ui/dialog.js';
import { Notice, Pending } from '../ui/surfaces.js';
import { isEmpty, narrowTo, useOffer } from './offer.js';
import { SignInFlow } from './sign-in-flow.js';
import { SignInPanel } from './sign-in-panel.js';

interface FreshDialogProps {
  /** After a reload or a provider's redirect, the action that asked is no longer waiting. */
  hasLeftPage: boolean;
  onEnd: (isSignedIn: boolean) => void;
}

export function FreshDialog({ hasLeftPage, onEnd }: FreshDialogProps): ReactNode {
  const t = useTranslations('signIn.freshDialog');
  const site = useSite();
  const client = useApolloClient();
  const { data, error } = useQuery(FreshSignInWaysDocument, { fetchPolicy: 'no-cache' });
  const [isConfirmed, setConfirmed] = useState(false);
  const toAnyone = useOffer();
  const offer = data?.me && narrowTo(data.me, toAnyone, site);

  // A provider's ticket does not tell the page whose it is, so the server must refuse another's.
  useEffect(() => {
    client.defaultContext.headers = { 'kith-sign-in': 'again' };
    return () => void delete client.defaultContext.headers;
  }, [client]);

  const onSignedIn = (): void => (hasLeftPage ? setConfirmed(true) : onEnd(true));

  return (
    <Dialog title={t('title')} onClose={() => onEnd(false)}>
      {isConfirmed ? (
        <>
          <Notice tone="success">{t('confirmed')}</Notice>
          <Button variant="primary" autoFocus onClick={() => onEnd(true)}>
            {t('next')}
          </Button>
        </>
      ) : offer ? (
        <SignInFlow onSignedIn={onSignedIn}>
          <SignInPanel
            offer={offer}
            head={<p className="muted">{isEmpty(offer) ? t('none') : t('about')}</p>}
            onLinkOpened={() => onEnd(true)}
          />
        </SignInFlow>
      ) : (
        <Pending error={error} />
      )}
    </Dialog>
  );
}
