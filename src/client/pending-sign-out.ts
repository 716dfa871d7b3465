import { readAccessToken } from './access-token.js';
import type { Notes } from './notes.js';
import type { RefreshToken } from './refresh-token.js';
import type { Calls } from './session-calls.js';

const SIGN_IN_TIME_PRECISION_MS = 1000;

/** A sign-out that Kith has not confirmed. It holds on this device, and reaches Kith when it can. */
export class PendingSignOut {
  constructor(
    private readonly refreshToken: RefreshToken,
    private readonly notes: Notes,
    private readonly calls: Calls,
  ) {}

  /** False if there is nothing to sign out of, or a sign-out is pending already. */
  async begin(sessionId: string | undefined): Promise<boolean> {
    if (!this.refreshToken.isInCookie && !(await this.refreshToken.stored())) return false;
    if (await this.notes.read('signOut')) return false;
    await this.notes.write('signOut', { at: Date.now(), sessionId });
    return true;
  }

  async drop(): Promise<void> {
    await this.notes.write('signOut', undefined);
  }

  /** Gives up the refresh token if a sign-out is pending, and tells whether one is. */
  async applyHere(): Promise<boolean> {
    if (!(await this.notes.read('signOut'))) return false;
    // Only Kith can remove the cookie. Until then the note keeps every tab from using it.
    if (this.refreshToken.isInCookie) return true;

    const token = await this.refreshToken.stored();
    const abandoned = (await this.notes.read('abandonedTokens')) ?? [];
    if (token) await this.notes.write('abandonedTokens', [...abandoned, token]);
    await this.refreshToken.keep(null);
    await this.drop();
    return true;
  }

  /** Ends the sessions at Kith, if there are any to end. Throws if that fails. */
  async tellKith(): Promise<void> {
    await this.endAbandoned();
    if (this.refreshToken.isInCookie) await this.endCookie();
  }

  private async endAbandoned(): Promise<void> {
    const abandoned = await this.notes.read('abandonedTokens');
    if (!abandoned) return;
    for (const token of abandoned) await this.calls.signOut(token);
    await this.notes.write('abandonedTokens', undefined);
  }

  private async endCookie(): Promise<void> {
    const signOut = await this.notes.read('signOut');
    if (!signOut) return;
    const { at, sessionId } = signOut;
    if (!sessionId || !(await this.hasSignedInSince(at, sessionId))) await this.calls.signOut();
    await this.drop();
  }

  /** A page of another origin shares the cookie but not the note, and may have signed in anew. */
  private async hasSignedInSince(time: number, endedSessionId: string): Promise<boolean> {
    const tokens = await this.refreshToken.swap();
    if (!tokens) return false;
    const { sessionId, signedInAt } = readAccessToken(tokens.accessToken);
    return sessionId !== endedSessionId && signedInAt + SIGN_IN_TIME_PRECISION_MS >= time;
  }
}
