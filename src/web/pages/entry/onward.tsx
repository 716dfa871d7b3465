import { useEffect, useState, type ReactNode } from 'react';
import { useTranslations } from 'use-intl';
import { Redirect } from 'wouter';
import { useSite } from '../shell/site.js';
import { Button } from '../ui/button.js';
import { PageTitle, Pending } from '../ui/surfaces.js';
import { useNextPath } from './paths.js';
import { useReturnTo } from './return-to.js';

/**
 * Takes whoever is signed in to `return_to`, `next`, APP_URL or the account: the first that there is.
 * Someone who `cameSignedIn` has had no time to read of a refusal, so the page then waits.
 */
export function Onward({ cameSignedIn = false }: { cameSignedIn?: boolean }): ReactNode {
  const t = useTranslations('common.returnTo');
  const { appUrl } = useSite();
  const returnTo = useReturnTo();
  const next = useNextPath();
  const [hasRead, setRead] = useState(!cameSignedIn);

  if (returnTo.status === 'unchecked') return <Pending error={returnTo.error} />;
  if (returnTo.status === 'accepted') return <Leave to={returnTo.url} />;
  if (returnTo.status === 'refused' && !hasRead)
    return (
      <>
        <PageTitle title={t('signedIn')} />
        <Button variant="primary" autoFocus onClick={() => setRead(true)}>
          {t('next')}
        </Button>
      </>
    );
  if (appUrl && !next) return <Leave to={appUrl} />;
  return <Redirect replace to={next ?? '/account'} />;
}

/** A real navigation even within Kith, where the address may be a route of the server. */
function Leave({ to }: { to: string }): ReactNode {
  useEffect(() => location.replace(to), [to]);
  return <Pending />;
}
