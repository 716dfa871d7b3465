import type { Core } from '../../../core/core.js';
import type { Cause } from '../../../core/messages/messenger.js';
import type { EmailRevert } from '../../../core/recovery/email-revert.js';
import type { ProfileHistory } from '../../../core/recovery/profile-history.js';
import type { ProfileUpdate } from '../../../core/recovery/profile-update.js';
import { ADDRESS_FIELDS } from '../../../core/users/address-fields.js';
import type { Address } from '../../../core/users/normalise/identifier.js';
import type { User } from '../../../core/users/user.js';
import type { ClientInfo } from '../../../platform/client-info.js';
import type { Transaction } from '../../../platform/database/database.js';

type Services = Pick<Core, 'users' | 'verifications' | 'messenger' | 'audit'>;
type Kind = Address['kind'];

interface AddressChange {
  kind: Kind;
  before: User;
  after: User;
  entry: ProfileUpdate;
}

/** What becomes of an email or phone that an account gives up. */
export class OldAddresses {
  constructor(
    private readonly services: Services,
    private readonly history: ProfileHistory,
    private readonly emailRevert: EmailRevert,
  ) {}

  async remove(tx: Transaction, before: User, kind: Kind, client: ClientInfo): Promise<User> {
    const $unset = { [kind]: true, [ADDRESS_FIELDS[kind].verifiedAt]: true };
    const after = await this.services.users.update(tx, before._id, { $unset });
    const entry = await this.history.recordEdit(tx, before._id, [
      { path: kind, from: before[kind] ?? null, to: null },
    ]);
    return this.retire(tx, { kind, before, after, entry }, client);
  }

  /** Kills what was sent to the old address, and tells the owner. Returns the user afterwards. */
  async retire(
    tx: Transaction,
    { kind, before, after, entry }: AddressChange,
    client: ClientInfo,
  ): Promise<User> {
    const { verifications, audit } = this.services;
    const oldAddress = before[kind];
    if (oldAddress) await verifications.revokeSentTo(tx, oldAddress);
    await audit.record(tx, { type: `${kind}.changed`, userId: before._id, client });

    if (kind === 'email') return this.emailRevert.afterChange(tx, before, after, entry, client);
    await this.announcePhone(tx, before, after.phone, client);
    return after;
  }

  private async announcePhone(
    tx: Transaction,
    before: User,
    newPhone: string | undefined,
    by: Cause,
  ): Promise<void> {
    const { messenger } = this.services;
    if (before.phone && before.phoneVerifiedAt && !before.emailVerifiedAt) {
      // Without an email, the old number is the only way to reach the owner.
      const to: Address = { kind: 'phone', value: before.phone };
      const message = { to, by, language: before.preferences.language, userId: before._id };
      const template = newPhone ? 'phone-changed' : 'phone-removed';
      if (messenger.canReach(to))
        await messenger.send(tx, { ...message, template, values: { newPhone: newPhone ?? '' } });
    } else {
      await (newPhone
        ? messenger.notify(tx, before, 'phone-changed', { newPhone }, by)
        : messenger.notify(tx, before, 'phone-removed', {}, by));
    }
  }
}
