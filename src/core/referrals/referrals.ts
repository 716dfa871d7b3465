import type DataLoader from 'dataloader';
import type { Model, Transaction } from '../../platform/database/database.js';
import { loaderOfOne } from '../../platform/database/loaders.js';
import type { ObjectId } from '../../platform/database/object-id.js';
import { Feed } from '../../platform/events/feed.js';
import type { Platform } from '../../platform/platform.js';
import { isEnabled } from '../access/disabled-features.js';
import type { AuditLog } from '../audit/audit-log.js';
import { mailboxOf } from '../users/normalise/email.js';
import { HIDDEN_NAME } from '../users/public-user.js';
import { isInGoodStanding } from '../users/standing.js';
import type { User } from '../users/user.js';
import type { Users } from '../users/users.js';
import { ReferralNumbering } from './numbering.js';
import { Referral, signedUpAs, type ReferralSignup } from './referral.js';

const REPLAY_BATCH = 100;

type Numbered = Referral & { sequence: number };

export class Referrals {
  readonly model: Model<Referral>;
  readonly numbering: ReferralNumbering;
  private readonly byReferredUser: DataLoader<ObjectId, Referral | undefined>;

  constructor(
    private readonly platform: Platform,
    private readonly users: Users,
    audit: AuditLog,
  ) {
    this.numbering = new ReferralNumbering(platform, users, audit);
    this.model = platform.database.model(Referral);
    this.byReferredUser = loaderOfOne(this.model, 'userId');
  }

  /** Counts a new user for the owner of a normalised code. A code that does not count is ignored. */
  async credit(tx: Transaction, referralCode: string, user: User): Promise<void> {
    if (!isEnabled(this.platform.settings, 'referrals')) return;
    const now = this.platform.clock.now();
    const owner = await this.users.model.findOne({ referralCode }).session(tx).lean();
    if (!owner || !isInGoodStanding(owner, now) || shareMailbox(owner, user)) return;

    const referrerId = owner._id;
    await this.model.insertOne(
      {
        referrerId,
        userId: user._id,
        signedUpAs: signedUpAs(user),
        isUncounted: true,
        createdAt: now,
      },
      { session: tx },
    );
    this.platform.database.afterCommit(tx, () => this.numbering.catchUp(referrerId));
  }

  /** Whether a normalised code counts: for this new user, or without one, for anybody. */
  async wouldCredit(referralCode: string, user?: User, tx?: Transaction): Promise<boolean> {
    const owner = await this.users.model.findOne({ referralCode }, null, { session: tx }).lean();
    if (!owner || !isInGoodStanding(owner, this.platform.clock.now())) return false;
    return !user || !shareMailbox(owner, user);
  }

  async referrerIdOf(userId: ObjectId): Promise<ObjectId | undefined> {
    return (await this.byReferredUser.load(userId))?.referrerId;
  }

  /**
   * Every signup numbered above `after`, in order. An event only wakes the feed, which then reads
   * on from the last number it gave: replay and live are one path, with no seam for a gap or repeat.
   */
  signups(referrerId: ObjectId, after: number): Feed<ReferralSignup> {
    let lastSequence = after;
    const subscribe = (wake: () => void): (() => void) =>
      this.platform.events.subscribe(referrerId, (event) => {
        if (event === 'gap' || event.type === 'REFERRAL_SIGNUP') wake();
      });
    return new Feed(subscribe, async () => {
      const referrals = await this.model
        .find({ referrerId, sequence: { $gt: lastSequence } })
        .sort({ sequence: 1 })
        .limit(REPLAY_BATCH)
        .readConcern('majority')
        .lean<Numbered[]>();
      const signups = await Promise.all(referrals.map((referral) => this.describe(referral)));
      lastSequence = referrals.at(-1)?.sequence ?? lastSequence;
      return signups;
    });
  }

  private async describe(referral: Numbered): Promise<ReferralSignup> {
    const { userId, createdAt, sequence } = referral;
    const { clock, settings } = this.platform;
    const user = await this.users.loadKnown(userId);
    const shown = isInGoodStanding(user, clock.now()) ? referral.signedUpAs : undefined;
    return {
      userId,
      userName: shown?.name ?? HIDDEN_NAME,
      userEmail: settings.REFERRAL_EMAILS ? shown?.email : undefined,
      timestamp: createdAt,
      totalReferrals: sequence,
    };
  }
}

function shareMailbox(referrer: User, user: User): boolean {
  const email = user.email ?? user.pendingEmail;
  return (
    referrer.email !== undefined &&
    email !== undefined &&
    mailboxOf(referrer.email) === mailboxOf(email)
  );
}
