import type { ClientSession } from 'mongoose';
import type { ObjectId } from '../../platform/database/object-id.js';

/** An account. A resolver that returns one shows all of it, so give others a `PublicUser`. */
export interface UserFields {
  readonly _id: ObjectId;
  readonly email?: string;
  readonly emailVerifiedAt?: Date;
  readonly phone?: string;
  readonly phoneVerifiedAt?: Date;
  readonly username?: string;
  readonly firstName: string;
  readonly lastName: string;
  readonly createdAt: Date;
  /** Set once the account is erased. Its id stays, so that references hold. */
  readonly deletedAt?: Date;
}

/** A user as others see them. */
export interface PublicUserFields {
  readonly _id: ObjectId;
  readonly firstName: string;
  /** Whether the profile is public, and its user is neither restricted nor erased. */
  readonly isProfileShown?: boolean;
}

/** A signed-in user, as the database had them when the request arrived. */
export interface Viewer {
  readonly user: UserFields;
  readonly isTwoFactor: boolean;
  /** The staff member who is acting as `user`, if this is an impersonation. */
  readonly impersonatorId?: ObjectId;
}

/** A user or an API key, acting by permission. */
export interface Actor {
  /** Of the user, or of the key. */
  readonly id: ObjectId;
  readonly permissions: readonly string[];
  /** Refuses an actor who has lost rights since the request began. A later loss waits for the commit. */
  lock(tx: ClientSession): Promise<void>;
}
