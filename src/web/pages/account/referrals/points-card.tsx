import { useQuery } from '@apollo/client/react';
import type { ReactNode } from 'react';
import { useTranslations } from 'use-intl';
import { OwnPointsDocument } from '../../generated/operations.js';
import { useFormats } from '../../ui/language.js';
import { More } from '../../ui/more.js';
import { Card, List, Pending, Row, Stat } from '../../ui/surfaces.js';
import { LevelProgress } from './level-progress.js';

/** Kith's own reason for a reward, which can be translated. Most others are the operator's words. */
const REFERRAL_REWARD = 'Referral reward';

export function PointsCard(): ReactNode {
  const t = useTranslations('account.points');
  const formats = useFormats();
  const { data, error, fetchMore } = useQuery(OwnPointsDocument, {
    fetchPolicy: 'cache-and-network',
    nextFetchPolicy: 'cache-first',
    context: { queryDeduplication: false },
  });
  if (!data?.me) return <Pending error={error} />;
  const { points, pointTransactions: ledger } = data.me;
  return (
    <Card title={t('title')}>
      <div className="stats">
        <Stat label={t('available')}>{formats.number(points.available)}</Stat>
        <Stat label={t('total')}>{formats.number(points.total)}</Stat>
        <Stat label={t('used')}>{formats.number(points.used)}</Stat>
      </div>
      <LevelProgress level={points.level} total={points.total} />
      <List empty={t('empty')} emptyIcon="points">
        {ledger.nodes.map(({ id, amount, reason, createdAt }) => (
          <Row
            key={id}
            title={<bdi>{reason === REFERRAL_REWARD ? t('reward') : reason}</bdi>}
            detail={formats.dateTime(createdAt)}
          >
            <strong dir="ltr">{(amount > 0 ? '+' : '−') + formats.number(Math.abs(amount))}</strong>
          </Row>
        ))}
      </List>
      <More pageInfo={ledger.pageInfo} fetchMore={fetchMore} />
    </Card>
  );
}
