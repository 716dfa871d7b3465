import type DataLoader from 'dataloader';
import { KithError } from '../../platform/errors.js';
import type { Platform } from '../../platform/platform.js';
import { addMs } from '../../platform/time.js';
import type { ApiKey } from '../access/api-key.js';
import type { Viewer } from '../access/context.js';
import { ImpersonationEnded } from '../access/impersonation.js';
import type { Roles } from '../access/roles.js';
import { API_KEY_PREFIX, type ApiKeys } from '../api-keys/api-keys.js';
import { sessionEnded } from '../users/users.js';
import type { AccessTokens, SessionRef } from './access-tokens.js';
import { endOfImpersonation } from './impersonation-terms.js';
import { admits, hasTwoFactors } from './session.js';
import { viewerRecordsLoader, type ViewerRecords } from './viewer-records.js';

/** Turns an Authorization header into a viewer. Every request that has one passes through here. */
export class Authenticator {
  private readonly records: DataLoader<SessionRef, ViewerRecords>;

  constructor(
    private readonly platform: Platform,
    private readonly accessTokens: AccessTokens,
    private readonly apiKeys: ApiKeys,
    private readonly roles: Roles,
  ) {
    this.records = viewerRecordsLoader(platform.database);
  }

  /** An API key is checked too, but it is no viewer. */
  async fromHeader(header: string | undefined): Promise<Viewer | undefined> {
    const token = bearerIn(header);
    if (token === undefined) return undefined;
    if (!token.startsWith(API_KEY_PREFIX))
      return this.fromSession(await this.accessTokens.verify(token));
    await this.apiKeys.verify(token);
    return undefined;
  }

  async keyFromHeader(header: string | undefined): Promise<ApiKey | undefined> {
    const token = bearerIn(header);
    return token?.startsWith(API_KEY_PREFIX) ? this.apiKeys.verify(token) : undefined;
  }

  /** Reads session and user anew, so that a sign-out or a ban holds at once on every instance. */
  async fromSession(ref: SessionRef & { isImpersonation?: boolean }): Promise<Viewer> {
    const records = await this.records.load(ref);
    const { session, user } = records;
    if (session?.actorId && session.actorSessionId) {
      const staff = await this.records.load({
        userId: session.actorId,
        sessionId: session.actorSessionId,
      });
      if (endOfImpersonation(this.platform, this.roles, records, staff))
        throw new ImpersonationEnded();
    }
    const now = this.platform.clock.now();
    if (!session || !user || !admits(session, user, now))
      throw ref.isImpersonation ? new ImpersonationEnded() : sessionEnded();
    return {
      user,
      impersonatorId: session.actorId,
      sessionId: ref.sessionId,
      sessionExpiresAt: session.expiresAt,
      evidence: session,
      isTwoFactor: hasTwoFactors(session),
      isFresh:
        !session.actorId && addMs(session.authTime, this.platform.settings.FRESH_SESSION_TTL) > now,
    };
  }
}

function bearerIn(header: string | undefined): string | undefined {
  if (!header) return undefined;
  const token = /^\s*bearer +(\S+)\s*$/i.exec(header)?.[1];
  if (token) return token;
  throw new KithError('UNAUTHENTICATED', 'Send the header as Authorization: Bearer <accessToken>.');
}
