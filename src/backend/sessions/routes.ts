import { handOverUrl, newVerifier, TICKET_PARAMETER, type EntryPage } from '../../client/pkce.js';
import { AppCookie } from './cookies.js';
import type { ServerSessions } from './server-sessions.js';

const HOUR_SECONDS = 3600;
/** The most that browsers allow. Kith decides when the session ends. */
const SESSION_SECONDS = 400 * 24 * HOUR_SECONDS;
/** With its encodings on the way, a longer one could pass Kith's limit for `return_to`. */
const LONGEST_ENCODED_PATH = 1000;
const NO_STORE = { 'cache-control': 'no-store' };

interface Departure {
  page: EntryPage;
  /** A path of the app. */
  returnTo: string;
  referralCode?: string;
  isSecondTry?: boolean;
}

/** The routes by which a browser gets, uses and gives up the app's session cookie. */
export class Routes {
  readonly sessionCookie: AppCookie;
  private readonly verifierCookie: AppCookie;

  constructor(
    private readonly kithUrl: string,
    private readonly base: URL,
    private readonly sessions: ServerSessions,
  ) {
    this.sessionCookie = new AppCookie('kith_session', base, SESSION_SECONDS);
    this.verifierCookie = new AppCookie('kith_verifier', base, HOUR_SECONDS);
  }

  async serve(request: Request): Promise<Response> {
    const { pathname, searchParams: query } = new URL(request.url);
    const returnTo = this.ownPath(query.get('return_to'));
    if (returnTo === undefined) return text(400, '`return_to` must be a page of this app.');
    if (request.method === 'POST' && !this.isFromApp(request))
      return text(403, 'Only pages of this app may do this.');

    const referralCode = query.get('ref') ?? undefined;
    switch (`${request.method} ${/[^/]*(?=\/?$)/.exec(pathname)?.[0]}`) {
      case 'GET sign-in':
        return this.leave(request, { page: 'sign-in', returnTo, referralCode });
      case 'GET sign-up':
        return this.leave(request, { page: 'sign-up', returnTo, referralCode });
      case 'GET callback':
        return this.arrive(request, query, returnTo);
      case 'POST token':
        return this.token(request);
      case 'POST sign-out':
        return this.signOut(request, returnTo);
      default:
        return text(404, 'There is nothing at this address.');
    }
  }

  private async leave(request: Request, departure: Departure): Promise<Response> {
    const { page, returnTo, referralCode, isSecondTry } = departure;
    // Tabs share the cookie, so they must share the verifier.
    const verifier = this.verifierCookie.read(request) ?? newVerifier();
    const callback = new URL('callback', this.base);
    const fits = encodeURIComponent(encodeURIComponent(returnTo)).length <= LONGEST_ENCODED_PATH;
    callback.searchParams.set('return_to', fits ? returnTo : '/');
    if (isSecondTry) callback.searchParams.set('again', '1');
    const trip = { page, returnTo: callback.href, verifier, referralCode };
    return redirect(await handOverUrl(this.kithUrl, trip), this.verifierCookie.set(verifier));
  }

  private async arrive(
    request: Request,
    query: URLSearchParams,
    returnTo: string,
  ): Promise<Response> {
    const ticket = query.get(TICKET_PARAMETER);
    const verifier = this.verifierCookie.read(request);
    const token = ticket && verifier ? await this.sessions.open(ticket, verifier) : null;
    if (token) {
      const cookies = [this.sessionCookie.set(token), this.verifierCookie.clear()];
      return redirect(this.base.origin + returnTo, ...cookies);
    }
    // Another tab used the verifier, or a mailed link opened in a browser that never had it.
    // A cookie that is here already will not do: it may be of whoever was here before.
    if (!query.has('again'))
      return this.leave(request, { page: 'sign-in', returnTo, isSecondTry: true });
    // Of three tabs, one can lose twice.
    if (await this.sessions.resume(this.sessionCookie.read(request)))
      return redirect(this.base.origin + returnTo);
    return text(400, 'The sign-in did not finish. Allow cookies for this site, and try again.');
  }

  private async token(request: Request): Promise<Response> {
    const session = await this.sessions.resume(this.sessionCookie.read(request));
    return Response.json({ accessToken: session?.accessToken ?? null }, { headers: NO_STORE });
  }

  /** If Kith cannot be told, the cookie stays, so that the user can try again. */
  private async signOut(request: Request, returnTo: string): Promise<Response> {
    await this.sessions.end(this.sessionCookie.read(request));
    return redirect(this.base.origin + returnTo, this.sessionCookie.clear());
  }

  private ownPath(returnTo: string | null): string | undefined {
    const { origin, pathname: ownRoutes } = this.base;
    const url = URL.canParse(returnTo ?? '/', origin) ? new URL(returnTo ?? '/', origin) : null;
    if (!url?.href.startsWith(`${origin}/`)) return undefined;
    // A sign-in that led to a sign-in would never end.
    const isEntry = /^(sign-in|sign-up|callback)\/?$/.test(url.pathname.replace(ownRoutes, ''));
    return isEntry ? '/' : url.href.slice(origin.length).replace(/^\/+/, '/');
  }

  /** A form on a page with `Referrer-Policy: no-referrer` has the origin "null". */
  private isFromApp({ headers }: Request): boolean {
    return (
      headers.get('origin') === this.base.origin || headers.get('sec-fetch-site') === 'same-origin'
    );
  }
}

export function text(status: number, message: string): Response {
  return new Response(message, { status, headers: NO_STORE });
}

function redirect(location: string, ...cookies: string[]): Response {
  const headers = new Headers({ ...NO_STORE, location });
  for (const cookie of cookies) headers.append('set-cookie', cookie);
  return new Response(null, { status: 303, headers });
}
