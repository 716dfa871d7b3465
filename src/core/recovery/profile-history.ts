import type { Model, Transaction } from '../../platform/database/database.js';
import type { ObjectId } from '../../platform/database/object-id.js';
import { NEWEST_FIRST, type Page, type PageArgs } from '../../platform/graphql/paging.js';
import type { Platform } from '../../platform/platform.js';
import type { Address } from '../users/normalise/identifier.js';
import type { ReservedEmail } from '../users/reserved-email.js';
import { UserLists } from '../users/user-lists.js';
import type { User } from '../users/user.js';
import type { Users } from '../users/users.js';
import type { HistoryView } from './history-view.js';
import type { RevertLinks } from './revert-links.js';
import {
  ProfileUpdate,
  ProfileUpdateStatus,
  statusAt,
  type FieldChange,
} from './profile-update.js';

const { PENDING, COMPLETED, REVERTED } = ProfileUpdateStatus;

const ENTRIES_KEPT = 200;
/** A longer history, which format 1 allowed, shrinks by so many with each edit. */
const DROPPED_AT_ONCE = 1000;

const BY_OWNER = { isByStaff: { $exists: false } };

type Kind = Address['kind'];

/** What each user changed. Write to it only in a transaction that has locked the user. */
export class ProfileHistory {
  private readonly updates: Model<ProfileUpdate>;
  private readonly lists: UserLists<ProfileUpdate>;

  constructor(
    private readonly platform: Platform,
    users: Users,
    private readonly revertLinks: RevertLinks,
  ) {
    this.updates = platform.database.model(ProfileUpdate);
    this.lists = new UserLists(users, this.updates, 'userId');
  }

  page(userId: ObjectId, args: PageArgs, view: HistoryView): Promise<Page<ProfileUpdate>> {
    return this.lists.page(userId, args, view.filter, (update) => view.of(update));
  }

  recordEdit(
    tx: Transaction,
    userId: ObjectId,
    changes: FieldChange[],
    isByStaff?: true,
    impersonatorId?: ObjectId,
  ): Promise<ProfileUpdate> {
    const createdAt = this.platform.clock.now();
    const by = impersonatorId
      ? { isByStaff: true as const, actorId: impersonatorId }
      : { isByStaff };
    return this.add(tx, { userId, changes, ...by, status: COMPLETED, createdAt });
  }

  async openPending(tx: Transaction, user: User, address: Address, lapsesAt: Date): Promise<void> {
    const { kind, value } = address;
    const entry = {
      userId: user._id,
      changes: [{ path: kind, from: user[kind] ?? null, to: value }],
      status: PENDING,
      addressKind: kind,
      hadTotp: user.twoFactorEnabled,
      lapsesAt,
      createdAt: this.platform.clock.now(),
    };
    await this.add(tx, entry);
  }

  /** It may have lapsed. */
  findPending(tx: Transaction, userId: ObjectId, addressKind: Kind): Promise<ProfileUpdate | null> {
    return this.updates.findOne({ userId, addressKind, status: PENDING }).session(tx).lean();
  }

  /** An address that a provider named at sign-up has no entry, and waits without end. */
  async hasLapsed(userId: ObjectId, addressKind: Kind): Promise<boolean> {
    const [entry] = await this.lists.newest(userId, 1, { addressKind, status: PENDING });
    return entry !== undefined && statusAt(entry, this.platform.clock.now()) !== PENDING;
  }

  /** False if the change has lapsed. */
  async prolongPending(
    tx: Transaction,
    userId: ObjectId,
    addressKind: Kind,
    lapsesAt: Date,
  ): Promise<boolean> {
    const entry = await this.findPending(tx, userId, addressKind);
    if (!entry) return true;
    if (statusAt(entry, this.platform.clock.now()) !== PENDING) return false;
    await this.updates.updateOne({ _id: entry._id }, { lapsesAt }, { session: tx });
    return true;
  }

  async closePending(
    tx: Transaction,
    userId: ObjectId,
    addressKind: Kind,
    status: ProfileUpdateStatus,
  ): Promise<ProfileUpdate | undefined> {
    const entry = await this.updates
      .findOneAndUpdate(
        { userId, addressKind, status: PENDING },
        { $set: { status }, $unset: { lapsesAt: true } },
        { session: tx },
      )
      .lean();
    return entry ?? undefined;
  }

  /** Marks the change of this link, and the changes of email after it. */
  async markRevertedFrom(tx: Transaction, link: ReservedEmail): Promise<void> {
    const later = (await this.newest(tx, link.userId)).filter(
      ({ status, createdAt, changes }) =>
        status === COMPLETED &&
        createdAt > link.changeBeganAt &&
        changes.some(({ path }) => path === 'email'),
    );
    const $in = [link.updateId, ...later.map(({ _id }) => _id)];
    await this.updates.updateMany({ _id: { $in } }, { status: REVERTED }, { session: tx });
  }

  /** The emails or phones that the user changed to, and so proved. */
  async confirmedAddressesOf(tx: Transaction, userId: ObjectId, kind: Kind): Promise<string[]> {
    return (await this.newest(tx, userId))
      .filter(({ status }) => status === COMPLETED || status === REVERTED)
      .flatMap(({ changes }) => changes)
      .flatMap(({ path, to }) => (path === kind && typeof to === 'string' ? [to] : []));
  }

  private newest(tx: Transaction, userId: ObjectId): Promise<ProfileUpdate[]> {
    return this.updates
      .find({ userId, ...BY_OWNER })
      .sort(NEWEST_FIRST)
      .limit(ENTRIES_KEPT)
      .session(tx)
      .lean();
  }

  private async add(tx: Transaction, entry: Omit<ProfileUpdate, '_id'>): Promise<ProfileUpdate> {
    const added = await this.updates.insertOne(entry, { session: tx });
    await this.dropOldest(tx, added);
    return added;
  }

  /** A change that is pending or can be undone stays, however many edits a thief piles on it. */
  private async dropOldest(tx: Transaction, { userId, isByStaff }: ProfileUpdate): Promise<void> {
    const surplus = await this.updates
      .find({ userId, ...(isByStaff ? { isByStaff } : BY_OWNER) }, '_id')
      .sort(NEWEST_FIRST)
      .skip(ENTRIES_KEPT)
      .limit(DROPPED_AT_ONCE)
      .session(tx)
      .lean();
    if (surplus.length === 0) return;
    const $nin = (await this.revertLinks.of(tx, userId)).map(({ updateId }) => updateId);
    await this.updates.deleteMany(
      { _id: { $in: surplus.map(({ _id }) => _id), $nin }, status: { $ne: PENDING } },
      { session: tx },
    );
  }
}
