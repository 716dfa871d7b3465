import type DataLoader from 'dataloader';
import type { UpdateQuery } from 'mongoose';
import type { Model, Transaction } from '../../platform/database/database.js';
import { loaderOfOne } from '../../platform/database/loaders.js';
import type { ObjectId } from '../../platform/database/object-id.js';
import { KithError } from '../../platform/errors.js';
import type { Platform } from '../../platform/platform.js';
import type { Identifier } from './normalise/identifier.js';
import { Profile } from './profile.js';
import { publicViewOf, type PublicUser } from './public-user.js';
import { SEARCHED_FIELDS, searchKeysOf } from './search-keys.js';
import { User } from './user.js';

const IDENTIFIER_FIELDS = { email: 'email', phone: 'phone', username: 'usernameKey' } as const;

function byIdentifier({ kind, value }: Identifier): Record<string, string> {
  return { [IDENTIFIER_FIELDS[kind]]: value };
}

export const WITHOUT_PASSWORD: UpdateQuery<User> = {
  $set: { hasPassword: false },
  $unset: { passwordHash: true },
};

export function sessionEnded(): KithError {
  return new KithError('UNAUTHENTICATED', 'This session has ended. Sign in again.');
}

/** Reads and writes users and their contact records. */
export class Users {
  readonly model: Model<User>;
  readonly profiles: Model<Profile>;
  private readonly userLoader: DataLoader<ObjectId, User | undefined>;
  private readonly profileLoader: DataLoader<ObjectId, Profile | undefined>;

  constructor(private readonly platform: Platform) {
    this.model = platform.database.model(User);
    this.profiles = platform.database.model(Profile);
    this.userLoader = loaderOfOne(this.model, '_id');
    this.profileLoader = loaderOfOne(this.profiles, 'userId');
  }

  load(id: ObjectId): Promise<User | undefined> {
    return this.userLoader.load(id);
  }

  /** For an id that Kith stored itself. Erasure keeps the record, so it is always there. */
  async loadKnown(id: ObjectId): Promise<User> {
    const user = await this.load(id);
    if (!user) throw new Error(`User ${id.toString()} is referred to but missing.`);
    return user;
  }

  async loadProfile(userId: ObjectId): Promise<Profile> {
    const profile = await this.profileLoader.load(userId);
    if (!profile) throw new Error(`User ${userId.toString()} has no contact record.`);
    return profile;
  }

  async loadPublic(id: ObjectId): Promise<PublicUser> {
    const [user, profile] = await Promise.all([this.loadKnown(id), this.loadProfile(id)]);
    return publicViewOf(user, profile, this.platform.clock.now());
  }

  async find(identifier: Identifier, tx?: Transaction): Promise<User | undefined> {
    return (
      (await this.model.findOne(byIdentifier(identifier), null, { session: tx }).lean()) ??
      undefined
    );
  }

  /** Rivals for one id conflict on its unique index, and the loser's retry is refused here. */
  async assertExternalIdFree(tx: Transaction, externalId: string): Promise<void> {
    if (!(await this.model.exists({ externalId }).session(tx))) return;
    throw new KithError('ALREADY_IN_USE', 'Another user has this externalId.', {
      field: 'externalId',
    });
  }

  /**
   * Reads a user by writing to them, so that transactions which decide something about one user
   * run one after the other.
   */
  lock(tx: Transaction, id: ObjectId): Promise<User> {
    return this.write(tx, id, { $inc: { revision: 1 } });
  }

  /** Locks a signed-in user, unless a reset or ban has ended their sessions since the request began. */
  async lockSignedIn(tx: Transaction, { _id, securityStamp }: User): Promise<User> {
    const user = await this.lock(tx, _id);
    if (user.securityStamp !== securityStamp) throw sessionEnded();
    return user;
  }

  /** Changes a user's details, and returns them as they are afterwards. */
  async update(tx: Transaction, id: ObjectId, update: UpdateQuery<User>): Promise<User> {
    const $set = { ...update.$set, updatedAt: this.platform.clock.now() };
    const user = await this.write(tx, id, { ...update, $set });
    const changed = { ...update, ...$set, ...update.$unset };
    if (SEARCHED_FIELDS.some((field) => field in changed)) {
      await this.model.updateOne({ _id: id }, searchKeysOf(user), { session: tx });
    }
    return user;
  }

  async insert(tx: Transaction, user: User, profile: Profile): Promise<void> {
    await this.model.insertOne({ ...user, ...searchKeysOf(user) }, { session: tx });
    await this.profiles.insertOne(profile, { session: tx });
  }

  private async write(tx: Transaction, id: ObjectId, update: UpdateQuery<User>): Promise<User> {
    await this.platform.database.takeTurn(tx, id);
    const existing = { _id: id, deletedAt: { $exists: false } };
    const user = await this.model
      .findOneAndUpdate(existing, update, { session: tx, returnDocument: 'after' })
      .lean();
    if (!user) throw new KithError('NOT_FOUND', 'There is no such user, or it was deleted.');
    return user;
  }
}
