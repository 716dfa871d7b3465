import type { ClientInfo } from '../../platform/client-info.js';
import type { Model, Transaction } from '../../platform/database/database.js';
import { ObjectId } from '../../platform/database/object-id.js';
import type { Platform } from '../../platform/platform.js';
import { addMs, MINUTE } from '../../platform/time.js';
import type { Evidence, Viewer } from '../access/context.js';
import type { User } from '../users/user.js';
import type { Users } from '../users/users.js';
import { currentTokenFor, REFRESH_FIELDS } from './refresh-grace.js';
import { RefreshTokens } from './refresh-tokens.js';
import { admits, liveAt, Session, withSecondFactor } from './session.js';

const IMPERSONATION_MS = 30 * MINUTE;

/** So that an app which judges by `auth_time` never takes an impersonation for a fresh sign-in. */
const NEVER = new Date(0);

export interface SessionWithToken {
  session: Session;
  refreshToken: string;
}

/** What a session takes over from an earlier one. */
export type Lineage = Pick<Session, 'continuedSince' | 'groupId' | 'app'>;

export class Sessions {
  readonly model: Model<Session>;
  readonly refreshTokens: RefreshTokens;

  constructor(
    private readonly platform: Platform,
    private readonly users: Users,
  ) {
    this.model = platform.database.model(Session);
    this.refreshTokens = new RefreshTokens(platform.vault);
  }

  /** Only the sign-in gate calls this. `user` is as `tx` has them. */
  async open(
    tx: Transaction,
    user: User,
    evidence: Evidence,
    client: ClientInfo,
    lineage: Lineage = {},
  ): Promise<SessionWithToken> {
    const { clock, settings } = this.platform;
    const now = clock.now();
    const idleEnd = addMs(now, settings.SESSION_IDLE_TTL);
    const latestEnd = addMs(lineage.continuedSince ?? now, settings.SESSION_MAX_TTL);
    const session: Session = {
      _id: new ObjectId(),
      userId: user._id,
      securityStamp: user.securityStamp,
      ...lineage,
      method: evidence.method,
      amr: evidence.amr,
      authTime: evidence.authTime,
      ipAddress: client.ipAddress,
      userAgent: client.userAgent,
      location: client.location,
      createdAt: now,
      lastUsedAt: now,
      expiresAt: idleEnd < latestEnd ? idleEnd : latestEnd,
    };
    const refreshToken = this.refreshTokens.first(session._id);
    const refreshTokenHash = this.refreshTokens.hash(refreshToken);
    await this.model.insertMany([{ ...session, refreshTokenHash }], { session: tx, lean: true });
    return { session, refreshToken };
  }

  /** It has no refresh token, and nothing of the staff member's device, since the user can read it. */
  async openImpersonation(tx: Transaction, user: User, staff: Viewer): Promise<Session> {
    const now = this.platform.clock.now();
    const latestEnd = addMs(now, IMPERSONATION_MS);
    const session: Session = {
      _id: new ObjectId(),
      userId: user._id,
      securityStamp: user.securityStamp,
      actorId: staff.user._id,
      actorSessionId: staff.sessionId,
      method: 'impersonation',
      amr: staff.evidence.amr,
      authTime: NEVER,
      createdAt: now,
      lastUsedAt: now,
      expiresAt: staff.sessionExpiresAt < latestEnd ? staff.sessionExpiresAt : latestEnd,
    };
    await this.model.insertMany([session], { session: tx, lean: true });
    return session;
  }

  /** The live session of a refresh token, which stays as it is. One past its grace is not current. */
  async heldBy(
    refreshToken: string,
  ): Promise<{ session: Session; isCurrent: boolean } | undefined> {
    const sessionId = this.refreshTokens.sessionIdOf(refreshToken);
    if (!sessionId) return undefined;
    const now = this.platform.clock.now();
    const session = await this.model
      .findOne({ _id: sessionId, ...liveAt(now) })
      .select(REFRESH_FIELDS)
      .lean();
    if (!session || !admits(session, await this.users.loadKnown(session.userId), now))
      return undefined;
    const current = currentTokenFor(this.platform, this.refreshTokens, session, refreshToken);
    return { session, isCurrent: current !== undefined };
  }

  /**
   * For a session in which the user has just shown a new second factor. It is written after the commit,
   * as a refresh would abort `tx`. If that write fails, the session keeps its one factor.
   */
  addSecondFactor(tx: Transaction, sessionId: ObjectId, { amr }: Evidence): void {
    this.platform.database.afterCommit(tx, () =>
      this.model.updateOne({ _id: sessionId }, { amr: withSecondFactor(amr) }),
    );
  }
}
