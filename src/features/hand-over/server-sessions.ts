import type { Core } from '../../core/core.js';
import { ACTIVITY_PRECISION_MS, noteActivity, usedAt } from '../../core/sessions/activity.js';
import { admits, liveAt, type Session } from '../../core/sessions/session.js';
import type { User } from '../../core/users/user.js';
import { randomToken } from '../../platform/crypto/secrets.js';
import { ObjectId } from '../../platform/database/object-id.js';
import { KithError } from '../../platform/errors.js';
import { addMs } from '../../platform/time.js';

const TOKEN_FORM = /^(?<sessionId>[0-9a-f]{24})\.[\w-]{43}$/;

/**
 * Sessions that an app's server holds in a cookie of its own. A page that is being rendered cannot
 * set a cookie, so their token never changes. It takes the refresh token's place, and is none.
 */
export class ServerSessions {
  constructor(private readonly services: Pick<Core, 'platform' | 'users' | 'sessions'>) {}

  /** For a session that has just been opened, and whose refresh token nobody has been given. */
  async adopt({ _id }: Session): Promise<string> {
    const token = `${_id.toString()}.${randomToken()}`;
    await this.services.sessions.model.updateOne(
      { _id, refreshTokenHash: { $exists: true } },
      { refreshTokenHash: this.hashOf(token) },
    );
    return token;
  }

  async resume(token: string): Promise<{ session: Session; user: User }> {
    const { platform, users, sessions } = this.services;
    const sessionId = TOKEN_FORM.exec(token)?.groups?.sessionId;
    if (!sessionId) throw invalidToken();
    const now = platform.clock.now();
    const held = { _id: new ObjectId(sessionId), refreshTokenHash: this.hashOf(token) };
    const session = await sessions.model.findOne(held).lean();
    const user = session && (await users.load(session.userId));
    if (!session || !user || !admits(session, user, now)) throw invalidToken();

    // Not at each call, since a page may ask many times. Half, for a short SESSION_IDLE_TTL.
    const pauseMs = Math.min(ACTIVITY_PRECISION_MS, platform.settings.SESSION_IDLE_TTL / 2);
    if (addMs(session.lastUsedAt, pauseMs) <= now) {
      const use = [{ $set: usedAt(now, platform.settings) }];
      await sessions.model.updateOne({ ...held, ...liveAt(now) }, use, { updatePipeline: true });
      await noteActivity(users, user, now);
    }
    return { session, user };
  }

  private hashOf(token: string): string {
    return this.services.platform.vault.hash('server-session', token);
  }
}

function invalidToken(): KithError {
  return new KithError(
    'INVALID_TOKEN',
    'This token is not valid, or its session has ended. Sign in again.',
    { field: 'token' },
  );
}
