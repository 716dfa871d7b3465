import { addMs, DAY } from '../../platform/time.js';
import type { Address } from './normalise/identifier.js';
import type { User } from './user.js';

/** As long as a revert link lasts, so that a thief's address cannot earn one while the owner's works. */
const TENURE_MS = 7 * DAY;

export const ADDRESS_KINDS = ['email', 'phone'] as const;

/** Where a user holds the state of each kind of address. The address itself is at `user[kind]`. */
export const ADDRESS_FIELDS = {
  email: { pending: 'pendingEmail', verifiedAt: 'emailVerifiedAt', assignedAt: 'emailAssignedAt' },
  phone: { pending: 'pendingPhone', verifiedAt: 'phoneVerifiedAt', assignedAt: 'phoneAssignedAt' },
} as const;

/** Since when the address counts as the owner's: by proof, or on the word of staff. */
export function ownedSince(user: User, kind: Address['kind']): Date | undefined {
  const { verifiedAt, assignedAt } = ADDRESS_FIELDS[kind];
  return user[kind] === undefined ? undefined : (user[verifiedAt] ?? user[assignedAt]);
}

/** An email that came by a change may be a thief's, until it has been held for a while. */
export function isEmailOnProbation(
  { isEmailReplacement, emailVerifiedAt }: User,
  now: Date,
): boolean {
  return !!isEmailReplacement && !!emailVerifiedAt && addMs(emailVerifiedAt, TENURE_MS) > now;
}
