// It reaches no other package's types, so that its declarations compile in any app.
import type { Hooks } from '../core/sign-up/hooks.js';

export interface TestKithOptions {
  /** Kith's environment variables, such as APP_URL or PORT. The process's own are not read. */
  settings?: Record<string, string | number | boolean | undefined>;
  /** What the file of KITH_CONFIG would hold. */
  config?: Record<string, unknown>;
  hooks?: Hooks;
  /** The app's own, each a `Feature` as `startKith` takes it. */
  features?: readonly object[];
  /** A replica set to use in place of an embedded one. Kith adds a database, and drops it at `stop`. */
  mongodbUri?: string;
}

export interface TestKith {
  /** Such as `http://localhost:41234`. The API is at `${url}/graphql`. */
  readonly url: string;
  /** An API key with all of Kith's own permissions. */
  readonly apiKey: string;
  readonly inbox: TestInbox;
  /** Signs a user up and in, with a verified email and without a mail. */
  createUser: (details?: TestUserDetails) => Promise<TestUser>;
  /** Stops Kith and removes its data. Calling it again is harmless. */
  stop: () => Promise<void>;
}

export interface TestUserDetails {
  /** By default a new address at example.com. */
  email?: string;
  firstName?: string;
  lastName?: string;
  username?: string;
  /** By default the user has none. */
  password?: string;
  /** By default the role that a sign-up gives. */
  roles?: string[];
  permissions?: string[];
  /** The `referralCode` of the user who invited this one. */
  referralCode?: string;
  /** Custom fields, also those that only staff write. None is required here. */
  custom?: Record<string, unknown>;
  /** Whether the user's sessions count as having a second factor, as MFA_REQUIRED_ROLES asks. */
  twoFactor?: boolean;
}

export interface TestUser {
  readonly id: string;
  readonly email: string;
  /** The user's own code, with which to invite others. */
  readonly referralCode: string;
  readonly accessToken: string;
  readonly refreshToken: string;
  /** Opens a new session, and gives its cookie to the browser. */
  signInBrowser: (context: CookieJar) => Promise<void>;
  /** Opens a new session, and gives its cookie, for a driver without `addCookies`. */
  createCookie: () => Promise<SessionCookie>;
}

/** Such as Playwright's `BrowserContext`. */
export interface CookieJar {
  addCookies(cookies: SessionCookie[]): unknown;
}

export interface SessionCookie {
  name: string;
  value: string;
  domain: string;
  path: string;
  httpOnly: boolean;
  secure: boolean;
  sameSite: 'Strict' | 'Lax' | 'None';
}

/** Holds mail and SMS. `to` is an email or a phone number. */
export interface TestInbox {
  /** The messages to an address, newest first, once all that Kith has queued has arrived. */
  messages: (to: string) => Promise<TestMessage[]>;
  /** Waits for a code that is newer than the last one that it gave for this address. */
  nextCode: (to: string, options?: WaitOptions) => Promise<string>;
  /** The same for a link that signs in, resets a password or undoes a change. */
  nextLink: (to: string, options?: WaitOptions) => Promise<string>;
}

export interface TestMessage {
  to: string;
  subject: string;
  text: string;
  html: string;
}

export interface WaitOptions {
  /** 4000 by default, which is within the time that most runners give a test. */
  timeoutMs?: number;
}
