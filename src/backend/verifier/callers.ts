import { LRUCache } from 'lru-cache';
import { AuthError, unavailable } from '../auth-error.js';
import { isRefusal, type KithApi } from '../kith-api.js';
import type { AccessFeed } from './access-feed.js';
import { authOf, type Auth, type Claims } from './auth.js';
import type { Doubts } from './doubts.js';
import { expired, Signatures } from './signatures.js';

const QUERY = 'query KithAccess { myAccess { roles permissions isBlocked validUntil } }';

interface Access {
  roles: string[];
  permissions: string[];
  isBlocked: boolean;
  validUntil: string;
}

/** What Kith said of a token, or is about to. Null if its session has ended. */
interface Answer {
  auth: Promise<Auth | null>;
  askedAtRevision: number;
  validUntil: number;
}

interface KnownToken {
  asSigned: Auth;
  answer?: Answer;
}

/** Finds who holds a token: by the token itself while nothing casts doubt on it, else by asking Kith. */
export class Callers {
  private readonly signatures: Signatures;
  private readonly tokens: LRUCache<string, KnownToken>;

  constructor(
    private readonly kith: KithApi,
    private readonly feed: AccessFeed,
    private readonly doubts: Doubts,
    mostTokens: number,
  ) {
    this.signatures = new Signatures(kith);
    this.tokens = new LRUCache({ max: mostTokens });
  }

  get tokenCount(): number {
    return this.tokens.size;
  }

  /** Null if the token's session has ended. */
  async holderOf(token: string): Promise<Auth | null> {
    const known = this.tokens.get(token) ?? (await this.learn(token));
    const { userId, claims } = known.asSigned;
    if (claims.exp * 1000 <= Date.now()) throw expired();
    if (!this.feed.isLive) return this.ask(token, known).auth;

    const { answer } = known;
    // A block can run out, and no message tells of that.
    if (!answer && !claims.blocked && !this.doubts.touchToken(userId, claims.iat * 1000))
      return known.asSigned;
    const isAnswered =
      answer &&
      answer.validUntil > Date.now() &&
      !this.doubts.touchAnswer(userId, answer.askedAtRevision);
    return isAnswered ? answer.auth : this.ask(token, known).auth;
  }

  private async learn(token: string): Promise<KnownToken> {
    const asSigned = authOf(await this.signatures.check(token));
    const known = this.tokens.get(token) ?? { asSigned };
    this.tokens.set(token, known);
    return known;
  }

  private ask(token: string, known: KnownToken): Answer {
    const answer: Answer = {
      // Taken before the call, so that a change during it counts against the answer.
      askedAtRevision: this.doubts.revision,
      validUntil: Infinity,
      auth: this.kith.call<{ myAccess: Access }>({ query: QUERY, bearer: token }).then(
        ({ myAccess }) => {
          answer.validUntil = Date.parse(myAccess.validUntil);
          return authOf(claimsWith(myAccess, known.asSigned.claims));
        },
        (error: unknown) => {
          if (isRefusal(error, 'UNAUTHENTICATED')) return null;
          answer.validUntil = 0;
          if (isRefusal(error, 'TOKEN_EXPIRED')) throw expired();
          throw error instanceof AuthError ? error : unavailable(error);
        },
      ),
    };
    return (known.answer = answer);
  }
}

function claimsWith({ roles, permissions, isBlocked }: Access, signed: Claims): Claims {
  const claims = { ...signed, roles, permissions };
  delete claims.blocked;
  return isBlocked ? { ...claims, blocked: true } : claims;
}
