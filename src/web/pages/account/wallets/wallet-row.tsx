import { useMutation } from '@apollo/client/react';
import type { ReactNode } from 'react';
import { useTranslations } from 'use-intl';
import { UnlinkOwnWalletDocument, type OwnWalletFragment } from '../../generated/operations.js';
import { Badge, Row } from '../../ui/surfaces.js';
import { ConfirmButton } from '../confirm-button.js';

export function WalletRow({ wallet }: { wallet: OwnWalletFragment }): ReactNode {
  const t = useTranslations('account.wallet');
  const [unlink] = useMutation(UnlinkOwnWalletDocument);
  const { type, address, proofVerified, allowsSignIn } = wallet;
  const title = (
    <div className="actions">
      {t(type)}
      <Badge tone={proofVerified ? 'success' : 'warning'}>
        {proofVerified ? t('verified') : t('unverified')}
      </Badge>
      {allowsSignIn && <Badge>{t('signsIn')}</Badge>}
    </div>
  );
  return (
    <Row
      icon="wallets"
      title={title}
      detail={
        <code className="wallet-address" dir="ltr">
          {address}
        </code>
      }
    >
      <ConfirmButton
        label={t('unlink')}
        question={t('question')}
        action={() => unlink({ variables: { address } })}
      >
        <code className="wallet-address" dir="ltr">
          {address}
        </code>
        {allowsSignIn && <p>{t('warning')}</p>}
      </ConfirmButton>
    </Row>
  );
}
