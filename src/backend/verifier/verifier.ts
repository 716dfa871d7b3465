import { AuthError } from '../auth-error.js';
import { KithApi } from '../kith-api.js';
import { AccessFeed } from './access-feed.js';
import type { Auth } from './auth.js';
import { Callers } from './callers.js';
import { Doubts } from './doubts.js';
import { fetchPublicUsers, type PublicUser } from './public-users.js';

export interface VerifierOptions {
  /** Where this server reaches Kith. */
  url: string;
  /** Any API key. It needs no permission. */
  apiKey: string;
  /** How many tokens it remembers, and how many changed users. 10,000 by default. */
  capacity?: number;
  /** Hears once of each outage of the socket. By default it warns on the console. */
  onError?: (error: Error) => void;
}

export interface Verifier {
  /** Null without a header. Throws an `AuthError` for a bad one, and for a blocked user. */
  verify(
    authorizationHeader: string | null | undefined,
    options?: { allowBlocked?: boolean },
  ): Promise<Auth | null>;
  /** Names and pictures, in the order asked, with null for an unknown id. */
  publicUsers(ids: readonly string[]): Promise<(PublicUser | null)[]>;
  /** For a health check. While `isLive` is false, each request costs a call to Kith. */
  status(): { isLive: boolean; tokens: number; changedUsers: number };
  /** Ends the socket, which would keep the process running. */
  close(): Promise<void>;
}

export function createVerifier({
  url,
  apiKey,
  capacity = 10_000,
  onError = ({ message }) => console.warn(message),
}: VerifierOptions): Verifier {
  const kith = new KithApi(url);
  if (!/^kith_[\w-]+$/.test(apiKey))
    throw new TypeError('`apiKey` must be an API key. Make one with: kith api-keys create NAME');
  if (!Number.isInteger(capacity) || capacity < 1)
    throw new TypeError('`capacity` must be a whole number, from 1.');

  const doubts = new Doubts(capacity);
  const feed = new AccessFeed(kith.url, apiKey, {
    onChanges: (changes) => doubts.note(changes),
    onError,
  });
  const callers = new Callers(kith, feed, doubts, capacity);

  return {
    async verify(header, options) {
      if (!header) return null;
      const auth = await callers.holderOf(bearerIn(header));
      if (!auth) throw new AuthError('UNAUTHENTICATED', 'This session has ended. Sign in again.');
      if (auth.claims.blocked && !options?.allowBlocked)
        throw new AuthError('ACCOUNT_BLOCKED', 'This account is blocked, and cannot do this.');
      return auth;
    },
    publicUsers: (ids) => fetchPublicUsers(kith, apiKey, ids),
    status: () => ({
      isLive: feed.isLive,
      tokens: callers.tokenCount,
      changedUsers: doubts.userCount,
    }),
    close: () => Promise.resolve(feed.close()),
  };
}

function bearerIn(header: string): string {
  const token = /^\s*bearer +(\S+)\s*$/i.exec(header)?.[1];
  if (token) return token;
  throw new AuthError('UNAUTHENTICATED', 'Send the header as Authorization: Bearer <accessToken>.');
}
