import type { Actor } from '../../core/access/context.js';
import type { User } from '../../core/users/user.js';
import type { PointChanges } from './point-changes.js';
import type { ReferralRewards } from './referral-rewards.js';

/** For the first members, so that the leaderboard shows several levels. */
const AWARDS = [2400, 650, 300, 120, 40];

/** The referrals of later members still wait for their activation. */
const ACTIVE_MEMBERS = 8;

export async function seedActivations(
  rewards: ReferralRewards,
  members: User[],
  staff: Actor,
): Promise<void> {
  for (const { _id } of members.slice(0, ACTIVE_MEMBERS)) await rewards.activate(_id, staff);
}

export async function seedAwards(
  changes: PointChanges,
  members: User[],
  staff: Actor,
): Promise<void> {
  for (const [place, { _id: userId }] of members.entries()) {
    const amount = AWARDS[place];
    if (!amount) return;
    const idempotencyKey = `seed-${userId.toString()}`;
    await changes.award({ userId, amount, reason: 'Helped at the fair', idempotencyKey }, staff);
  }
}
