import type { ClientInfo } from '../../platform/client-info.js';
import type { ObjectId } from '../../platform/database/object-id.js';
import { badInput, KithError } from '../../platform/errors.js';
import type { Platform } from '../../platform/platform.js';
import type { AuditEntry } from '../audit/audit-log.js';
import type { User } from '../users/user.js';
import type { Users } from '../users/users.js';
import { noteActivity, usedAt } from './activity.js';
import { currentTokenFor, REFRESH_FIELDS, withRetired } from './refresh-grace.js';
import type { SessionEnder } from './session-ender.js';
import { admits, liveAt, type Session } from './session.js';
import type { Sessions, SessionWithToken } from './sessions.js';

const ATTEMPTS_KEPT = 20;
const ATTEMPT_ID = /^[\w-]{22,128}$/;
const FEWEST_DIFFERENT_CHARACTERS = 6;

interface Attempt {
  sessionId: ObjectId;
  token: string;
  attemptId: string | undefined;
}

/** Swaps a refresh token for its successor, and ends a session whose old token comes back. */
export class Refresher {
  constructor(
    private readonly platform: Platform,
    private readonly sessions: Sessions,
    private readonly users: Users,
    private readonly ender: SessionEnder,
  ) {}

  async refresh(
    token: string,
    attemptId: string | undefined,
    client: ClientInfo,
  ): Promise<SessionWithToken & { user: User }> {
    if (attemptId !== undefined) assertLooksRandom(attemptId);
    const sessionId = this.sessions.refreshTokens.sessionIdOf(token);
    if (!sessionId) throw invalidToken();
    const attempt = { sessionId, token, attemptId };
    const renewed = (await this.rotate(attempt)) ?? (await this.repeat(attempt, client));
    const user = await this.users.load(renewed.session.userId);
    const now = this.platform.clock.now();
    if (!user || !admits(renewed.session, user, now)) throw invalidToken();
    await noteActivity(this.users, user, now);
    return { ...renewed, user };
  }

  private async rotate({
    sessionId,
    token,
    attemptId,
  }: Attempt): Promise<SessionWithToken | undefined> {
    const { refreshTokens, model } = this.sessions;
    const { settings } = this.platform;
    const now = this.platform.clock.now();
    const hash = refreshTokens.hash(token);
    const generation = refreshTokens.generationOf(token);
    const refreshToken = refreshTokens.atGeneration(token, generation + 1);
    const rotation = {
      refreshTokenHash: refreshTokens.hash(refreshToken),
      refreshCount: generation + 1,
      retiredTokens: withRetired(generation, now, settings.REFRESH_GRACE),
      // Earlier attempts are over: their answer has arrived somewhere, as it is being used.
      refreshAttempts: attemptId ? [refreshTokens.hashAttempt(token, attemptId)] : [],
      ...usedAt(now, settings),
    };
    const session = await model
      .findOneAndUpdate(
        { _id: sessionId, refreshTokenHash: hash, ...liveAt(now) },
        [{ $set: rotation }],
        {
          returnDocument: 'after',
          updatePipeline: true,
        },
      )
      .lean();
    return session ? { session, refreshToken } : undefined;
  }

  /** Serves a token that is replaced already, as parallel tabs and lost replies need. */
  private async repeat(attempt: Attempt, client: ClientInfo): Promise<SessionWithToken> {
    const { sessionId, token, attemptId } = attempt;
    const { refreshTokens, model } = this.sessions;
    const session = await model
      .findOne({ _id: sessionId, ...liveAt(this.platform.clock.now()) })
      .select(REFRESH_FIELDS)
      .lean();
    // One without a token is being ended, and its holder has done nothing wrong.
    if (!session?.refreshTokenHash) throw invalidToken();

    const refreshToken = currentTokenFor(this.platform, refreshTokens, session, token, attemptId);
    if (!refreshToken) {
      await this.endForReuse(session, client);
      throw invalidToken();
    }
    if (attemptId) await this.noteAttempt(session, refreshTokens.hashAttempt(token, attemptId));
    return { session, refreshToken };
  }

  /** This reply can be lost too. A full list stays as it is, so that nobody is pushed out of it. */
  private async noteAttempt({ _id, refreshTokenHash }: Session, hash: string): Promise<void> {
    await this.sessions.model.updateOne(
      { _id, refreshTokenHash, [`refreshAttempts.${ATTEMPTS_KEPT - 1}`]: { $exists: false } },
      { $addToSet: { refreshAttempts: hash } },
    );
  }

  private endForReuse({ _id, userId }: Session, client: ClientInfo): Promise<void> {
    const details = { sessionId: _id.toString() };
    const entry: AuditEntry = { type: 'session.token_reused', userId, client, details };
    return this.ender.end(userId, [_id], 'token_reused', entry);
  }
}

/** Catches a counter or a placeholder. A thief has one guess, as a wrong id ends the session. */
function assertLooksRandom(attemptId: string): void {
  if (ATTEMPT_ID.test(attemptId) && new Set(attemptId).size >= FEWEST_DIFFERENT_CHARACTERS) return;
  throw badInput(
    'attemptId',
    'Use a random id of 22 to 128 letters, digits, dashes or underscores, such as a UUID.',
  );
}

function invalidToken(): KithError {
  return new KithError(
    'INVALID_TOKEN',
    'This refresh token is not valid, or its session has ended. Sign in again.',
  );
}
