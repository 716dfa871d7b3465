import type { ReactNode } from 'react';
import { useTranslations } from 'use-intl';
import { Link, useSearchParams } from 'wouter';
import { useSite } from '../shell/site.js';
import { Notice, PageTitle } from '../ui/surfaces.js';
import { useOffer } from './offer.js';
import { useEntryPath, useVisitSignup } from './paths.js';
import { SignInFlow } from './sign-in-flow.js';
import { SignInPanel } from './sign-in-panel.js';

export function SignInPage(): ReactNode {
  const t = useTranslations('signIn.page');
  const offer = useOffer();
  const entryPath = useEntryPath();
  const [query] = useSearchParams();
  const visit = useVisitSignup();
  const canSignUp = useSite().signup !== 'invite';
  return (
    <>
      <PageTitle title={t('title')} />
      {query.has('deleted') && <Notice tone="success">{t('deleted')}</Notice>}
      <SignInFlow signup={canSignUp ? visit : undefined}>
        <SignInPanel offer={offer} />
        {canSignUp && (
          <p className="entry-foot">
            {t('isNew')} <Link href={entryPath('sign-up')}>{t('signUp')}</Link>
          </p>
        )}
      </SignInFlow>
    </>
  );
}
