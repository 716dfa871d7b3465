import type { ReactNode } from 'react';
import { useTranslations } from 'use-intl';
import { AdminResetMfaDocument } from '../../generated/operations.js';
import { Facts } from '../../ui/facts.js';
import { Remarks } from '../../ui/remarks.js';
import { Card } from '../../ui/surfaces.js';
import { FormDialog } from '../parts/form-dialog.js';
import { useChange } from '../parts/requests.js';
import type { UserCardProps } from './card-props.js';

export function WaysInCard({ user, canChange }: UserCardProps): ReactNode {
  const t = useTranslations('console.waysIn');
  const change = useChange();
  const hasSecondFactor = user.twoFactorEnabled || user.passkeys.length > 0;
  const listed = (names: string[]): ReactNode =>
    names.length > 0 ? <Remarks>{names}</Remarks> : t('none');

  const reset = canChange && hasSecondFactor && (
    <FormDialog
      label={t('reset')}
      variant="danger"
      onSubmit={() => change(AdminResetMfaDocument, { userId: user.id })}
    >
      <p>{t('effect')}</p>
    </FormDialog>
  );
  return (
    <Card title={t('title')} action={reset}>
      <Facts
        facts={[
          [t('password'), user.hasPassword ? t('set') : t('none')],
          [t('totp'), user.twoFactorEnabled ? t('on') : t('off')],
          [
            t('passkeys'),
            listed(user.passkeys.map(({ deviceName }) => deviceName ?? t('unnamed'))),
          ],
        ]}
      />
    </Card>
  );
}
