import type { ClientInfo } from '../../platform/client-info.js';
import type { ObjectId } from '../../platform/database/object-id.js';
import { KithError } from '../../platform/errors.js';
import type { Platform } from '../../platform/platform.js';
import type { Viewer } from '../access/context.js';
import type { AuditEntry, AuditLog } from '../audit/audit-log.js';
import type { SessionRef } from './access-tokens.js';
import type { SessionEnder } from './session-ender.js';
import type { Session } from './session.js';
import type { Sessions } from './sessions.js';

interface Credentials {
  viewer: Viewer | undefined;
  refreshTokens: string[];
}

interface HeldSession extends SessionRef {
  /** A long-replaced refresh token can end its own session, as its reuse would, but no other. */
  speaksForUser: boolean;
  isOfApp?: boolean;
}

/** The ways in which users end their own sessions. */
export class SignOut {
  constructor(
    private readonly platform: Platform,
    private readonly sessions: Sessions,
    private readonly ender: SessionEnder,
    private readonly audit: AuditLog,
  ) {}

  async here(credentials: Credentials): Promise<void> {
    for (const { userId, sessionId, speaksForUser, isOfApp } of await this.sessionsOf(
      credentials,
    )) {
      // Only a sign-out spreads from an app's session to the others of its browser.
      const reason = isOfApp && !speaksForUser ? 'revoked' : 'signed_out';
      await this.ender.end(userId, [sessionId], reason);
    }
  }

  /** False if the credentials do not suffice. */
  async everywhere(credentials: Credentials, client: ClientInfo): Promise<boolean> {
    const held = await this.sessionsOf(credentials);
    const userId = held.find(({ speaksForUser }) => speaksForUser)?.userId;
    if (!userId) return false;
    await this.platform.database.transaction(async (tx) => {
      await this.ender.endAll(tx, userId, 'signed_out');
      const details = { everywhere: true };
      await this.audit.record(tx, { type: 'session.revoked', userId, client, details });
    });
    return true;
  }

  async revoke(userId: ObjectId, sessionId: ObjectId, client: ClientInfo): Promise<Session> {
    const details = { sessionId: sessionId.toString() };
    const entry: AuditEntry = { type: 'session.revoked', userId, client, details };
    await this.ender.end(userId, [sessionId], 'revoked', entry);
    const session = await this.sessions.model.findOne({ _id: sessionId, userId }).lean();
    if (!session)
      throw new KithError('NOT_FOUND', 'You have no session with this id.', { field: 'id' });
    return session;
  }

  private async sessionsOf({ viewer, refreshTokens }: Credentials): Promise<HeldSession[]> {
    const byAccessToken = viewer && {
      userId: viewer.user._id,
      sessionId: viewer.sessionId,
      speaksForUser: true,
    };
    const byRefreshTokens = await Promise.all(refreshTokens.map((token) => this.sessionOf(token)));
    return [byAccessToken, ...byRefreshTokens].filter((held) => held !== undefined);
  }

  private async sessionOf(refreshToken: string): Promise<HeldSession | undefined> {
    const held = await this.sessions.heldBy(refreshToken);
    if (!held) return undefined;
    const { session, isCurrent } = held;
    return {
      userId: session.userId,
      sessionId: session._id,
      speaksForUser: isCurrent,
      isOfApp: session.app !== undefined,
    };
  }
}
