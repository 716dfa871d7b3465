import { useApolloClient } from '@apollo/client/react';
import type { ReactNode } from 'react';
import { useTranslations } from 'use-intl';
import { FormDialog } from '../admin/parts/form-dialog.js';
import { nameOf } from '../admin/parts/person.js';
import type { UserCardProps } from '../admin/user/card-props.js';
import { ImpersonateDocument } from '../generated/operations.js';
import { useSite, useViewer } from '../shell/site.js';
import { TextField, type Values } from '../ui/form.js';
import { bdi } from '../ui/language.js';
import { enterAccount } from './impersonation.js';

/** For the console's page of a user. It shows only where impersonating her can succeed. */
export function ImpersonateButton({ user, canChange }: UserCardProps): ReactNode {
  const t = useTranslations('impersonation.start');
  const client = useApolloClient();
  const staff = useViewer();
  const { impersonationEnabled } = useSite();
  const isBarred = user.restrictions.some(({ kind }) => kind !== 'BLOCK');
  if (!impersonationEnabled || !canChange || isBarred || user.id === staff.id) return null;

  async function start(values: Values): Promise<void> {
    const { data } = await client.mutate({
      mutation: ImpersonateDocument,
      variables: { userId: user.id, reason: values.text('reason') },
    });
    const { accessToken, accessTokenExpiresAt: endsAt } = data!.impersonate.tokens;
    const names = { userName: nameOf(user), staffName: nameOf(staff) };
    enterAccount({ accessToken, endsAt, userId: user.id, ...names });
  }

  return (
    <FormDialog label={t('action')} submitLabel={t('submit')} onSubmit={start}>
      <p>{t.rich('effect', { userName: nameOf(user), bdi })}</p>
      <p className="muted">{t('limits')}</p>
      <TextField
        name="reason"
        label={t('reason')}
        hint={t('reasonHint')}
        autoComplete="off"
        required
      />
    </FormDialog>
  );
}
