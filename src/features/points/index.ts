import { isEnabled } from '../../core/access/disabled-features.js';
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
import { seedActivations, seedAwards } from './seed.js';
import { pointsSettings } from './settings.js';

export const points: Feature = {
  settings: pointsSettings,
  collections: [PointTransaction],
  transfer: () => import('./transfer.js'),
  create,
};

function create({ platform, users, referrals, audit }: Core): FeatureParts {
  const { settings, clock } = platform;
  const { REFERRAL_REWARD, tables } = pointsSettings.of(settings);
  const { levels } = tables;
  const isOn = isEnabled(settings, 'points');
  const ledger = new Ledger(platform, users, audit);
  const changes = new PointChanges(platform, users, ledger);
  const rewards = new ReferralRewards(platform, users, referrals, ledger, audit);
  return {
    resolvers: [
      new PointsResolver(settings, changes, new UserLists(users, ledger.model, 'userId')),
      new LevelResolver(levels),
      new ReferralRewardResolver(settings, users, rewards),
      new LeaderboardResolver(settings, clock, users),
      new PublicUserResolver(clock, users),
    ],
    publicSettings: {
      levels: isOn ? levels : [],
      referralReward: isOn && isEnabled(settings, 'referrals') ? REFERRAL_REWARD : 0,
    },
    async onSeed(members, staff) {
      await seedActivations(rewards, members, staff);
      if (isOn) await seedAwards(changes, members, staff);
    },
  };
}
