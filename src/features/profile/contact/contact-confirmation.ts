import type { Viewer } from '../../../core/access/context.js';
import type { Core } from '../../../core/core.js';
import type { ProfileHistory } from '../../../core/recovery/profile-history.js';
import { ProfileUpdateStatus } from '../../../core/recovery/profile-update.js';
import { assertDomainAllowed } from '../../../core/sign-up/email-domains.js';
import { ADDRESS_FIELDS } from '../../../core/users/address-fields.js';
import { addressInUse } from '../../../core/users/addresses.js';
import type { Address } from '../../../core/users/normalise/identifier.js';
import type { User } from '../../../core/users/user.js';
import { invalidCode } from '../../../core/verification/verifications.js';
import type { ClientInfo } from '../../../platform/client-info.js';
import type { Transaction } from '../../../platform/database/database.js';
import type { ContactChanges } from './contact-changes.js';
import { slotOf } from './contact-codes.js';
import type { OldAddresses } from './old-addresses.js';

type Services = Pick<
  Core,
  'platform' | 'users' | 'addresses' | 'verifications' | 'audit' | 'messenger'
>;

/** Takes the code for an email or phone, and gives the account the address that it proves. */
export class ContactConfirmation {
  constructor(
    private readonly services: Services,
    private readonly history: ProfileHistory,
    private readonly changes: ContactChanges,
    private readonly oldAddresses: OldAddresses,
  ) {}

  async confirm(
    viewer: Viewer,
    kind: Address['kind'],
    code: string,
    client: ClientInfo,
  ): Promise<User> {
    const { platform, users, verifications } = this.services;
    const { user } = viewer;
    const address = await this.changes.awaitingProof(user, kind);
    if (!address) throw invalidCode();
    const verification = await verifications.checkCode(slotOf(user, address), code, client, viewer);

    const { pending, verifiedAt } = ADDRESS_FIELDS[kind];
    return platform.database.transaction(async (tx) => {
      const locked = await users.lock(tx, user._id);
      await verifications.spend(tx, verification);
      if (locked[pending] === address.value) return this.commitChange(tx, locked, address, client);
      // The change was cancelled or superseded while its code was being checked.
      if (locked[kind] !== address.value) throw invalidCode();
      await this.announceVerified(tx, locked, address, client);
      return users.update(tx, user._id, { $set: { [verifiedAt]: platform.clock.now() } });
    });
  }

  /** A verified address is one more way in. */
  private async announceVerified(
    tx: Transaction,
    before: User,
    { kind, value }: Address,
    client: ClientInfo,
  ): Promise<void> {
    const { audit, messenger } = this.services;
    await audit.record(tx, {
      type: `${kind}.changed`,
      userId: before._id,
      client,
      details: { verified: true },
    });
    if (kind === 'phone')
      await messenger.notify(tx, before, 'phone-changed', { newPhone: value }, client);
  }

  /** The one place where a proven address replaces the old one. */
  private async commitChange(
    tx: Transaction,
    before: User,
    address: Address,
    client: ClientInfo,
  ): Promise<User> {
    const { platform, users, addresses } = this.services;
    const { kind, value } = address;
    const { pending, verifiedAt } = ADDRESS_FIELDS[kind];
    const userId = before._id;
    assertDomainAllowed(platform.settings, address);
    if (!(await addresses.claim(tx, address, userId))) throw addressInUse(address);

    const after = await users.update(tx, userId, {
      $set: { [kind]: value, [verifiedAt]: platform.clock.now() },
      $unset: { [pending]: true },
    });
    // An address that a provider named at sign-up has had no entry until now.
    const entry =
      (await this.history.closePending(tx, userId, kind, ProfileUpdateStatus.COMPLETED)) ??
      (await this.history.recordEdit(tx, userId, [
        { path: kind, from: before[kind] ?? null, to: value },
      ]));
    return this.oldAddresses.retire(tx, { kind, before, after, entry }, client);
  }
}
