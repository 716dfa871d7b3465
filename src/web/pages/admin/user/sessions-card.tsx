import type { ReactNode } from 'react';
import { useTranslations } from 'use-intl';
import { AdminRevokeSessionsDocument } from '../../generated/operations.js';
import { Checkbox } from '../../ui/form.js';
import { useFormats } from '../../ui/language.js';
import { Remarks } from '../../ui/remarks.js';
import { Card, List, Row } from '../../ui/surfaces.js';
import { FormDialog } from '../parts/form-dialog.js';
import { useChange } from '../parts/requests.js';
import type { UserCardProps } from './card-props.js';

export function SessionsCard({ user, canChange }: UserCardProps): ReactNode {
  const t = useTranslations('console.sessions');
  const impersonation = useTranslations('impersonation.inConsole');
  const formats = useFormats();
  const change = useChange();
  const signOut = canChange && (
    <FormDialog
      label={t('signOut')}
      onSubmit={(values) =>
        change(AdminRevokeSessionsDocument, {
          userId: user.id,
          cancelRevertLinks: values.isChecked('cancelRevertLinks'),
        })
      }
    >
      <p>{t('effect')}</p>
      <Checkbox name="cancelRevertLinks" label={t('cancelLinks')} hint={t('cancelLinksHint')} />
    </FormDialog>
  );
  return (
    <Card title={t('title')} action={signOut}>
      <List empty={t('empty')}>
        {user.sessions.map((session) => (
          <Row
            key={session.id}
            title={
              <Remarks>
                {session.method === 'impersonation'
                  ? impersonation('session')
                  : (session.browser ?? t('unknown'))}
                {session.operatingSystem}
              </Remarks>
            }
            detail={
              <Remarks>
                {formats.dateTime(session.lastUsedAt)}
                {session.ipAddress}
                {session.location}
              </Remarks>
            }
          />
        ))}
      </List>
    </Card>
  );
}
