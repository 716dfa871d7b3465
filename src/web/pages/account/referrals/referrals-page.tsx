import { useQuery } from '@apollo/client/react';
import type { ReactNode } from 'react';
import { useTranslations } from 'use-intl';
import { OwnReferralsDocument } from '../../generated/operations.js';
import { useFeatures } from '../../shell/site.js';
import { Copyable } from '../../ui/copyable.js';
import { useFormats } from '../../ui/language.js';
import { More } from '../../ui/more.js';
import { Card, Pending, Stat } from '../../ui/surfaces.js';
import { PointsPage } from './points-page.js';
import { ReferredCard } from './referred-card.js';
import { useRefreshWithPoints } from './refresh.js';

export function ReferralsPage(): ReactNode {
  const t = useTranslations('account.referrals');
  const formats = useFormats();
  const { points } = useFeatures();
  // Not from the cache: the feed begins at this count, and an old one would replay old signups.
  const { data, error, fetchMore } = useQuery(OwnReferralsDocument, {
    fetchPolicy: 'network-only',
    nextFetchPolicy: 'cache-first',
    // A refetch that joined one under way would miss the signup that it was started for.
    context: { queryDeduplication: false },
  });
  const refresh = useRefreshWithPoints(OwnReferralsDocument);

  if (!data?.me) return <Pending error={error} />;
  const { referralLink, referralStats: stats, referrals } = data.me;
  return (
    <>
      <Card title={t('link')} about={t('share')}>
        <Copyable text={referralLink} />
        <div className="stats">
          <Stat label={t('total')}>{formats.number(stats.totalReferrals)}</Stat>
          <Stat label={t('active')}>{formats.number(stats.activeReferrals)}</Stat>
          {points && <Stat label={t('earned')}>{formats.number(stats.totalEarned)}</Stat>}
        </div>
      </Card>
      <ReferredCard
        referrals={referrals.nodes}
        countAtStart={stats.totalReferrals}
        onSignup={refresh}
      >
        <More pageInfo={referrals.pageInfo} fetchMore={fetchMore} />
      </ReferredCard>
      {points && <PointsPage />}
    </>
  );
}
