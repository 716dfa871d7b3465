import type { ClientInfo } from '../../platform/client-info.js';
import type { Transaction } from '../../platform/database/database.js';
import type { Clock } from '../../platform/time.js';
import type { AuditLog } from '../audit/audit-log.js';
import { ADDRESS_FIELDS, ownedSince } from '../users/address-fields.js';
import type { Addresses } from '../users/addresses.js';
import type { Address } from '../users/normalise/identifier.js';
import type { User } from '../users/user.js';
import { WITHOUT_PASSWORD, type Users } from '../users/users.js';
import type { Revoker } from './revoker.js';

/** What follows when someone who is not signed in proves an address, by code or link. */
export class AddressProofs {
  constructor(
    private readonly clock: Clock,
    private readonly users: Users,
    private readonly addresses: Addresses,
    private readonly revoker: Revoker,
    private readonly audit: AuditLog,
  ) {}

  /** The account that the address opens, if there is one. */
  async accept(tx: Transaction, address: Address, client: ClientInfo): Promise<User | undefined> {
    const owner = await this.addresses.ownerOf(address, tx);
    const { verifiedAt } = ADDRESS_FIELDS[address.kind];
    if (!owner || owner[verifiedAt]) return owner;

    const userId = owner._id;
    if (ownedSince(owner, address.kind)) {
      // Staff gave the address to the owner, so there is nobody to take the account from.
      const details = { verified: true };
      await this.audit.record(tx, { type: `${address.kind}.changed`, userId, client, details });
      return this.users.update(tx, userId, { $set: { [verifiedAt]: this.clock.now() } });
    }

    // Whoever used the account until now never showed that the address is theirs.
    await this.users.update(tx, userId, WITHOUT_PASSWORD);
    await this.users.update(tx, userId, { $set: { [verifiedAt]: this.clock.now() } });
    await this.audit.record(tx, {
      type: 'account.claimed',
      userId,
      client,
      details: { by: address.kind },
    });
    return this.revoker.revokeAll(tx, userId, 'account_claimed');
  }
}
