import { CombinedGraphQLErrors } from '@apollo/client';
import type { FormattedExecutionResult } from 'graphql';
import { kithErrorOf } from './errors.js';

export const CALL_TIMEOUT_MS = 15_000;

const REFRESH = `mutation KithRefresh($refreshToken: String, $attemptId: String) {
  refreshSession(refreshToken: $refreshToken, attemptId: $attemptId) {
    tokens { accessToken refreshToken }
  }
}`;
const SIGN_OUT = `mutation KithSignOut($refreshToken: String) {
  signOut(refreshToken: $refreshToken)
}`;
const REDEEM = `mutation KithRedeem($ticket: String!, $verifier: String!) {
  signInWithTicket(ticket: $ticket, verifier: $verifier) {
    tokens { accessToken refreshToken }
  }
}`;

export interface Tokens {
  accessToken: string;
  refreshToken: string | null;
}

/** What each request needs for the refresh token to travel as it should. */
export interface Transport {
  credentials: RequestCredentials;
  headers: Record<string, string>;
}

export const WITH_COOKIE: Transport = {
  credentials: 'include',
  headers: { 'kith-refresh': 'cookie' },
};
export const WITHOUT_COOKIE: Transport = { credentials: 'omit', headers: {} };

/** The calls that the client makes by itself. Without a `refreshToken` they use the cookie. */
export interface Calls {
  /** Null if the session has ended. */
  refresh(refreshToken: string | undefined, attemptId: string): Promise<Tokens | null>;
  signOut(refreshToken?: string): Promise<void>;
}

/** Makes them to Kith. */
export class SessionCalls implements Calls {
  constructor(
    private readonly uri: string,
    private readonly customFetch: typeof fetch | undefined,
  ) {}

  refresh(refreshToken: string | undefined, attemptId: string): Promise<Tokens | null> {
    const reply = this.post(REFRESH, { refreshToken, attemptId }, transportFor(refreshToken));
    return tokensIn(reply, 'refreshSession');
  }

  /** Null if the ticket is refused. Its session replaces that of `previous`. */
  redeem(ticket: string, verifier: string, previous: Tokens | null): Promise<Tokens | null> {
    const authorization = previous ? `Bearer ${previous.accessToken}` : '';
    const transport = { ...WITHOUT_COOKIE, headers: { authorization } };
    return tokensIn(this.post(REDEEM, { ticket, verifier }, transport), 'signInWithTicket');
  }

  async signOut(refreshToken?: string): Promise<void> {
    await this.post(SIGN_OUT, { refreshToken }, transportFor(refreshToken));
  }

  private post(query: string, variables: object, transport: Transport): Promise<unknown> {
    return withDeadline(async (signal) => {
      const reply = await (this.customFetch ?? fetch)(this.uri, {
        method: 'POST',
        credentials: transport.credentials,
        headers: { ...transport.headers, 'content-type': 'application/json' },
        body: JSON.stringify({ query, variables }),
        signal,
      });
      const result = (await reply.json()) as FormattedExecutionResult;
      if (!result.data) throw new CombinedGraphQLErrors(result);
      return result.data;
    });
  }
}

/** React Native and older Safari have no `AbortSignal.timeout`. */
export async function withDeadline<Result>(
  call: (signal: AbortSignal) => Promise<Result>,
): Promise<Result> {
  const abort = new AbortController();
  const deadline = setTimeout(() => abort.abort(), CALL_TIMEOUT_MS);
  try {
    return await call(abort.signal);
  } finally {
    clearTimeout(deadline);
  }
}

function transportFor(refreshToken: string | undefined): Transport {
  return refreshToken ? WITHOUT_COOKIE : WITH_COOKIE;
}

async function tokensIn(reply: Promise<unknown>, field: string): Promise<Tokens | null> {
  try {
    return ((await reply) as Record<string, { tokens: Tokens }>)[field]?.tokens ?? null;
  } catch (error) {
    // Only this code ends a session. An outage must not sign anyone out.
    if (kithErrorOf(error)?.code === 'INVALID_TOKEN') return null;
    throw error;
  }
}
