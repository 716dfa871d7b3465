import type { Messenger } from '../../../core/messages/messenger.js';
import { ADDRESS_KINDS, ownedSince } from '../../../core/users/address-fields.js';
import type { Address } from '../../../core/users/normalise/identifier.js';
import type { User } from '../../../core/users/user.js';
import type { Transaction } from '../../../platform/database/database.js';

/** Tells the owner that staff set or removed an address, at those that they had until then. */
export async function announceStaffChange(
  messenger: Messenger,
  tx: Transaction,
  before: User,
  kind: Address['kind'],
  newValue: string | undefined,
): Promise<void> {
  const { language } = before.preferences;
  const reachable = ownAddressesOf(before).filter((address) => messenger.canReach(address));
  // The changed address is told, and the first one, which gets the account's other notices.
  for (const to of reachable.filter((address, at) => at === 0 || address.kind === kind)) {
    const message = { to, by: 'staff' as const, language, userId: before._id };
    if (kind === 'email') {
      await messenger.send(tx, { ...message, template: 'email-changed-by-staff', values: {} });
    } else {
      const template = newValue ? 'phone-changed' : 'phone-removed';
      await messenger.send(tx, { ...message, template, values: { newPhone: newValue ?? '' } });
    }
  }
}

/** Not only the verified ones, or staff could silence an address by first marking it unverified. */
function ownAddressesOf(user: User): Address[] {
  return ADDRESS_KINDS.flatMap((kind) => {
    const value = user[kind];
    return value && ownedSince(user, kind) ? { kind, value } : [];
  });
}
