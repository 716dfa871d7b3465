import { decodeJwt } from 'jose';
import { USER_DETAILS, type SignedInUser, type UserDetails } from '../../client/user.js';
import { isRefusal, type KithApi } from '../kith-api.js';
import type { Claims } from '../verifier/auth.js';

const OPEN = `mutation KithOpen($ticket: String!, $verifier: String!) {
  openServerSession(ticket: $ticket, verifier: $verifier)
}`;
const RESUME = `mutation KithResume($token: String!) {
  resumeServerSession(token: $token) { user { ${USER_DETAILS} } tokens { accessToken } }
}`;
const SIGN_OUT = 'mutation KithSignOut { signOut }';

export interface ServerSession {
  user: SignedInUser;
  /** For calls to Kith and to your own API, in the user's name. */
  accessToken: string;
}

interface Resumed {
  resumeServerSession: { user: UserDetails; tokens: { accessToken: string } };
}

/** The calls to Kith about sessions that this server holds. */
export class ServerSessions {
  constructor(private readonly kith: KithApi) {}

  /** Gives the token for the cookie, or null if the ticket is refused. */
  async open(ticket: string, verifier: string): Promise<string | null> {
    const data = await this.kith
      .call<{ openServerSession: string }>({ query: OPEN, variables: { ticket, verifier } })
      .catch(nullIfEnded);
    return data && data.openServerSession;
  }

  async resume(token: string | undefined): Promise<ServerSession | null> {
    if (!token) return null;
    const data = await this.kith
      .call<Resumed>({ query: RESUME, variables: { token } })
      .catch(nullIfEnded);
    if (!data) return null;
    const { user, tokens } = data.resumeServerSession;
    const { accessToken } = tokens;
    // It has just come from Kith, and lists what this session may do.
    const { roles, permissions, blocked = false } = decodeJwt<Claims>(accessToken);
    return { user: { ...user, roles, permissions, isBlocked: blocked }, accessToken };
  }

  async end(token: string | undefined): Promise<void> {
    const session = await this.resume(token);
    if (session) await this.kith.call({ query: SIGN_OUT, bearer: session.accessToken });
  }
}

/** Only this code means signed out. An outage must not. */
function nullIfEnded(error: unknown): null {
  if (isRefusal(error, 'INVALID_TOKEN')) return null;
  throw error;
}
