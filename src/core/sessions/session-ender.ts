import type { Model, Transaction } from '../../platform/database/database.js';
import type { ObjectId } from '../../platform/database/object-id.js';
import { NEWEST_FIRST } from '../../platform/graphql/paging.js';
import type { Platform } from '../../platform/platform.js';
import type { AuditEntry, AuditLog } from '../audit/audit-log.js';
import type { User } from '../users/user.js';
import type { Users } from '../users/users.js';
import {
  groupOf,
  isLive,
  isRevokedWithAll,
  liveAt,
  MOST_ENDED_SESSIONS,
  MOST_LIVE_SESSIONS,
  Session,
  type RevokedReason,
} from './session.js';

/** Above what the caps allow, so only sessions from before the caps can take several rounds. */
const TIDIED_AT_ONCE = 1000;

/** An app may hold one in the browser and one on its server, and tabs can race. */
const MOST_PER_APP = 4;

/**
 * Ends sessions. A refresh writes to its session at any time, which would abort a transaction that
 * writes there too. So no transaction here touches a session that can still be refreshed.
 */
export class SessionEnder {
  private readonly sessions: Model<Session>;

  constructor(
    private readonly platform: Platform,
    private readonly users: Users,
    private readonly audit: AuditLog,
  ) {
    this.sessions = platform.database.model(Session);
  }

  /** Ends all of a user's sessions by one write to the user, whom it returns. */
  async endAll(tx: Transaction, userId: ObjectId, reason: RevokedReason): Promise<User> {
    const { clock, database, events } = this.platform;
    const user = await this.users.update(tx, userId, {
      $inc: { securityStamp: 1 },
      $set: { sessionsRevoked: { at: clock.now(), reason } },
    });
    await events.publish(tx, [{ userId, type: 'SESSION_REVOKED' }]);
    database.afterCommit(tx, () => this.tidy(userId));
    return user;
  }

  /**
   * As `endAll`, but it tells nobody. It passes by a user who has this reason and time already,
   * so it can be repeated.
   */
  async endAllOfMany(userIds: ObjectId[], reason: RevokedReason, at: Date): Promise<void> {
    const isDone = { 'sessionsRevoked.reason': reason, 'sessionsRevoked.at': at };
    await this.users.model.updateMany(
      { _id: { $in: userIds }, deletedAt: { $exists: false }, $nor: [isDone] },
      { $inc: { securityStamp: 1 }, $set: { sessionsRevoked: { at, reason } } },
    );
  }

  /** In a transaction, since nothing refreshes such a session. */
  async endImpersonation(tx: Transaction, userId: ObjectId, sessionId: ObjectId): Promise<void> {
    const now = this.platform.clock.now();
    const { modifiedCount } = await this.sessions.updateOne(
      { _id: sessionId, ...liveAt(now) },
      { revokedAt: now, revokedReason: 'impersonation_ended' satisfies RevokedReason },
      { session: tx },
    );
    if (modifiedCount > 0)
      await this.platform.events.publish(tx, [{ userId, type: 'SESSION_REVOKED' }]);
  }

  /**
   * Ends those of the sessions that are the user's and live, and those that end with them.
   * If any was, it records `entry`.
   */
  async end(
    userId: ObjectId,
    sessionIds: ObjectId[],
    reason: RevokedReason,
    entry?: AuditEntry,
  ): Promise<void> {
    const { clock, database, events } = this.platform;
    const now = clock.now();
    const groupIds = await this.groupsEndingWith(userId, sessionIds, reason);
    const named = [{ _id: { $in: [...sessionIds, ...groupIds] } }, { groupId: { $in: groupIds } }];
    const live = { userId, $or: named, ...liveAt(now) };
    // This stops their refreshes. Outside a transaction, a write waits and is never aborted.
    const { matchedCount } = await this.sessions.updateMany(live, {
      $unset: { refreshTokenHash: true },
    });
    if (matchedCount === 0) return;

    await database.transaction(async (tx) => {
      const revoked = { revokedAt: now, revokedReason: reason };
      const { modifiedCount } = await this.sessions.updateMany(live, revoked, { session: tx });
      if (modifiedCount === 0) return;
      await events.publish(tx, [{ userId, type: 'SESSION_REVOKED' }]);
      if (entry) await this.audit.record(tx, entry);
    });
  }

  /** What a new session displaces: the one that it replaces, and any over the caps. */
  makeRoom(tx: Transaction, userId: ObjectId, replacedId: ObjectId | undefined): void {
    this.platform.database.afterCommit(tx, async () => {
      if (replacedId) await this.end(userId, [replacedId], 'replaced');
      await this.keepWithinCaps(userId);
    });
  }

  /** A hand-over takes no click, so repeated ones must not push out the user's other devices. */
  makeRoomInApp(tx: Transaction, { userId, groupId, app }: Session): void {
    this.platform.database.afterCommit(tx, async () => {
      const surplus = await this.sessions
        .find({ userId, groupId, app, ...liveAt(this.platform.clock.now()) }, '_id')
        .sort(NEWEST_FIRST)
        .skip(MOST_PER_APP)
        .lean();
      if (surplus.length > 0) await this.end(userId, idsOf(surplus), 'replaced');
      await this.keepWithinCaps(userId);
    });
  }

  private async keepWithinCaps(userId: ObjectId): Promise<void> {
    const lowestCap = Math.min(MOST_LIVE_SESSIONS, MOST_ENDED_SESSIONS);
    if (await this.sessions.exists({ userId }).skip(lowestCap)) await this.tidy(userId);
  }

  /**
   * A sign-out ends a browser's sessions at Kith and in every app. So does a suspicion of the one at
   * Kith, whose thief could have handed it over. One that only makes way ends alone.
   */
  private async groupsEndingWith(
    userId: ObjectId,
    sessionIds: ObjectId[],
    reason: RevokedReason,
  ): Promise<ObjectId[]> {
    if (reason === 'replaced' || reason === 'too_many_sessions') return [];
    const named = await this.sessions
      .find(
        { _id: { $in: sessionIds }, userId, ...liveAt(this.platform.clock.now()) },
        'groupId app',
      )
      .lean();
    return named.filter(({ app }) => reason === 'signed_out' || !app).map(groupOf);
  }

  /** Marks the sessions that ended with all the others, and keeps their number within the caps. */
  private async tidy(userId: ObjectId): Promise<void> {
    // The user last, or a session opened between the reads could seem to have a stale stamp.
    const sessions = await this.sessions
      .find({ userId }, 'securityStamp lastUsedAt expiresAt revokedAt actorId')
      .sort(NEWEST_FIRST)
      .limit(TIDIED_AT_ONCE)
      .lean();
    const user = await this.users.loadKnown(userId);
    const now = this.platform.clock.now();

    const unmarked = sessions.filter((each) => isLive(each, now) && isRevokedWithAll(each, user));
    if (user.sessionsRevoked && unmarked.length > 0) {
      const { at, reason } = user.sessionsRevoked;
      await this.sessions.updateMany(
        { _id: { $in: idsOf(unmarked) }, revokedAt: { $exists: false } },
        { revokedAt: at, revokedReason: reason },
      );
    }

    const live = sessions.filter((each) => isLive(each, now) && !isRevokedWithAll(each, user));
    // An impersonation takes the place of none of the user's own.
    const own = live.filter(({ actorId }) => !actorId);
    const surplus = own.sort(lastUsedFirst).slice(MOST_LIVE_SESSIONS);
    const kept = new Set(live.filter((each) => !surplus.includes(each)));
    if (surplus.length > 0) await this.end(userId, idsOf(surplus), 'too_many_sessions');

    const forgotten = sessions.filter((each) => !kept.has(each)).slice(MOST_ENDED_SESSIONS);
    if (forgotten.length > 0) await this.sessions.deleteMany({ _id: { $in: idsOf(forgotten) } });
  }
}

function idsOf(sessions: Session[]): ObjectId[] {
  return sessions.map(({ _id }) => _id);
}

function lastUsedFirst(one: Session, other: Session): number {
  return other.lastUsedAt.getTime() - one.lastUsedAt.getTime();
}
