import { UserStatus } from '../../../core/users/standing.js';
import type { User } from '../../../core/users/user.js';
import type { Model } from '../../../platform/database/database.js';
import { addMs, DAY } from '../../../platform/time.js';
import { SUSPENDING } from './directory.js';
import type { Count } from './user-stats.js';

export const MOST_DAYS = 366;

const SUSPENDS = { $in: ['$$this.kind', SUSPENDING] };

/** Users who are alike in all that is counted. */
export interface Group {
  status: UserStatus;
  roles: string[];
  authProvider: string;
  /** Whether they have a suspension or ban, even one that has run out. */
  hasSuspension: boolean;
  count: number;
}

/** Some users in numbers. Two are added up by joining their lists. */
export interface Census {
  groups: Group[];
  /** Sign-ups, by UTC day. */
  days: Count[];
}

interface CensusOptions {
  /** Those erased from then on count as if they were not. */
  erasedBefore?: Date;
  signal?: AbortSignal;
}

/** One pass over the users who match. */
export async function takeCensus(
  users: Model<User>,
  filter: object,
  now: Date,
  { erasedBefore, signal }: CensusOptions = {},
): Promise<Census> {
  const alike = {
    status: statusAt(now, erasedBefore),
    roles: '$assignedRoles',
    authProvider: '$authProvider',
    hasSuspension: anyRestriction(SUSPENDS),
  };
  const isInRange = { $gte: ['$createdAt', addMs(now, -MOST_DAYS * DAY)] };
  const day = { $dateToString: { date: '$createdAt', format: '%Y-%m-%d' } };
  const count = { $sum: '$count' };
  const pipeline = [
    { $match: filter },
    { $group: { _id: { alike, day: { $cond: [isInRange, day, null] } }, count: { $sum: 1 } } },
    {
      $facet: {
        groups: [
          { $group: { _id: '$_id.alike', count } },
          { $replaceWith: { $mergeObjects: ['$_id', { count: '$count' }] } },
        ],
        days: [
          { $match: { '_id.day': { $ne: null } } },
          { $group: { _id: '$_id.day', count } },
          { $replaceWith: { key: '$_id', count: '$count' } },
        ],
      },
    },
  ];
  const census = await users.collection.aggregate<Census>(pipeline, { signal }).next();
  return census ?? { groups: [], days: [] };
}

export function sizeOf(counts: { count: number }[]): number {
  return counts.reduce((sum, { count }) => sum + count, 0);
}

/** `statusOf` as an expression. */
function statusAt(now: Date, erasedBefore?: Date): object {
  const isInForce = { $or: [{ $not: '$$this.until' }, { $gt: ['$$this.until', now] }] };
  const isSuspended = anyRestriction({ $and: [SUSPENDS, isInForce] });
  const undeleted = { $cond: [isSuspended, UserStatus.SUSPENDED, UserStatus.ACTIVE] };
  const isInTime = erasedBefore ? { $lt: ['$deletedAt', erasedBefore] } : true;
  return { $cond: [{ $and: ['$deletedAt', isInTime] }, UserStatus.DELETED, undeleted] };
}

function anyRestriction(condition: object): object {
  return { $anyElementTrue: { $map: { input: '$restrictions', in: condition } } };
}
