import { createRemoteJWKSet, errors, jwtVerify, type JWTVerifyGetKey } from 'jose';
import { AuthError, unavailable } from '../auth-error.js';
import { CALL_TIMEOUT_MS, type KithApi } from '../kith-api.js';
import type { Claims } from './auth.js';

interface TokenIssuer {
  issuer: string;
  audience: string;
}

/** Checks that a token is Kith's, by its published keys. */
export class Signatures {
  private readonly keys: JWTVerifyGetKey;
  private expected?: Promise<TokenIssuer>;

  constructor(private readonly kith: KithApi) {
    this.keys = createRemoteJWKSet(new URL(`${kith.url}/.well-known/jwks.json`), {
      // A rotated key signs at once. Even without a pause, jose makes one request at a time.
      cooldownDuration: 0,
      timeoutDuration: CALL_TIMEOUT_MS,
    });
  }

  async check(token: string): Promise<Claims> {
    const { issuer, audience } = await (this.expected ??= this.askForIssuer());
    try {
      const { payload } = await jwtVerify<Claims>(token, this.keyFor, {
        algorithms: ['ES256'],
        typ: 'JWT',
        issuer,
        audience,
        requiredClaims: ['sub', 'sid', 'iat', 'exp', 'roles', 'permissions'],
      });
      return payload;
    } catch (error) {
      if (error instanceof AuthError) throw error;
      throw error instanceof errors.JWTExpired ? expired() : invalid(error);
    }
  }

  /** Keys that cannot be fetched say nothing about the token, and must sign nobody out. */
  private readonly keyFor: JWTVerifyGetKey = async (header, token) => {
    try {
      return await this.keys(header, token);
    } catch (error) {
      const isTokensFault =
        error instanceof errors.JWKSNoMatchingKey ||
        error instanceof errors.JWKSMultipleMatchingKeys;
      throw isTokensFault ? invalid(error) : unavailable(error);
    }
  };

  /** Asked, since a server often reaches Kith at another address than PUBLIC_URL. */
  private async askForIssuer(): Promise<TokenIssuer> {
    const query = 'query KithTokenIssuer { tokenIssuer { issuer audience } }';
    try {
      return (await this.kith.call<{ tokenIssuer: TokenIssuer }>({ query })).tokenIssuer;
    } catch (error) {
      this.expected = undefined;
      throw unavailable(error);
    }
  }
}

export function expired(): AuthError {
  return new AuthError('TOKEN_EXPIRED', 'The access token has expired. Refresh it.');
}

function invalid(cause: unknown): AuthError {
  return new AuthError('UNAUTHENTICATED', 'The access token is not valid.', { cause });
}
