import type { Core } from '../../core/core.js';
import { isUnderWay, type QueuedMessage } from '../../core/messages/queued-message.js';
import { holdsLiveRevertLink, holdsSecret } from '../../core/messages/secrets.js';
import type { Address } from '../../core/users/normalise/identifier.js';
import { Verification } from '../../core/verification/verification.js';
import type { TemplateName } from '../../locales/templates.js';
import type { Transaction } from '../../platform/database/database.js';
import { ResendObstacle } from './message.js';
import { isFailed, type Undelivered } from './undelivered.js';

const { UNDER_WAY, CODE_OR_LINK, ADDRESS_CHANGED, CHANNEL_OFF, UNREADABLE } = ResendObstacle;

/** These warn an address that it has left the account, so it is rightly no longer the user's. */
const FOR_FORMER_ADDRESS: Record<Address['kind'], string[]> = {
  email: ['email-replaced', 'email-displaced', 'email-changed-by-staff'] satisfies TemplateName[],
  phone: ['phone-changed', 'phone-removed'] satisfies TemplateName[],
};

/** The rules of what may be sent again. */
export class Obstacles {
  constructor(private readonly services: Pick<Core, 'platform' | 'addresses' | 'messenger'>) {}

  async of(
    message: Undelivered,
    recipient: string | undefined,
    tx?: Transaction,
  ): Promise<ResendObstacle | undefined> {
    const { platform } = this.services;
    if (!isFailed(message) && isDueOrUnderWay(message, platform.clock.now())) return UNDER_WAY;
    if (isFailed(message) && !message.hasPayload)
      return holdsSecret(message) ? CODE_OR_LINK : UNREADABLE;
    if (message.channel === 'webhook')
      return platform.settings.WEBHOOK_URL ? undefined : CHANNEL_OFF;
    if (!recipient) return UNREADABLE;

    const address: Address = {
      kind: message.channel === 'mail' ? 'email' : 'phone',
      value: recipient,
    };
    if (!this.services.messenger.canReach(address)) return CHANNEL_OFF;
    if (holdsSecret(message))
      return (await this.stillWorks(message, address, tx)) ? undefined : CODE_OR_LINK;
    return (await this.isStillFor(message, address, tx)) ? undefined : ADDRESS_CHANGED;
  }

  /** A code or link is told from others to its address by its expiry, which its message shares. */
  private async stillWorks(
    message: Undelivered,
    address: Address,
    tx?: Transaction,
  ): Promise<boolean> {
    const { platform } = this.services;
    if (await holdsLiveRevertLink(platform, message, tx)) return true;
    const expiresAt = { $eq: message.expiresAt, $gt: platform.clock.now() };
    const unused = platform.database
      .model(Verification)
      .exists({ address: address.value, expiresAt });
    return (await unused.session(tx ?? null)) !== null;
  }

  private async isStillFor(
    { kind = '', userId }: Undelivered,
    address: Address,
    tx?: Transaction,
  ): Promise<boolean> {
    const { addresses } = this.services;
    if (!userId) return true;
    if (FOR_FORMER_ADDRESS[address.kind].includes(kind))
      return !(await addresses.isTaken(address, userId, tx));
    return userId.equals((await addresses.ownerOf(address, tx))?._id);
  }
}

function isDueOrUnderWay(message: QueuedMessage, now: Date): boolean {
  return message.dueAt <= now || isUnderWay(message, now);
}
