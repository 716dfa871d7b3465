import { readAccessToken, type AccessToken } from './access-token.js';
import { HandlerCalls } from './handler-calls.js';
import type { HostedPages } from './hosted-pages.js';
import { Notes, type TokenStorage } from './notes.js';
import { PendingSignOut } from './pending-sign-out.js';
import { RefreshToken } from './refresh-token.js';
import { Retry } from './retry.js';
import {
  SessionCalls,
  WITH_COOKIE,
  WITHOUT_COOKIE,
  type Tokens,
  type Transport,
} from './session-calls.js';
import { onComingBack, Tabs } from './tabs.js';
import { inAppStorage, inBrowser, ON_APP_SERVER } from './token-place.js';

/** For the reply to a sign-in on another origin to reach the browser. */
const COOKIE_WAIT_MS = 1000;

interface SessionOptions {
  uri: string;
  storage: TokenStorage | undefined;
  handlerUrl: string | undefined;
  fetch: typeof fetch | undefined;
}

/** Holds the access token, in memory alone, and gets the next one. */
export class KithSession {
  /** Undefined until the first refresh has told, and null if nobody is signed in. */
  private token: AccessToken | null | undefined;
  private renewal?: Promise<void>;
  private signOutsUnderWay = 0;
  /** The app has been answered as nobody, before it was known who is signed in. */
  private hasAskedAsNobody = false;
  private readonly hasHandler: boolean;
  private readonly kithCalls: SessionCalls;
  private readonly refreshToken: RefreshToken;
  private readonly pendingSignOut: PendingSignOut;
  private readonly signOutRetry: Retry;
  private readonly tabs: Tabs;
  private readonly listeners = new Set<(userId: string | null) => void>();

  constructor(
    { uri, storage, handlerUrl, fetch }: SessionOptions,
    private readonly pages: HostedPages,
  ) {
    this.hasHandler = Boolean(handlerUrl);
    this.kithCalls = new SessionCalls(uri, fetch);
    const calls = handlerUrl ? new HandlerCalls(handlerUrl, fetch) : this.kithCalls;
    const withoutStorage = handlerUrl ? ON_APP_SERVER : inBrowser(uri);
    const place = storage ? inAppStorage(storage) : withoutStorage;
    const notes = new Notes(storage, uri);
    this.refreshToken = new RefreshToken(place, notes, calls);
    this.pendingSignOut = new PendingSignOut(this.refreshToken, notes, calls);

    this.tabs = new Tabs(`kith:${uri}`, () => this.catchUp());
    this.signOutRetry = new Retry(() => this.catchUp());
    // A page of another origin can change the cookie or end the session, and has no way to say so.
    onComingBack(() => this.token !== undefined && this.catchUp());
  }

  get transport(): Transport {
    return this.refreshToken.isInCookie && !this.hasHandler ? WITH_COOKIE : WITHOUT_COOKIE;
  }

  get userId(): string | null | undefined {
    return this.token && this.token.userId;
  }

  onUserChange(listener: (userId: string | null) => void): () => void {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  }

  async accessToken(): Promise<string | null> {
    const { token } = this;
    const isDue =
      token === undefined || (token ? token.refreshAt <= Date.now() : this.signOutRetry.isNeeded);
    if (isDue) {
      await this.replace(token?.value).catch((error: unknown) => {
        // A refresh ahead of time may fail without harm, and so may one after a sign-out.
        const isHarmless = this.token === null || (token && token.expiresAt > Date.now());
        if (!isHarmless) throw error;
      });
    }
    return this.token?.value ?? null;
  }

  /** For a query to the app's API, whose public data should not need Kith to be up. */
  async accessTokenIfKnown(): Promise<string | null> {
    try {
      return await this.accessToken();
    } catch (error) {
      if (this.token !== undefined) throw error;
      this.hasAskedAsNobody = true;
      return null;
    }
  }

  /** Refreshes, unless `stale` has been replaced by the time that it is this tab's turn. */
  replace(stale: string | undefined): Promise<void> {
    return (this.renewal ??= this.tabs
      .inTurn(async () => {
        if (this.token === undefined || this.token?.value === stale)
          await this.refresh({ isNews: false });
      })
      .finally(() => (this.renewal = undefined)));
  }

  /** The refresh tells an expired token from an ended session. If it fails, the next try repeats it. */
  async afterSocketRefused(token: string): Promise<void> {
    await this.replace(token).catch(() => undefined);
    // A session also ends when a sign-in takes its cookie, and the socket can hear of that first.
    const mayHaveNewCookie = typeof document !== 'undefined' && this.transport === WITH_COOKIE;
    if (this.token === null && mayHaveNewCookie) setTimeout(() => this.catchUp(), COOKIE_WAIT_MS);
  }

  /**
   * Runs a sign-in or sign-out while no tab refreshes, since a late reply to a refresh would put
   * the old session's token back. `outcomeOf` gives null for a sign-out.
   */
  change<Result>(
    send: () => Promise<Result>,
    outcomeOf: (result: Result) => Tokens | null | undefined,
  ): Promise<Result> {
    return this.tabs.inTurn(async () => {
      const result = await send();
      const outcome = outcomeOf(result);
      if (outcome !== undefined) {
        await this.pendingSignOut.drop();
        await this.refreshToken.keep(outcome);
        this.adopt(outcome, { isNews: true });
        this.tabs.tellOthers();
      }
      return result;
    });
  }

  /** Runs the app's sign-out. Unless Kith gives its verdict, the app is signed out all the same. */
  async signOut<Result>(
    send: () => Promise<Result>,
    isVerdict: (result: Result) => boolean,
  ): Promise<Result> {
    if (this.token === null) return send();
    this.signOutsUnderWay += 1;
    let hasVerdict = false;
    try {
      // Noted first, as the app may be closed while it waits for a reply.
      const isOwnNote = await this.pendingSignOut.begin(this.token?.sessionId);
      const result = await send();
      hasVerdict = isVerdict(result);
      if (isOwnNote && hasVerdict) await this.pendingSignOut.drop();
      return result;
    } finally {
      this.signOutsUnderWay -= 1;
      await this.tabs.inTurn(async () => {
        const isPending = await this.pendingSignOut.applyHere();
        if (hasVerdict && !isPending) return;
        this.signOutRetry.failed();
        this.adopt(null, { isNews: true });
        this.tabs.tellOthers();
      });
    }
  }

  /** If this fails, the tab still finds out with its next request. */
  private catchUp(): void {
    this.tabs.inTurn(() => this.refresh({ isNews: true })).catch(() => undefined);
  }

  private async refresh(occasion: { isNews: boolean }): Promise<void> {
    // The app's own sign-out may need a new access token first, as one from everywhere does.
    if (this.signOutsUnderWay === 0 || this.token === null) {
      const isSignedOut = await this.pendingSignOut.applyHere();
      if (isSignedOut) this.adopt(null, { isNews: true });
      await this.pendingSignOut.tellKith().then(
        () => this.signOutRetry.succeeded(),
        () => this.signOutRetry.failed(),
      );
      if (isSignedOut && this.signOutRetry.isNeeded) return;
    }
    const refreshed = await this.refreshToken.swap();
    this.adopt((await this.handedOver(refreshed)) ?? refreshed, occasion);
  }

  /** A stored token gives way to a ticket, since it may be of whoever was here before. */
  private async handedOver(refreshed: Tokens | null): Promise<Tokens | null> {
    // Where the cookie serves, no refresh token need come within reach of scripts.
    if (refreshed && this.refreshToken.isInCookie) await this.pages.dropTicket();
    const tokens = await this.pages.redeemTicket(
      (ticket, verifier) => this.kithCalls.redeem(ticket, verifier, refreshed),
      { isSignedIn: refreshed !== null },
    );
    if (!tokens) return null;
    await this.refreshToken.keep(tokens);
    this.tabs.tellOthers();
    return tokens;
  }

  /** To learn at the start who is signed in is no change, unless it comes as news. */
  private adopt(tokens: Tokens | null, { isNews }: { isNews: boolean }): void {
    const before = this.token === undefined && this.hasAskedAsNobody ? null : this.userId;
    this.token = tokens && readAccessToken(tokens.accessToken);
    const userId = this.token?.userId ?? null;
    if ((isNews || before !== undefined) && before !== userId) {
      for (const listener of Array.from(this.listeners)) listener(userId);
    }
  }
}
