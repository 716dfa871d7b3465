import type { Core } from '../../core/core.js';
import type { Feature, FeatureParts } from '../../core/feature.js';
import { UserLists } from '../../core/users/user-lists.js';
import { LeaderboardResolver } from './leaderboard.js';
import { Ledger } from './ledger.js';
import { LevelResolver } from './levels.js';
import { PointChanges } from './point-changes.js';
import { PointTransaction } from './point-transaction.js';
import { PublicUserResolver } from './public-user-resolver.js';
import { ReferralRewardResolver } from './referral-resolver.js';
import { ReferralRewards } from './referral-rewards.js';
import { PointsResolver } from './resolver.js';
import { seedPoints } from './seed.js';
import { pointsSettings } from './settings.js';

export const points: Feature = {
  settings: pointsSettings,
  collections: [PointTransaction],
  transfer: () => import('./transfer.js'),
  create,
};

function create({ platform, users, referrals, audit }: Core): FeatureParts {
  const { levels } = pointsSettings.of(platform.settings).tables;
  const ledger = new Ledger(platform, users, audit);
  const changes = new PointChanges(platform, users, ledger);
  const rewards = new ReferralRewards(platform, users, referrals, ledger, audit);
  return {
    resolvers: [
      new PointsResolver(changes, new UserLists(users, ledger.model, 'userId')),
      new LevelResolver(levels),
      new ReferralRewardResolver(users, rewards),
      new LeaderboardResolver(platform, users),
      new PublicUserResolver(platform.clock, users),
    ],
    publicSettings: { levels },
    onSeed: (members, staff) => seedPoints(changes, rewards, members, staff),
  };
}
