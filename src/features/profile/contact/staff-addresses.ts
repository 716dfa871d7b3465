import type { Actor } from '../../../core/access/context.js';
import type { Core } from '../../../core/core.js';
import type { FieldChange } from '../../../core/recovery/profile-update.js';
import { ADDRESS_FIELDS } from '../../../core/users/address-fields.js';
import { addressInUse } from '../../../core/users/addresses.js';
import type { Address } from '../../../core/users/normalise/identifier.js';
import type { User } from '../../../core/users/user.js';
import type { Transaction } from '../../../platform/database/database.js';
import type { ContactChanges } from './contact-changes.js';
import { announceStaffChange } from './staff-notices.js';

type Services = Pick<
  Core,
  | 'platform'
  | 'users'
  | 'addresses'
  | 'waysIn'
  | 'verifications'
  | 'messenger'
  | 'audit'
  | 'history'
  | 'emailRevert'
>;

/** What an email or phone is to become. It differs from what is stored. */
export interface AddressEdit {
  kind: Address['kind'];
  /** Missing for a removal. */
  value?: string;
  isVerified: boolean;
}

const VERIFIED_PATHS = { email: 'isEmailVerified', phone: 'isPhoneVerified' } as const;

/** Sets, verifies and removes addresses on the word of staff: at once, and with no link to undo it. */
export class StaffAddresses {
  constructor(
    private readonly services: Services,
    private readonly contacts: ContactChanges,
  ) {}

  /** Takes the locked user, and returns them as they are afterwards. */
  async apply(tx: Transaction, actor: Actor, before: User, edits: AddressEdit[]): Promise<User> {
    const { waysIn, history, audit, messenger } = this.services;
    const userId = before._id;
    const hasOwner = await waysIn.hasProvenOwner(before, tx);
    let user = before;
    for (const edit of edits) {
      const { kind, value, isVerified } = edit;
      await this.assertFree(tx, before, edit);
      if (value !== before[kind]) {
        await this.endWhatCouldUndo(tx, actor, before, edit);
        await announceStaffChange(messenger, tx, before, kind, value);
      }
      user = await this.store(tx, before, edit, hasOwner);
      await history.recordEdit(tx, userId, changesOf(before, edit), true);
      const details = value === before[kind] ? { verified: isVerified } : undefined;
      await audit.record(tx, { type: `${kind}.changed`, userId, actor, details });
    }
    return user;
  }

  /** Staff prove nothing, so they take no address from another account, even an unverified one. */
  private async assertFree(tx: Transaction, user: User, edit: AddressEdit): Promise<void> {
    const { users, addresses } = this.services;
    const { kind, value, isVerified } = edit;
    if (value === undefined || (value === user[kind] && !isVerified)) return;
    const address = { kind, value };
    const isHeld = value !== user[kind] && (await users.find(address, tx)) !== undefined;
    if (isHeld || (await addresses.isTaken(address, user._id, tx))) throw addressInUse(address);
    await addresses.assertUnbarred(tx, address);
  }

  private async endWhatCouldUndo(
    tx: Transaction,
    actor: Actor,
    user: User,
    { kind, value }: AddressEdit,
  ): Promise<void> {
    const { verifications, emailRevert } = this.services;
    const old = user[kind];
    if (old) await verifications.revokeSentTo(tx, old);
    await this.contacts.cancel(tx, user, kind);
    // No link brings a removed phone back, and one may be the owner's way past a thief.
    if (kind === 'email' || value !== undefined) await emailRevert.cancelLinks(tx, actor, user);
  }

  private store(
    tx: Transaction,
    before: User,
    { kind, value, isVerified }: AddressEdit,
    hasOwner: boolean,
  ): Promise<User> {
    const { platform, users } = this.services;
    const { verifiedAt, assignedAt } = ADDRESS_FIELDS[kind];
    const now = platform.clock.now();
    const fields = Object.entries({
      [kind]: value,
      [verifiedAt]: isVerified ? now : undefined,
      // Without a proven owner, whoever first proves the address claims the account.
      [assignedAt]: value && !isVerified && hasOwner ? now : undefined,
      // Once verified it earns a link with no wait, since a thief may still hold a session.
      ...(kind === 'email' && value !== before.email && { isEmailReplacement: undefined }),
    });
    return users.update(tx, before._id, {
      $set: Object.fromEntries(fields.filter(([, to]) => to)),
      $unset: Object.fromEntries(fields.filter(([, to]) => !to).map(([name]) => [name, true])),
    });
  }
}

function changesOf(before: User, { kind, value, isVerified }: AddressEdit): FieldChange[] {
  const wasVerified = before[ADDRESS_FIELDS[kind].verifiedAt] !== undefined;
  return [
    { path: kind, from: before[kind] ?? null, to: value ?? null },
    { path: VERIFIED_PATHS[kind], from: wasVerified, to: isVerified },
  ].filter(({ from, to }) => from !== to);
}
