import { useApolloClient } from '@apollo/client/react';
import type { ReactNode } from 'react';
import { useTranslations } from 'use-intl';
import { SignOutEveryoneDocument } from '../../generated/operations.js';
import { Checkbox } from '../../ui/form.js';
import { Card, Notice } from '../../ui/surfaces.js';
import { FormDialog } from '../parts/form-dialog.js';
import { useMay } from '../parts/permissions.js';

export function SignOutEveryoneCard(): ReactNode {
  const t = useTranslations('impersonation.signOutEveryone');
  const client = useApolloClient();
  const may = useMay();
  if (!may('manage_system')) return null;

  // The page's own socket then closes, which leads to the sign-in page.
  const signOut = (): Promise<unknown> => client.mutate({ mutation: SignOutEveryoneDocument });
  const action = (
    <FormDialog label={t('action')} variant="danger" onSubmit={signOut}>
      <Notice tone="warning">{t('effect')}</Notice>
      <p className="muted">{t('remains')}</p>
      <Checkbox name="confirmation" label={t('confirm')} required />
    </FormDialog>
  );
  return <Card title={t('title')} about={t('about')} action={action} />;
}
