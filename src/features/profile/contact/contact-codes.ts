import type { Viewer } from '../../../core/access/context.js';
import type { Messenger } from '../../../core/messages/messenger.js';
import { assertDomainAllowed } from '../../../core/sign-up/email-domains.js';
import { addressInUse, type Addresses } from '../../../core/users/addresses.js';
import type { Address } from '../../../core/users/normalise/identifier.js';
import type { User } from '../../../core/users/user.js';
import type { CodeSent } from '../../../core/verification/code-sent.js';
import type { Recipients } from '../../../core/verification/recipients.js';
import type { Slot } from '../../../core/verification/verification.js';
import type { Verifications } from '../../../core/verification/verifications.js';
import type { ClientInfo } from '../../../platform/client-info.js';
import type { Transaction } from '../../../platform/database/database.js';
import type { Platform } from '../../../platform/platform.js';

/** A send that the limits have let through. */
export interface AllowedSend {
  address: Address;
  /** Only under CONCEAL_ACCOUNTS. Otherwise a taken address is refused. */
  isTaken: boolean;
  reply: CodeSent;
}

/** Sends the codes by which a signed-in user proves an address. */
export class ContactCodes {
  constructor(
    private readonly platform: Platform,
    private readonly addresses: Addresses,
    private readonly verifications: Verifications,
    private readonly messenger: Messenger,
    private readonly recipients: Recipients,
  ) {}

  /** Call it outside the transaction, whose rollback or retry would miscount. */
  async allow(viewer: Viewer, address: Address, client: ClientInfo): Promise<AllowedSend> {
    this.messenger.assertCanReach(address, address.kind);
    const isNew = viewer.user[address.kind] !== address.value;
    if (isNew) assertDomainAllowed(this.platform.settings, address);
    const isTaken = await this.addresses.probe(address, client, viewer.user._id);
    if (isTaken && !this.platform.settings.CONCEAL_ACCOUNTS) throw addressInUse(address);
    const reply = await this.verifications.allowSend('contact', address.value, client, viewer);
    return { address, isTaken, reply };
  }

  send(tx: Transaction, user: User, { address, isTaken }: AllowedSend): Promise<void> {
    const { language } = user.preferences;
    if (isTaken) return this.recipients.sayTaken(tx, address, language);
    return this.verifications.send(tx, slotOf(user, address), { language, userId: user._id });
  }
}

export function slotOf(user: User, address: Address): Slot {
  return { purpose: 'contact', address, claimantId: user._id };
}
