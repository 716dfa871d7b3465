import type { ReactNode } from 'react';
import { OwnPointsDocument, TopEarnersDocument } from '../../generated/operations.js';
import { LeaderboardCard } from './leaderboard-card.js';
import { PointsCard } from './points-card.js';
import { useRefreshWithPoints } from './refresh.js';

export function PointsPage(): ReactNode {
  useRefreshWithPoints(OwnPointsDocument, TopEarnersDocument);
  return (
    <>
      <PointsCard />
      <LeaderboardCard />
    </>
  );
}
