import type { Transaction } from '../../platform/database/database.js';
import type { Core } from '../core.js';
import { ownedSince } from '../users/address-fields.js';
import type { ReservedEmail } from '../users/reserved-email.js';
import type { User } from '../users/user.js';
import { WITHOUT_PASSWORD } from '../users/users.js';
import type { Factor, FactorStore } from '../users/ways-in.js';
import type { RetiredFactors } from './retired-factors.js';

type Services = Pick<Core, 'users' | 'waysIn' | 'roles'>;

/**
 * Takes an account's ways in back to when a change of email was asked for. Either side may be the
 * thief, so what was added since goes, and the old mailbox gains nothing that it lacked then.
 */
export class WaysInRollback {
  constructor(
    private readonly services: Services,
    private readonly retired: RetiredFactors,
  ) {}

  async run(tx: Transaction, user: User, link: ReservedEmail): Promise<void> {
    const { users, waysIn } = this.services;
    const { userId, changeBeganAt: since } = link;
    const totps = waysIn.factorsOfKind('totp');
    const passkeys = waysIn.factorsOfKind('passkey');
    const totp = totps && (await this.totpToPutBack(tx, totps, link));

    await users.update(tx, userId, WITHOUT_PASSWORD);
    const phoneSince = ownedSince(user, 'phone');
    if (phoneSince && phoneSince >= since)
      await users.update(tx, userId, { $unset: { phone: true, phoneVerifiedAt: true } });
    await waysIn.removeAddedSince(tx, userId, since);

    if (totp) await totps.putBack(tx, totp);
    if (passkeys) await this.putPasskeysBack(tx, passkeys, link);
  }

  /** The app of then. If staff have reset that one, its successor stays: alone it opens nothing. */
  private async totpToPutBack(
    tx: Transaction,
    totps: FactorStore,
    link: ReservedEmail,
  ): Promise<Factor | undefined> {
    const { userId, changeBeganAt: since, hadTotp } = link;
    const [earlier] = await this.retired.takeHeldAt(tx, userId, 'totp', since);
    if (earlier) return totps.asBefore?.(earlier, since) ?? earlier;
    if (!hadTotp) return undefined;
    return (await totps.of(tx, userId)).find(({ createdAt }) => createdAt >= since);
  }

  /**
   * A passkey signs in by itself, and may have been removed as a thief's. So it comes back only
   * where the mailbox could otherwise enrol a first factor, and gain a role that needs one.
   */
  private async putPasskeysBack(
    tx: Transaction,
    passkeys: FactorStore,
    link: ReservedEmail,
  ): Promise<void> {
    const { users, waysIn, roles } = this.services;
    const { userId, changeBeganAt: since } = link;
    const user = await users.lock(tx, userId);
    if (!roles.requireMfaOf(user) || (await waysIn.hasSecondFactor(user, tx))) return;

    for (const passkey of await this.retired.takeHeldAt(tx, userId, 'passkey', since))
      await passkeys.putBack(tx, passkey);
  }
}
