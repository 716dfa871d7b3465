import type { Actor } from '../../core/access/context.js';
import type { User } from '../../core/users/user.js';
import type { PointChanges } from './point-changes.js';
import type { ReferralRewards } from './referral-rewards.js';

/** For the first members, so that the leaderboard shows several levels. */
const AWARDS = [2400, 650, 300, 120, 40];

/** The referrals of later members still wait for their activation. */
const ACTIVE_MEMBERS = 8;

export async function seedPoints(
  changes: PointChanges,
  rewards: ReferralRewards,
  members: User[],
  staff: Actor,
): Promise<void> {
  for (const [place, { _id: userId }] of members.slice(0, ACTIVE_MEMBERS).entries()) {
    await rewards.activate(userId, staff);
    const amount = AWARDS[place];
    if (!amount) continue;
    const idempotencyKey = `seed-${userId.toString()}`;
    await changes.award({ userId, amount, reason: 'Helped at the fair', idempotencyKey }, staff);
  }
}
