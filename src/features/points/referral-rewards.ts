import type { Actor } from '../../core/access/context.js';
import { isEnabled } from '../../core/access/disabled-features.js';
import type { AuditLog } from '../../core/audit/audit-log.js';
import type { Referral } from '../../core/referrals/referral.js';
import type { Referrals } from '../../core/referrals/referrals.js';
import type { Users } from '../../core/users/users.js';
import type { Transaction } from '../../platform/database/database.js';
import type { ObjectId } from '../../platform/database/object-id.js';
import type { Platform } from '../../platform/platform.js';
import { mayEarn } from './earning.js';
import { roomToEarn, type Ledger } from './ledger.js';
import { pointsSettings } from './settings.js';

const REASON = 'Referral reward';

export class ReferralRewards {
  constructor(
    private readonly platform: Platform,
    private readonly users: Users,
    private readonly referrals: Referrals,
    private readonly ledger: Ledger,
    private readonly audit: AuditLog,
  ) {}

  /** Activates the referral by which a user came, if there is one. A repeat changes nothing. */
  activate(userId: ObjectId, actor: Actor): Promise<Referral | undefined> {
    return this.platform.database.transaction(async (tx) => {
      const referral = await this.referrals.model.findOne({ userId }).session(tx).lean();
      if (referral?.activatedAt) return referral;
      // Also tells an unknown or deleted user from one whom nobody referred.
      await this.users.lock(tx, userId);
      if (!referral) return undefined;

      const { _id, referrerId } = referral;
      const activatedAt = this.platform.clock.now();
      await this.referrals.model.updateOne({ _id }, { activatedAt }, { session: tx });
      const reward = await this.reward(tx, referrerId, actor);
      const details = { referredUserId: userId.toString(), reward };
      await this.audit.record(tx, {
        type: 'referral.activated',
        userId: referrerId,
        actor,
        details,
      });
      return { ...referral, activatedAt };
    });
  }

  /** Counts the activation for the referrer, and returns what they were paid. */
  private async reward(tx: Transaction, referrerId: ObjectId, actor: Actor): Promise<number> {
    const { settings, clock } = this.platform;
    const referrer = await this.users.model.findById(referrerId).session(tx).lean();
    if (!referrer || referrer.deletedAt) return 0;

    const isPaid = isEnabled(settings, 'points') && mayEarn(referrer, clock.now());
    const amount = isPaid
      ? Math.min(pointsSettings.of(settings).REFERRAL_REWARD, roomToEarn(referrer.points))
      : 0;
    if (amount > 0) actor.assertMayChange(referrer);
    await this.users.update(tx, referrerId, {
      $inc: { 'referralStats.activeReferrals': 1, 'referralStats.totalEarned': amount },
    });
    if (amount > 0) await this.ledger.append(tx, referrer, { amount, reason: REASON }, actor);
    return amount;
  }
}
