import { Notes } from './notes.js';
import { handOverUrl, newVerifier, TICKET_PARAMETER, type EntryPage } from './pkce.js';
import type { Tokens } from './session-calls.js';

/** Inside the address of the hand-over, a longer one would pass Kith's limit for `return_to`. */
const LONGEST_ENCODED_URL = 1800;
const SAME_SIGN_IN_MS = 60_000;

export interface EntryOptions {
  /** Where to come back to: a URL or a path. By default this page. */
  returnTo?: string;
  /** For a new account. By default the `ref` in this page's address. */
  referralCode?: string;
}

type Redeem = (ticket: string, verifier: string) => Promise<Tokens | null>;

/** The trip to Kith's pages, and back with a ticket. */
export class HostedPages {
  /** In `localStorage`, since a mailed link comes back in a new tab. */
  private readonly notes: Notes;
  private ticket: string | undefined;

  constructor(
    private readonly kithUrl: string,
    private readonly handlerUrl: string | undefined,
  ) {
    this.notes = new Notes(undefined, `${kithUrl}/graphql`);
    this.ticket = takeTicketFromAddress();
  }

  async enter(page: EntryPage, options: EntryOptions = {}): Promise<void> {
    location.assign(await this.addressOf(page, options, { isSecondTry: false }));
  }

  openAccount(): void {
    location.assign(withQuery(`${this.kithUrl}/account`, { return_to: location.href }));
  }

  /** For an app on Kith's own site, where the cookie has signed the user in. */
  async dropTicket(): Promise<void> {
    if (!this.ticket) return;
    this.ticket = undefined;
    await this.notes.write('handOver', undefined);
  }

  /** Null if this page has no ticket to use, or its second one was refused too. */
  async redeemTicket(
    redeem: Redeem,
    { isSignedIn }: { isSignedIn: boolean },
  ): Promise<Tokens | null> {
    if (!this.ticket) return null;
    const trip = await this.notes.read('handOver');
    const tokens = trip ? await redeem(this.ticket, trip.verifier) : null;
    if (tokens) await this.notes.write('handedOverAt', Date.now());
    if (tokens || trip?.isSecondTry || (isSignedIn && (await this.hasAnotherTabFinished()))) {
      await this.dropTicket();
      return tokens;
    }
    // A mailed link may have opened in a browser that never had the verifier.
    location.replace(await this.addressOf('sign-in', {}, { isSecondTry: true }));
    // The page is leaving, and must not show itself signed out meanwhile.
    return new Promise(() => undefined);
  }

  /** A mailed link brings back two tabs: the one that asked for it, and the one that it opened. */
  private async hasAnotherTabFinished(): Promise<boolean> {
    return Date.now() - ((await this.notes.read('handedOverAt')) ?? 0) < SAME_SIGN_IN_MS;
  }

  private async addressOf(
    page: EntryPage,
    options: EntryOptions,
    { isSecondTry }: { isSecondTry: boolean },
  ): Promise<string> {
    const here = new URL(location.href);
    const target = new URL(options.returnTo ?? here.href, here);
    const fits = encodeURIComponent(target.href).length <= LONGEST_ENCODED_URL;
    const returnTo = fits ? target.href : new URL('/', target).href;
    const referralCode = options.referralCode ?? here.searchParams.get('ref') ?? undefined;
    const query = { return_to: returnTo, ...(referralCode && { ref: referralCode }) };
    if (this.handlerUrl) return withQuery(`${this.handlerUrl}/${page}`, query);

    // Plain HTTP has no `subtle`, and another origin has other storage. There the cookie must do.
    const canRedeem = typeof crypto.subtle !== 'undefined' && target.host === here.host;
    // Tabs share the note, so they must share the verifier.
    const verifier = (await this.notes.read('handOver'))?.verifier ?? newVerifier();
    if (canRedeem && (await this.notes.write('handOver', { verifier, isSecondTry })))
      return handOverUrl(this.kithUrl, { page, returnTo, verifier, referralCode });
    return withQuery(`${this.kithUrl}/account/${page}`, query);
  }
}

function withQuery(address: string, query: Record<string, string>): string {
  return `${address}?${new URLSearchParams(query).toString()}`;
}

/** Kith puts it last in the query. The rest of the address stays as it was spelled. */
function takeTicketFromAddress(): string | undefined {
  if (typeof document === 'undefined' || typeof location === 'undefined') return undefined;
  const { origin, pathname, search, hash } = location;
  const found = new RegExp(`[?&]${TICKET_PARAMETER}=([\\w-]+)$`).exec(search);
  if (!found) return undefined;
  history.replaceState(history.state, '', origin + pathname + search.slice(0, found.index) + hash);
  return found[1];
}
