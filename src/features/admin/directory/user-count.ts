import { mongo } from 'mongoose';
import { registerEnumType } from 'type-graphql';
import type { User } from '../../../core/users/user.js';
import type { Model } from '../../../platform/database/database.js';
import { SECOND } from '../../../platform/time.js';
import type { Condition } from './search.js';

const OUT_OF_TIME = 50;

export const COUNT_LIMITS = { most: 10_000, maxTimeMS: 2 * SECOND };

export enum CountAccuracy {
  EXACT = 'EXACT',
  ESTIMATE = 'ESTIMATE',
  AT_LEAST = 'AT_LEAST',
}

registerEnumType(CountAccuracy, {
  name: 'CountAccuracy',
  description: 'How to read a count.',
  valuesConfig: {
    EXACT: { description: 'Every match was counted.' },
    ESTIMATE: {
      description: "From the database's statistics, which a crash can put a little off.",
    },
    AT_LEAST: { description: 'Counting stopped early, so more may match.' },
  },
});

export interface UserCount {
  count: number;
  accuracy: CountAccuracy;
}

export interface Matches {
  filter: Condition;
  /** Whether the filter leaves out the deleted, and nobody else. */
  isEveryone: boolean;
  /** How many are known to match. */
  seen: number;
}

/** Counts at a cost that stops growing with the number of users. */
export async function countUsers(
  users: Model<User>,
  { filter, isEveryone, seen }: Matches,
  { most, maxTimeMS } = COUNT_LIMITS,
): Promise<UserCount> {
  try {
    const count = await users.countDocuments(filter, { limit: most + 1, maxTimeMS });
    if (count <= most) return { count, accuracy: CountAccuracy.EXACT };
    if (!isEveryone) return { count: most, accuracy: CountAccuracy.AT_LEAST };
    const deleted = await users.countDocuments({ deletedAt: { $exists: true } }, { maxTimeMS });
    const stored = await users.estimatedDocumentCount();
    return { count: Math.max(stored - deleted, count), accuracy: CountAccuracy.ESTIMATE };
  } catch (error) {
    // Few matches among many candidates never reach the limit.
    if (!(error instanceof mongo.MongoServerError) || error.code !== OUT_OF_TIME) throw error;
    return { count: seen, accuracy: CountAccuracy.AT_LEAST };
  }
}
