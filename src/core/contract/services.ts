import type { ClientSession, Model } from 'mongoose';
import type { output, ZodType } from 'zod';
import type { ObjectId } from '../../platform/database/object-id.js';
import type { PublicUserFields, UserFields, Viewer } from './callers.js';

/** What every feature is given, an app's too. */
export interface Services {
  database: Database;
  users: Users;
  customFields: CustomFields;
  topics: Topics;
  clock: { now(): Date };
  log: Record<'debug' | 'info' | 'warn' | 'error', (details: object, message: string) => void>;
  /** Whether `@AllowPermission` would let this viewer through. */
  holds: (viewer: Viewer, permission: string) => boolean;
  /** The values of a feature's `settings`. */
  settingsOf: <Variables extends Record<string, ZodType>>(settings: {
    variables?: Variables;
  }) => { [Name in keyof Variables]: output<Variables[Name]> };
}

export interface Database {
  /** The Mongoose model of a class in `collections`. */
  model<Document extends object>(storedClass: new () => Document): Model<Document>;
  /**
   * Runs `work` all or nothing, and again after a conflict: it must do nothing slow or external.
   * Give each of its reads and writes `{ session: tx }`.
   */
  transaction<Result>(work: (tx: ClientSession) => Promise<Result>): Promise<Result>;
}

export interface Users {
  load(id: ObjectId): Promise<UserFields | undefined>;
  /** For an id that is known to be a user's. It shows the first name of a private profile too. */
  loadPublic(id: ObjectId): Promise<PublicUserFields>;
  /** Refuses an unknown or erased user. A later erasure waits for the commit. */
  lock(tx: ClientSession, id: ObjectId): Promise<UserFields>;
  /** The same for `viewer.user`, who is also refused after a ban or a reset since the request began. */
  lockSignedIn(tx: ClientSession, user: UserFields): Promise<UserFields>;
}

export interface CustomFields {
  /** The values of the fields whose `read` admits this reader. */
  shownTo(reader: 'public' | 'owner' | 'staff', userId: ObjectId): Promise<Record<string, unknown>>;
}

/** Live news for subscriptions, on every instance. */
export interface Topics {
  /** Tells the topic's listeners of a document, if and when the transaction commits. */
  publish(tx: ClientSession, topic: string, id: ObjectId): Promise<void>;
  /**
   * What `load` gives for each id that is published from now on, in the order of the commits.
   * It fails with UNAVAILABLE where it would otherwise miss some.
   */
  listen<Item>(
    topic: string,
    load: (id: ObjectId) => PromiseLike<Item | null | undefined>,
  ): AsyncIterable<Item>;
}
