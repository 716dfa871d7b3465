import { useMutation } from '@apollo/client/react';
import type { ReactNode } from 'react';
import { useTranslations } from 'use-intl';
import { KITH_URL } from '../../../base-path.js';
import { DeleteOwnAccountDocument, ExportOwnDataDocument } from '../../generated/operations.js';
import { useFeatures } from '../../shell/site.js';
import { ActionButton } from '../../ui/button.js';
import { Checkbox } from '../../ui/form.js';
import { Card } from '../../ui/surfaces.js';
import { ConfirmButton } from '../confirm-button.js';
import { download } from '../download.js';

export function DataPage(): ReactNode {
  const t = useTranslations('account.data');
  const { wallets, points } = useFeatures();
  const [exportData] = useMutation(ExportOwnDataDocument, { fetchPolicy: 'no-cache' });
  const [deleteAccount] = useMutation(DeleteOwnAccountDocument);

  async function saveExport(page: number): Promise<void> {
    const { data } = await exportData({ variables: { page } });
    const exported = data?.exportMyData as { leftOut?: object } | undefined;
    const name = page === 1 ? 'my-data.json' : `my-data-${page}.json`;
    download(name, 'application/json', JSON.stringify(exported, null, 2));
    if (exported?.leftOut) await saveExport(page + 1);
  }

  async function erase(): Promise<void> {
    await deleteAccount();
    // A new load, which no redirect after the session's end can overtake.
    location.replace(`${KITH_URL}/account/sign-in?deleted`);
  }

  const deletion = (
    <ConfirmButton label={t('delete')} question={t('question')} action={erase}>
      <p>{wallets && points ? t('warning') : t('shortWarning')}</p>
      <Checkbox name="understood" label={t('understood')} required />
    </ConfirmButton>
  );
  return (
    <>
      <Card
        title={t('exportTitle')}
        about={t('exportAbout')}
        action={<ActionButton action={() => saveExport(1)}>{t('download')}</ActionButton>}
      />
      <Card title={t('deleteTitle')} about={t('deleteAbout')} action={deletion} />
    </>
  );
}
