import type { ReactNode } from 'react';
import { useTranslations } from 'use-intl';
import {
  AdminUnlinkProviderDocument,
  AdminUnlinkWalletDocument,
} from '../../generated/operations.js';
import { Remarks } from '../../ui/remarks.js';
import { Card, List, Row } from '../../ui/surfaces.js';
import { FormDialog } from '../parts/form-dialog.js';
import { useOriginName } from '../parts/labels.js';
import { useChange } from '../parts/requests.js';
import type { UserCardProps } from './card-props.js';

export function ProvidersCard({ user, canChange }: UserCardProps): ReactNode {
  const t = useTranslations('console.linked');
  const originName = useOriginName();
  const change = useChange();
  return (
    <Card title={t('providers')}>
      <List empty={t('noProviders')}>
        {user.accounts.map(({ id, provider, email }) => (
          <Row key={id} title={originName(provider)} detail={email && <bdi>{email}</bdi>}>
            {canChange && (
              <Unlink
                name={originName(provider)}
                onSubmit={() => change(AdminUnlinkProviderDocument, { userId: user.id, provider })}
              />
            )}
          </Row>
        ))}
      </List>
    </Card>
  );
}

export function WalletsCard({ user, canChange }: UserCardProps): ReactNode {
  const t = useTranslations('console.linked');
  const change = useChange();
  return (
    <Card title={t('wallets')}>
      <List empty={t('noWallets')}>
        {user.wallets.map(({ id, address, proofVerified, allowsSignIn }) => (
          <Row
            key={id}
            title={<code dir="ltr">{address}</code>}
            detail={
              <Remarks>
                {proofVerified ? t('proven') : t('unproven')}
                {allowsSignIn && t('signsIn')}
              </Remarks>
            }
          >
            {canChange && (
              <Unlink
                name={address}
                onSubmit={() => change(AdminUnlinkWalletDocument, { userId: user.id, address })}
              />
            )}
          </Row>
        ))}
      </List>
    </Card>
  );
}

function Unlink({ name, onSubmit }: { name: string; onSubmit: () => Promise<unknown> }): ReactNode {
  const t = useTranslations('console.linked');
  return (
    <FormDialog
      label={t('unlink')}
      title={t('unlinkOne', { name })}
      variant="danger"
      onSubmit={onSubmit}
    >
      <p>{t('effect')}</p>
    </FormDialog>
  );
}
