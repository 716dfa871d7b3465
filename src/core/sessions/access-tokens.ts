import { errors, jwtVerify, SignJWT, type JWK } from 'jose';
import { LRUCache } from 'lru-cache';
import { isTokenFault } from '../../platform/crypto/token-fault.js';
import { ObjectId } from '../../platform/database/object-id.js';
import { KithError } from '../../platform/errors.js';
import type { Platform } from '../../platform/platform.js';
import { addMs, SECOND, unixSeconds } from '../../platform/time.js';
import { ImpersonationEnded } from '../access/impersonation.js';
import { KITH_PERMISSIONS, type Roles } from '../access/roles.js';
import {
  bytesOf,
  describeExcess,
  MOST_GRANT_BYTES,
  type TokenGrants,
} from '../access/token-size.js';
import { blockOn } from '../users/standing.js';
import type { User } from '../users/user.js';
import type { CustomClaims } from './custom-claims.js';
import { hasTwoFactors, type Session } from './session.js';
import { ALGORITHM, type SigningKeys } from './signing-keys.js';

const TOKEN_TYPE = 'JWT';
const TOKENS_REMEMBERED = 10_000;

export interface SessionRef {
  userId: ObjectId;
  sessionId: ObjectId;
}

interface VerifiedToken extends SessionRef {
  isImpersonation: boolean;
  kid: string | undefined;
  expiresAt: Date;
}

export class AccessTokens {
  /** Saves the signature check alone. Expiry, key and session are checked every time. */
  private readonly verified = new LRUCache<string, VerifiedToken>({ max: TOKENS_REMEMBERED });
  readonly issuer: string;
  readonly audience: string;

  constructor(
    private readonly platform: Platform,
    private readonly keys: SigningKeys,
    private readonly roles: Roles,
    private readonly customClaims: CustomClaims,
  ) {
    this.issuer = platform.settings.PUBLIC_URL;
    this.audience = platform.settings.TOKEN_AUDIENCE ?? this.issuer;
  }

  async sign(
    user: User,
    session: Session,
  ): Promise<{ accessToken: string; accessTokenExpiresAt: Date }> {
    const { kid, key } = await this.keys.forSigning();
    const now = this.platform.clock.now();
    const { actorId } = session;
    // An impersonation has this one token, for as long as it lasts.
    const expiry = unixSeconds(
      actorId ? session.expiresAt : addMs(now, this.platform.settings.ACCESS_TOKEN_TTL),
    );
    const grants = this.grantsThatFit(user, session);
    const claims = {
      ...(await this.customClaims.of(user, grants)),
      sid: session._id.toString(),
      ...grants,
      ...(blockOn(user, now) && { blocked: true, permissions: [] }),
      ...(actorId && { act: { sub: actorId.toString() } }),
      amr: session.amr,
      auth_time: unixSeconds(session.authTime),
    };
    const accessToken = await new SignJWT(claims)
      .setProtectedHeader({ alg: ALGORITHM, typ: TOKEN_TYPE, kid })
      .setIssuer(this.issuer)
      .setAudience(this.audience)
      .setSubject(user._id.toString())
      .setIssuedAt(now)
      .setExpirationTime(expiry)
      .sign(key);
    return { accessToken, accessTokenExpiresAt: new Date(expiry * SECOND) };
  }

  async verify(token: string): Promise<VerifiedToken> {
    const verified = this.verified.get(token) ?? (await this.checkSignature(token));
    if (verified.expiresAt <= this.platform.clock.now()) throw expired(verified.isImpersonation);
    if (!this.keys.find(verified.kid)) throw invalid();
    return verified;
  }

  /** The role table can grow under a user with several roles, who must still be able to sign in. */
  private grantsThatFit(user: User, session: Session): TokenGrants {
    const grants = this.roles.grantsIn(user, {
      isTwoFactor: hasTwoFactors(session),
      impersonatorId: session.actorId,
    });
    if (bytesOf(grants) <= MOST_GRANT_BYTES) return grants;
    this.platform.log.warn(
      { userId: user._id.toString() },
      `A user holds ${describeExcess(grants)} Their token lists only Kith's own permissions.`,
    );
    const permissions = KITH_PERMISSIONS.filter((own) => grants.permissions.includes(own));
    return { roles: grants.roles, permissions };
  }

  private async checkSignature(token: string): Promise<VerifiedToken> {
    try {
      const { payload, protectedHeader } = await jwtVerify<{
        sid: string;
        sub: string;
        exp: number;
      }>(token, ({ kid }) => this.keyFor(kid), {
        algorithms: [ALGORITHM],
        typ: TOKEN_TYPE,
        issuer: this.issuer,
        audience: this.audience,
        requiredClaims: ['sub', 'sid', 'exp'],
        currentDate: this.platform.clock.now(),
      });
      const verified = {
        userId: new ObjectId(payload.sub),
        sessionId: new ObjectId(payload.sid),
        isImpersonation: 'act' in payload,
        kid: protectedHeader.kid,
        expiresAt: new Date(payload.exp * SECOND),
      };
      this.verified.set(token, verified);
      return verified;
    } catch (error) {
      if (error instanceof errors.JWTExpired) throw expired('act' in error.payload);
      throw isTokenFault(error) ? invalid() : error;
    }
  }

  private async keyFor(kid: string | undefined): Promise<JWK> {
    // Twice, since the first reload may join one that began before the key was made.
    if (!this.keys.find(kid)) await this.keys.reload();
    if (!this.keys.find(kid)) await this.keys.reload();
    const key = this.keys.find(kid);
    if (!key) throw invalid();
    return key;
  }
}

function expired(isImpersonation: boolean): KithError {
  if (isImpersonation) return new ImpersonationEnded();
  return new KithError(
    'TOKEN_EXPIRED',
    'The access token has expired. Call refreshSession for a new one.',
  );
}

function invalid(): KithError {
  return new KithError('UNAUTHENTICATED', 'The access token is not valid. Sign in again.');
}
