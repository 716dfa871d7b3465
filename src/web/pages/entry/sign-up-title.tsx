import { skipToken, useQuery } from '@apollo/client/react';
import type { ReactNode } from 'react';
import { useTranslations } from 'use-intl';
import { ReferralCodeCheckDocument } from '../generated/operations.js';
import { useSite } from '../shell/site.js';
import { bdi } from '../ui/language.js';
import { Notice, PageTitle } from '../ui/surfaces.js';

/** Speaks of the link's referral code only once Kith has judged it. */
export function SignUpTitle({ referralCode: code }: { referralCode?: string | null }): ReactNode {
  const t = useTranslations('signIn.signUp');
  const { appName, signup } = useSite();
  const { data } = useQuery(ReferralCodeCheckDocument, code ? { variables: { code } } : skipToken);
  return (
    <>
      <PageTitle title={t('title')}>
        {data?.isValid ? t('invited') : t.rich('about', { appName, bdi })}
      </PageTitle>
      {data?.isValid === false && (
        <Notice tone="warning">
          {signup === 'referral' ? t('deadLinkNeedsCode') : t('deadLink')}
        </Notice>
      )}
    </>
  );
}
