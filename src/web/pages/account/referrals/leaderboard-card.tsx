import { useQuery } from '@apollo/client/react';
import type { ReactNode } from 'react';
import { useTranslations } from 'use-intl';
import { TopEarnersDocument } from '../../generated/operations.js';
import { useViewer } from '../../shell/site.js';
import { useFormats } from '../../ui/language.js';
import { Badge, Card, List, Pending, Row } from '../../ui/surfaces.js';
import { nameOf } from './name-of.js';

export function LeaderboardCard(): ReactNode {
  const t = useTranslations('account.leaderboard');
  const formats = useFormats();
  const viewer = useViewer();
  const { data, error } = useQuery(TopEarnersDocument, {
    fetchPolicy: 'cache-and-network',
    context: { queryDeduplication: false },
  });
  if (!data) return <Pending error={error} />;
  return (
    <Card title={t('title')} about={t('about')}>
      <List empty={t('empty')} emptyIcon="overview">
        {data.leaderboard.map(({ rank, points, user }, index) => (
          <Row
            key={index}
            title={
              <>
                <span className="leaderboard-rank">{formats.number(rank)}</span>
                {user ? <bdi>{nameOf(user)}</bdi> : <span className="muted">{t('hidden')}</span>}
              </>
            }
          >
            {user?.id === viewer.id && <Badge>{t('you')}</Badge>}
            <strong>{formats.number(points)}</strong>
          </Row>
        ))}
      </List>
    </Card>
  );
}
