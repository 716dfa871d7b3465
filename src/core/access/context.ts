import type { ClientInfo } from '../../platform/client-info.js';
import type { Transaction } from '../../platform/database/database.js';
import type { ObjectId } from '../../platform/database/object-id.js';
import { ignoreRefusal } from '../../platform/errors.js';
import type * as contract from '../contract/callers.js';
import type { User } from '../users/user.js';
import type { ApiKey } from './api-key.js';

/** How a user proved who they are. */
export interface Evidence {
  method: string;
  amr: string[];
  authTime: Date;
}

/** A signed-in user, as the database had them when the request arrived. */
export interface Viewer extends contract.Viewer {
  user: User;
  sessionId: ObjectId;
  sessionExpiresAt: Date;
  evidence: Evidence;
  /** Signed in within FRESH_SESSION_TTL. */
  isFresh: boolean;
}

/** A staff member or an API key, acting by permission. */
export interface Actor extends contract.Actor {
  permissions: string[];
  client: ClientInfo;
  /** The staff member, or the one whom the key goes back to. */
  originId?: ObjectId;
  /** When the key stops working. */
  expiresAt?: Date;
  /**
   * Begin each transaction of `manage_users` and `manage_system` with it. It refuses an actor who
   * has lost rights since the request began, and makes a later loss wait for the commit.
   */
  lock(tx: Transaction): Promise<void>;
  /** Refuses a key what its maker could not do to herself. `granted` is what `target` is to get. */
  assertMayChange(target: User, granted?: string[]): void;
}

export interface RefreshCookie {
  /** Whether the request has the header `Kith-Refresh: cookie`. */
  isAskedFor: boolean;
  read(): string | undefined;
  write(refreshToken: string, lifetimeMs: number): void;
  clear(): void;
}

/** For a caller that is no HTTP request. */
export const NO_COOKIE: RefreshCookie = {
  isAskedFor: false,
  read: () => undefined,
  write: () => undefined,
  clear: () => undefined,
};

export interface RequestContext {
  requestId: string;
  client: ClientInfo;
  refreshCookie: RefreshCookie;
  /** The header `Kith-Sign-In: again`: a sign-in may only be that of the caller. */
  isSignInAgain?: boolean;
  /** The header `Kith-Captcha`. */
  captchaAnswer?: string;
  /** Asks the database anew. Undefined without a token, and an error for a bad one. */
  authenticate(): Promise<Viewer | undefined>;
  /** The same for an API key. */
  authenticateKey(): Promise<ApiKey | undefined>;
  /** Set once a rule has let a user through. */
  viewer?: Viewer;
  /** Set once `@AllowPermission` has let the caller through. */
  actor?: Actor;
  /** The session that this request acts in, or has just opened. */
  currentSessionId?: ObjectId;
}

/** For operations that need no token: a stale one must not break them. */
export function viewerIfAny(context: RequestContext): Promise<Viewer | undefined> {
  return context.authenticate().catch(ignoreRefusal);
}

/** The subject of a limit per sign-in. Unlike the session's id, it outlasts a change of password. */
export function signInOf({ user, evidence }: Viewer): string {
  return `${user._id.toString()}:${evidence.authTime.getTime()}`;
}
