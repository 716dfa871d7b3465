import type { ClientInfo } from '../../platform/client-info.js';
import type { Model, Transaction } from '../../platform/database/database.js';
import type { ObjectId } from '../../platform/database/object-id.js';
import { KithError } from '../../platform/errors.js';
import { FAILURES_PER_CLIENT, networkOf } from '../../platform/limits/client-limits.js';
import type { Platform } from '../../platform/platform.js';
import { ownedSince } from './address-fields.js';
import type { Address } from './normalise/identifier.js';
import { mailboxOf, mailboxPattern } from './normalise/email.js';
import { ReservedEmail } from './reserved-email.js';
import { bannedAt } from './standing.js';
import type { Tombstones } from './tombstones.js';
import { BANNED_EMAILS_INDEX, type User } from './user.js';
import type { Users } from './users.js';
import type { WaysIn } from './ways-in.js';

type LossRecorder = (tx: Transaction, userId: ObjectId, kind: Address['kind']) => Promise<void>;

/** Decides whose an email or phone is. Every path that trusts one or gives one out asks here. */
export class Addresses {
  private readonly reserved: Model<ReservedEmail>;

  constructor(
    private readonly platform: Platform,
    private readonly users: Users,
    private readonly waysIn: WaysIn,
    private readonly tombstones: Tombstones,
    private readonly recordLoss: LossRecorder,
  ) {
    this.reserved = platform.database.model(ReservedEmail);
  }

  /** The account that proving this address opens. */
  async ownerOf(address: Address, tx?: Transaction): Promise<User | undefined> {
    const holder = await this.users.find(address, tx);
    return holder && (await this.opens(holder, address.kind, tx)) ? holder : undefined;
  }

  /**
   * An unverified address may be a stranger's, so it opens no account that has a proven owner,
   * unless staff gave it to that owner.
   */
  async opens(user: User, kind: Address['kind'], tx?: Transaction): Promise<boolean> {
    if (user[kind] === undefined) return false;
    return ownedSince(user, kind) !== undefined || !(await this.waysIn.hasProvenOwner(user, tx));
  }

  /** Whether the address is kept for someone other than `claimantId`. */
  async isTaken(address: Address, claimantId?: ObjectId, tx?: Transaction): Promise<boolean> {
    const owner = await this.ownerOf(address, tx);
    if (owner) return !owner._id.equals(claimantId);
    if (address.kind !== 'email') return false;
    const reservation = await this.reserved
      .findOne({ email: address.value, expiresAt: { $gt: this.platform.clock.now() } })
      .session(tx ?? null)
      .lean();
    return reservation !== null && !reservation.userId.equals(claimantId);
  }

  /** `isTaken` for a client who may be told so, which then counts as one of their failures. */
  async probe(address: Address, client: ClientInfo, claimantId?: ObjectId): Promise<boolean> {
    const { limiter, settings } = this.platform;
    // Under the limit either way: past it a free address must look like a taken one.
    let isTaken = false;
    await limiter.guess(FAILURES_PER_CLIENT, networkOf(client), async () => {
      isTaken = await this.isTaken(address, claimantId);
      return !isTaken || settings.CONCEAL_ACCOUNTS;
    });
    return isTaken;
  }

  /** Clears the way for a claimant who has proven the address. False if it is taken. */
  async claim(tx: Transaction, address: Address, claimantId: ObjectId): Promise<boolean> {
    if (await this.isTaken(address, claimantId, tx)) return false;
    await this.assertUnbarred(tx, address);
    await this.takeFromUnproven(tx, address, claimantId);
    return true;
  }

  /** `claim` for an address that is reserved for the claimant, which no bar keeps from them. */
  async reclaim(tx: Transaction, address: Address, claimantId: ObjectId): Promise<boolean> {
    if (await this.isTaken(address, claimantId, tx)) return false;
    await this.takeFromUnproven(tx, address, claimantId);
    return true;
  }

  /** It tells of a ban, so it is only for staff and for callers who have proven the address. */
  async assertUnbarred(tx: Transaction, address: Address): Promise<void> {
    await this.tombstones.assertUnbarred(tx, address);
    if (address.kind === 'email' && (await this.isBannedMailbox(tx, address.value)))
      throw new KithError('ACCOUNT_BANNED', 'This mailbox belongs to a banned account.');
  }

  /** Whether a live, banned account has some spelling of this email, or can take one back. */
  private async isBannedMailbox(tx: Transaction, email: string): Promise<boolean> {
    const now = this.platform.clock.now();
    const alike = { email: mailboxPattern(email) };
    const isSame = (holder: { email?: string }): boolean =>
      mailboxOf(holder.email ?? '') === mailboxOf(email);

    const holders = await this.users.model
      .find({ ...alike, ...bannedAt(now) })
      .hint(BANNED_EMAILS_INDEX)
      .session(tx)
      .lean();
    for (const holder of holders.filter(isSame))
      if (await this.opens(holder, 'email', tx)) return true;

    const reservations = await this.reserved
      .find({ ...alike, expiresAt: { $gt: now } })
      .session(tx)
      .lean();
    const $in = reservations.filter(isSame).map(({ userId }) => userId);
    if ($in.length === 0) return false;
    return (await this.users.model.exists({ _id: { $in }, ...bannedAt(now) }).session(tx)) !== null;
  }

  private async takeFromUnproven(
    tx: Transaction,
    address: Address,
    claimantId: ObjectId,
  ): Promise<void> {
    const holder = await this.users.find(address, tx);
    if (!holder || holder._id.equals(claimantId)) return;
    await this.users.update(tx, holder._id, { $unset: { [address.kind]: true } });
    await this.recordLoss(tx, holder._id, address.kind);
  }
}

export function addressInUse({ kind }: Address): KithError {
  return new KithError('ALREADY_IN_USE', `Another account has this ${kind}. Use a different one.`, {
    field: kind,
  });
}
