import type { Notes } from './notes.js';
import type { Calls, Tokens } from './session-calls.js';
import type { TokenPlace } from './token-place.js';

const ATTEMPT_ID_BYTES = 24;

/** The refresh token, in storage or else in a cookie, where scripts cannot see it. */
export class RefreshToken {
  constructor(
    private readonly place: TokenPlace,
    private readonly notes: Notes,
    private readonly calls: Calls,
  ) {}

  get isInCookie(): boolean {
    return this.place.isCookie();
  }

  async stored(): Promise<string | undefined> {
    return (await this.place.read()) || undefined;
  }

  /** Swaps it for new tokens. Null if there is no session. */
  async swap(): Promise<Tokens | null> {
    const token = await this.stored();
    if (!token && !this.isInCookie) return null;

    // With the same id, Kith repeats a reply that was lost, where it would else suspect a thief.
    const attemptId = (await this.notes.read('refreshAttempt')) ?? newAttemptId();
    await this.notes.write('refreshAttempt', attemptId);
    const tokens = await this.calls.refresh(token, attemptId);
    // A lock can reach this tab before another tab's write does. What that stored must stay.
    const latest = await this.stored();
    if (latest !== token && latest !== tokens?.refreshToken) return this.swap();
    await this.keep(tokens);
    return tokens;
  }

  /** Null forgets it. */
  async keep(tokens: Tokens | null): Promise<void> {
    if (tokens?.refreshToken) await this.place.write(tokens.refreshToken);
    if (!tokens) await this.place.clear();
    await this.notes.write('refreshAttempt', undefined);
  }
}

function newAttemptId(): string {
  const bytes = new Uint8Array(ATTEMPT_ID_BYTES);
  // React Native has no `crypto`. Math.random will do there, as one wrong guess ends the session.
  const random =
    typeof crypto === 'undefined' || typeof crypto.getRandomValues !== 'function'
      ? bytes.map(() => Math.random() * 256)
      : crypto.getRandomValues(bytes);
  return Array.from(random, (byte) => byte.toString(16).padStart(2, '0')).join('');
}
