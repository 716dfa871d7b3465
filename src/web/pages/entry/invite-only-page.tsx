import type { ReactNode } from 'react';
import { useTranslations } from 'use-intl';
import { Link } from 'wouter';
import { PageTitle } from '../ui/surfaces.js';
import { useEntryPath } from './paths.js';

/** Stands in for the sign-up page where only staff make accounts. */
export function InviteOnlyPage(): ReactNode {
  const t = useTranslations('signIn.inviteOnly');
  const entryPath = useEntryPath();
  return (
    <>
      <PageTitle title={t('title')}>{t('about')}</PageTitle>
      <Link className="button primary" href={entryPath('sign-in')}>
        {t('signIn')}
      </Link>
    </>
  );
}
