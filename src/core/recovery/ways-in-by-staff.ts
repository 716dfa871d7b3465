import type { Transaction } from '../../platform/database/database.js';
import { KithError } from '../../platform/errors.js';
import type { Actor } from '../access/context.js';
import type { Core } from '../core.js';
import { ADDRESS_KINDS, ownedSince } from '../users/address-fields.js';
import type { User } from '../users/user.js';

export type WaysInServices = Pick<Core, 'platform' | 'waysIn' | 'messenger' | 'emailRevert'>;

/** The methods that send something to an address, and need no earlier proof of it. */
const SENDING_METHODS = { email: ['code', 'link', 'password'], phone: ['code', 'password'] };

/**
 * The rules for staff who change how a user signs in. Takes the locked user, and `change` returns
 * them as they are afterwards.
 */
export async function changeWaysIn(
  services: WaysInServices,
  tx: Transaction,
  actor: Actor,
  user: User,
  change: () => Promise<User>,
): Promise<User> {
  // Or a stolen staff session or key would skip the owner's checks, and the link that undoes a theft.
  if (actor.originId?.equals(user._id)) {
    const message = 'Change how you sign in from your own account, or ask other staff.';
    throw new KithError('FORBIDDEN', message, { field: 'userId' });
  }
  const hasOwner = await services.waysIn.hasProvenOwner(user, tx);
  const couldSignIn = await canSignIn(services, tx, user, hasOwner);
  await services.emailRevert.keepUnderBan(tx, user);
  const changed = await change();
  if (couldSignIn && !(await canSignIn(services, tx, changed, hasOwner))) {
    const message = 'This would leave the user no way to sign in. Give them an email first.';
    throw new KithError('LAST_SIGN_IN_METHOD', message);
  }
  return changed;
}

/** An unproven address counts only if the account never had an owner, since it may be a stranger's. */
async function canSignIn(
  { platform, waysIn, messenger }: WaysInServices,
  tx: Transaction,
  user: User,
  hasOwner: boolean,
): Promise<boolean> {
  for (const kind of ADDRESS_KINDS) {
    const value = user[kind];
    const isSentTo =
      value !== undefined &&
      messenger.canReach({ kind, value }) &&
      SENDING_METHODS[kind].some((method) => platform.settings.SIGN_IN_METHODS.includes(method));
    if (isSentTo && (!hasOwner || ownedSince(user, kind))) return true;
  }
  return waysIn.isAnyOpenTo(user, tx);
}
