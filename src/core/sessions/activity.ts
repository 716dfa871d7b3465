import type { Settings } from '../../platform/settings/load-settings.js';
import { addMs, MINUTE } from '../../platform/time.js';
import type { User } from '../users/user.js';
import type { Users } from '../users/users.js';

export const ACTIVITY_PRECISION_MS = 5 * MINUTE;

/** For an update pipeline: the fields of a session that is used now, and so lasts longer. */
export function usedAt(now: Date, { SESSION_IDLE_TTL, SESSION_MAX_TTL }: Settings): object {
  const signedInAt = { $ifNull: ['$continuedSince', '$createdAt'] };
  const latestEnd = { $add: [signedInAt, SESSION_MAX_TTL] };
  return { lastUsedAt: now, expiresAt: { $min: [addMs(now, SESSION_IDLE_TTL), latestEnd] } };
}

export async function noteActivity(users: Users, user: User, now: Date): Promise<void> {
  if (user.lastActiveAt && addMs(user.lastActiveAt, ACTIVITY_PRECISION_MS) > now) return;
  await users.model.updateOne(
    { _id: user._id, deletedAt: { $exists: false } },
    { lastActiveAt: now },
  );
}
