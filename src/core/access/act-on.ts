import type { Transaction } from '../../platform/database/database.js';
import type { ObjectId } from '../../platform/database/object-id.js';
import { KithError } from '../../platform/errors.js';
import type { Core } from '../core.js';
import type { User } from '../users/user.js';
import type { Actor } from './context.js';

/** Runs `change` in a transaction that has locked both, if the actor may act on the user. */
export function actOn<Result>(
  { platform, users, authority }: Pick<Core, 'platform' | 'users' | 'authority'>,
  actor: Actor,
  userId: ObjectId,
  change: (tx: Transaction, user: User) => Promise<Result>,
): Promise<Result> {
  return platform.database.transaction(async (tx) => {
    await actor.lock(tx);
    const user = await users.lock(tx, userId).catch((error: unknown) => {
      if (!(error instanceof KithError)) throw error;
      throw new KithError(error.code, error.message, { field: 'userId' });
    });
    authority.assertMayActOn(actor, user);
    return change(tx, user);
  });
}
