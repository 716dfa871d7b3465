import type { ClientInfo } from '../../platform/client-info.js';
import type { Transaction } from '../../platform/database/database.js';
import type { ObjectId } from '../../platform/database/object-id.js';
import { KithError } from '../../platform/errors.js';
import type { Platform } from '../../platform/platform.js';
import type { Evidence, Viewer } from '../access/context.js';
import type { AuditLog } from '../audit/audit-log.js';
import type { SessionRef } from '../sessions/access-tokens.js';
import type { Admission } from '../sessions/auth-payload.js';
import type { SessionEnder } from '../sessions/session-ender.js';
import { admits, groupOf, hasTwoFactors, isLive, liveAt } from '../sessions/session.js';
import type { Sessions } from '../sessions/sessions.js';
import type { User } from '../users/user.js';
import { sessionEnded, type Users } from '../users/users.js';
import { assertUnbarred } from './barred.js';
import type { NewDevices } from './new-devices.js';

/** Someone who has shown every factor that their account asks for. */
export interface Applicant {
  /** The state of the user when their proof was checked. */
  proven: Pick<User, '_id' | 'securityStamp'>;
  isNewUser?: boolean;
  evidence: Evidence;
  client: ClientInfo;
  /** Whoever the request was signed in as already. */
  previous: Viewer | undefined;
  /** The refresh token in the cookie, if the new session's is to take its place. */
  displacedToken: string | undefined;
}

/** A session that an app is to get its own from. */
export interface Source extends SessionRef {
  app: string;
}

/** The writes of a sign-in. */
export class SessionOpener {
  constructor(
    private readonly platform: Platform,
    private readonly users: Users,
    private readonly sessions: Sessions,
    private readonly ender: SessionEnder,
    private readonly audit: AuditLog,
    private readonly newDevices: NewDevices,
  ) {}

  async admit(tx: Transaction, applicant: Applicant): Promise<Admission> {
    const { proven, isNewUser, evidence, client, previous } = applicant;
    const user = await this.countSignIn(tx, proven._id);
    assertUnchanged(user, applicant);
    assertUnbarred(user, evidence.method, this.platform.clock.now());

    const replacedId = previous?.user._id.equals(user._id) ? previous.sessionId : undefined;
    const groupId = replacedId && (await this.groupOfReplaced(tx, replacedId));
    const opened = await this.sessions.open(tx, user, evidence, client, { groupId });
    if (!isNewUser) this.ender.makeRoom(tx, user._id, replacedId);
    if (!replacedId) this.signOutDisplaced(tx, applicant);
    const details = { method: evidence.method };
    await this.audit.record(tx, { type: 'sign_in.succeeded', userId: user._id, client, details });
    await this.newDevices.noteSignIn(tx, user, client, isNewUser);
    return { user, isNewUser, ...opened };
  }

  /** For a change that ends every session. The new one is as strong, and ends when the old would have. */
  async renew(
    tx: Transaction,
    viewer: Viewer,
    change: (tx: Transaction) => Promise<User>,
    client: ClientInfo,
  ): Promise<Admission> {
    await this.users.lockSignedIn(tx, viewer.user);
    const old = await this.sessions.model.findById(viewer.sessionId).session(tx).lean();
    if (!old || !isLive(old, this.platform.clock.now())) throw sessionEnded();
    const user = await change(tx);
    const { continuedSince = old.createdAt, app } = old;
    const lineage = { continuedSince, app };
    return { user, ...(await this.sessions.open(tx, user, viewer.evidence, client, lineage)) };
  }

  /** A session for an app, as strong and as fresh as its source. Undefined if that has ended. */
  async branch(
    tx: Transaction,
    { userId, sessionId, app }: Source,
    client: ClientInfo,
  ): Promise<Admission | undefined> {
    const user = await this.users.lock(tx, userId);
    const source = await this.sessions.model.findById(sessionId).session(tx).lean();
    if (!source || !admits(source, user, this.platform.clock.now())) return undefined;

    const { continuedSince = source.createdAt, ipAddress, userAgent, location } = source;
    // An app's server may be the caller, and the list of sessions should show the browser.
    const browser = { ipAddress: ipAddress ?? client.ipAddress, userAgent, location };
    const lineage = { continuedSince, groupId: groupOf(source), app };
    const opened = await this.sessions.open(tx, user, source, browser, lineage);
    this.ender.makeRoomInApp(tx, opened.session);
    await this.audit.record(tx, { type: 'session.handed_over', userId, client, details: { app } });
    return { user, ...opened };
  }

  /**
   * Follows the commit of `branch`. A sign-out takes the source's refresh token before it looks for
   * the group, so either it finds the new session, or this finds the token gone.
   */
  async confirmBranch(source: Source, { session }: Admission): Promise<boolean> {
    const now = this.platform.clock.now();
    const intact = { _id: source.sessionId, refreshTokenHash: { $exists: true }, ...liveAt(now) };
    if (await this.sessions.model.exists(intact)) return true;
    await this.ender.end(source.userId, [session._id], 'revoked');
    return false;
  }

  /** Signing in again must not part a browser's session at Kith from those of its apps. */
  private async groupOfReplaced(tx: Transaction, id: ObjectId): Promise<ObjectId | undefined> {
    const replaced = await this.sessions.model.findById(id, 'groupId').session(tx).lean();
    return replaced ? groupOf(replaced) : undefined;
  }

  /** Another user takes over the browser. Its apps would stay signed in as the one before. */
  private signOutDisplaced(tx: Transaction, { previous, displacedToken }: Applicant): void {
    const displacedId = displacedToken && this.sessions.refreshTokens.sessionIdOf(displacedToken);
    if (!displacedId || !previous?.sessionId.equals(displacedId)) return;
    this.platform.database.afterCommit(tx, () =>
      this.ender.end(previous.user._id, [displacedId], 'signed_out'),
    );
  }

  /** Writing to a user puts their sign-in in order with any ban, reset or enrolment beside it. */
  private async countSignIn(tx: Transaction, userId: ObjectId): Promise<User | null> {
    await this.platform.database.takeTurn(tx, userId);
    const now = this.platform.clock.now();
    const update = { $inc: { loginCount: 1 }, $set: { lastLoginAt: now, lastActiveAt: now } };
    return this.users.model
      .findByIdAndUpdate(userId, update, { session: tx, returnDocument: 'after' })
      .lean();
  }
}

function assertUnchanged(user: User | null, { proven, evidence }: Applicant): asserts user is User {
  const isUnchanged =
    user?.securityStamp === proven.securityStamp &&
    !user.deletedAt &&
    (!user.twoFactorEnabled || hasTwoFactors(evidence));
  if (isUnchanged) return;
  throw new KithError('INVALID_CREDENTIALS', 'The account has just changed. Sign in again.');
}
