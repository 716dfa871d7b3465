import type { Address } from './normalise/identifier.js';
import type { User } from './user.js';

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
