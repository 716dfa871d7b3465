import { useQuery } from '@apollo/client/react';
import { useState, type ReactNode } from 'react';
import { useMessages, useTranslations } from 'use-intl';
import { textsIn } from '../../../../locales/page-texts.js';
import { AdminStatsDocument, type AdminCountFragment } from '../../generated/operations.js';
import { Button } from '../../ui/button.js';
import { useFormats } from '../../ui/language.js';
import { Card, PageTitle, Stat } from '../../ui/surfaces.js';
import { useOriginName } from '../parts/labels.js';
import { FRESH } from '../parts/requests.js';
import { Unloaded } from '../parts/unloaded.js';
import { SignOutEveryoneCard } from '../sign-out-everyone/sign-out-everyone-card.js';
import { Breakdown } from './breakdown.js';
import { SignupChart } from './signup-chart.js';
import './overview.css';

const PERIODS = [7, 30, 90];

export function OverviewPage(): ReactNode {
  const t = useTranslations('console.overview');
  const statusNames = textsIn(useMessages().console.labels.status);
  const originName = useOriginName();
  const formats = useFormats();
  const [days, setDays] = useState(30);
  const { data, previousData, error } = useQuery(AdminStatsDocument, {
    ...FRESH,
    variables: { days },
  });
  const stats = (data ?? previousData)?.userStats;

  const periods = (
    <div className="admin-periods" role="group" aria-label={t('period')}>
      {PERIODS.map((period) => (
        <Button key={period} aria-pressed={period === days} onClick={() => setDays(period)}>
          {t('days', { days: period })}
        </Button>
      ))}
    </div>
  );
  return (
    <>
      <PageTitle title={t('title')}>
        {stats?.countedAt && t('countedAt', { time: formats.dateTime(stats.countedAt) })}
      </PageTitle>
      {error || !stats ? (
        <Unloaded error={error} />
      ) : (
        <>
          <Card>
            <div className="stats">
              <Stat label={t('users')}>{formats.number(stats.total)}</Stat>
              <Stat label={t('today')}>{formats.number(sum(stats.signupsByDay.slice(-1)))}</Stat>
              <Stat label={t('recent', { days: stats.signupsByDay.length })}>
                {formats.number(sum(stats.signupsByDay))}
              </Stat>
              <Stat label={t('average')}>{formats.number(averageOf(stats.signupsByDay))}</Stat>
            </div>
          </Card>
          <Card title={t('signups')} about={t('utc')} action={periods}>
            <SignupChart days={stats.signupsByDay} />
          </Card>
          <div className="columns">
            <Breakdown
              title={t('byStatus')}
              counts={stats.byStatus}
              whole={sum(stats.byStatus)}
              filter="status"
              nameOf={(key) => statusNames[key] ?? key}
            />
            <Breakdown
              title={t('byRole')}
              counts={stats.byRole}
              whole={stats.total}
              filter="role"
              nameOf={(key) => key}
            />
            <Breakdown
              title={t('byOrigin')}
              counts={stats.byAuthProvider}
              whole={stats.total}
              filter="origin"
              nameOf={originName}
            />
          </div>
        </>
      )}
      <SignOutEveryoneCard />
    </>
  );
}

function sum(counts: AdminCountFragment[]): number {
  return counts.reduce((total, { count }) => total + count, 0);
}

/** To one decimal. */
function averageOf(counts: AdminCountFragment[]): number {
  return Math.round((10 * sum(counts)) / counts.length) / 10;
}
