import { useQuery } from '@apollo/client/react';
import type { ReactNode } from 'react';
import { useTranslations } from 'use-intl';
import { OwnReferralsDocument } from '../../generated/operations.js';
import { useFeatures } from '../../shell/site.js';
import { Copyable } from '../../ui/copyable.js';
import { useFormats } from '../../ui/language.js';
import { More } from '../../ui/more.js';
import { Badge, Card, List, Pending, Row, Stat } from '../../ui/surfaces.js';
import { LiveFeed } from './live-feed.js';
import { nameOf } from './name-of.js';
import { PointsPage } from './points-page.js';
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
      <LiveFeed countAtStart={stats.totalReferrals} onSignup={refresh} />
      <Card title={t('list')}>
        <List empty={t('empty')}>
          {referrals.nodes.map(({ id, user, createdAt, activatedAt }) => (
            <Row key={id} title={<bdi>{nameOf(user)}</bdi>} detail={formats.date(createdAt)}>
              <Badge tone={activatedAt ? 'success' : 'neutral'}>
                {activatedAt ? t('active') : t('waiting')}
              </Badge>
            </Row>
          ))}
        </List>
        <More pageInfo={referrals.pageInfo} fetchMore={fetchMore} />
      </Card>
      {points && <PointsPage />}
    </>
  );
}
