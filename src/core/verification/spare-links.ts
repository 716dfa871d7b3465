import type { ClientInfo } from '../../platform/client-info.js';
import { networkOf, SENDS_PER_CLIENT } from '../../platform/limits/client-limits.js';
import type { Limit } from '../../platform/limits/limiter.js';
import type { Platform } from '../../platform/platform.js';
import { Session } from '../sessions/session.js';
import type { User } from '../users/user.js';
import { LINKS_USED_PER_ADDRESS } from './limits.js';
import type { Slot } from './verification.js';
import type { Verifications } from './verifications.js';

const SESSIONS_SEARCHED = 100;

/** Or one client could have every account mailed. */
const SPARE_LINKS_PER_CLIENT: Limit = { ...SENDS_PER_CLIENT, name: 'spare-links-per-client' };

/**
 * Strangers can use up the sends of an address or a network. So a refused request for a link still
 * mails one if the owner has none that works. That adds one mail for each link's lifetime or use.
 */
export class SpareLinks {
  constructor(
    private readonly platform: Platform,
    private readonly verifications: Verifications,
  ) {}

  async provide(slot: Slot, owner: User, client: ClientInfo, returnTo?: string): Promise<void> {
    const { database, limiter } = this.platform;
    if (await this.verifications.isOutstanding(slot)) return;
    // Or a user could ask for and use their own links without end, and drain the mail quota.
    if (await limiter.isUsedUp(LINKS_USED_PER_ADDRESS, slot.address.value)) return;
    const network = networkOf(client);
    const isAllowed =
      (await limiter.tryTake(SPARE_LINKS_PER_CLIENT, network)) ||
      (await this.hasSignedInFrom(owner, network));
    if (!isAllowed) return;

    await database.transaction(async (tx) => {
      // Again, so that requests at once send one between them.
      if (await this.verifications.isOutstanding(slot, tx)) return;
      const recipient = { userId: owner._id, language: owner.preferences.language, returnTo };
      await this.verifications.send(tx, slot, recipient);
    });
  }

  private async hasSignedInFrom({ _id: userId }: User, network: string): Promise<boolean> {
    const sessions = await this.platform.database
      .model(Session)
      .find({ userId }, 'ipAddress')
      .sort({ createdAt: -1 })
      .limit(SESSIONS_SEARCHED)
      .lean();
    return sessions.some(({ ipAddress }) => ipAddress && networkOf({ ipAddress }) === network);
  }
}
