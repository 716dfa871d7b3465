import type { Core } from '../../core/core.js';
import type { AddRoutes } from '../../core/feature.js';
import { putInCookie } from '../../core/sessions/auth-payload.js';
import { readChallenge } from '../../platform/crypto/pkce.js';
import { badInput, ignoreRefusal, KithError } from '../../platform/errors.js';
import { CHALLENGES_PER_CLIENT, networkOf } from '../../platform/limits/client-limits.js';
import { readReturnUrl } from '../../platform/return-url.js';
import { absoluteUrl, type Settings } from '../../platform/settings/load-settings.js';
import type { Tickets } from './tickets.js';

const PATH = '/hand-over';
const TICKET_PARAMETER = 'kith_ticket';
const ENTRY_PAGES = ['sign-in', 'sign-up'];

interface Departure {
  returnTo: URL;
  challenge: string;
}

/**
 * Only the refresh cookie earns a ticket. An access token must not, since every API that is shown
 * one could then turn it into a lasting session.
 */
export function handOverRoute(
  { platform, sessions, refresher }: Pick<Core, 'platform' | 'sessions' | 'refresher'>,
  tickets: Tickets,
): AddRoutes {
  const { settings, limiter } = platform;
  return (http, contextOf) => {
    http.get(PATH, { exposeHeadRoute: false }, async (request, reply) => {
      const query = new URLSearchParams(/\?.*/.exec(request.url)?.[0]);
      const returnTo = readWebUrl(settings, query.get('return_to') ?? '');
      const challenge = readChallenge(query.get('challenge') ?? '');
      const entryPage = entryPageFor({ returnTo, challenge }, query, settings);

      const { refreshCookie, client } = contextOf(reply);
      const cookie = refreshCookie.read();
      const held = cookie ? await sessions.heldBy(cookie) : undefined;
      if (!cookie || !held?.isCurrent) return reply.redirect(entryPage.href);
      // Or a thief's copies would outlive the revocation of the app's session that they came from.
      if (held.session.app)
        throw new KithError('FORBIDDEN', "An app's session cannot be handed over again.");

      await limiter.take(CHALLENGES_PER_CLIENT, networkOf(client));
      const ticket = await tickets.issue(held.session, returnTo.origin, challenge);
      // Or a thief of the cookie would get a session, and leave no reuse for its owner to trip over.
      const renewed = await refresher.refresh(cookie, undefined, client).catch(ignoreRefusal);
      if (!renewed) return reply.redirect(entryPage.href);
      putInCookie(renewed, refreshCookie);
      return reply.redirect(withTicket(returnTo, ticket));
    });
  };
}

/** Any program on a device can claim a scheme such as capacitor://, and would get the session. */
function readWebUrl(settings: Settings, text: string): URL {
  const url = readReturnUrl(settings, text, 'return_to');
  if (/^https?:$/.test(url.protocol)) return url;
  throw badInput('return_to', 'A session is handed over only to an http(s) address.');
}

/** The page comes back to this route once the user has signed in. */
function entryPageFor(
  { returnTo, challenge }: Departure,
  query: URLSearchParams,
  settings: Settings,
): URL {
  const name = query.get('page') ?? 'sign-in';
  if (!ENTRY_PAGES.includes(name)) throw badInput('page', `Give ${ENTRY_PAGES.join(' or ')}.`);

  const again = absoluteUrl(settings, PATH);
  again.search = new URLSearchParams({ return_to: returnTo.href, challenge }).toString();
  const page = absoluteUrl(settings, `/account/${name}`);
  page.searchParams.set('return_to', readReturnUrl(settings, again.href, 'return_to').href);
  const referralCode = query.get('ref');
  if (referralCode) page.searchParams.set('ref', referralCode);
  return page;
}

/** In the query: an app's server can read it there, and an open redirect passes a fragment on. */
function withTicket(returnTo: URL, ticket: string): string {
  const url = new URL(returnTo);
  // Not by `searchParams`, which would spell the app's own parameters anew.
  const isAppsOwn = (pair: string): boolean =>
    pair !== '' && !new URLSearchParams(pair).has(TICKET_PARAMETER);
  const pairs = url.search.slice(1).split('&').filter(isAppsOwn);
  url.search = [...pairs, `${TICKET_PARAMETER}=${ticket}`].join('&');
  return url.href;
}
