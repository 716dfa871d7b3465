import type { FastifyRequest } from 'fastify';
import type { AddRoutes } from '../../../core/feature.js';
import { pathWithoutBase } from '../../../platform/base-path.js';
import { readChallenge } from '../../../platform/crypto/pkce.js';
import { badInput, KithError } from '../../../platform/errors.js';
import { withFragment } from '../../../platform/fragment.js';
import { isAllowedOrigin, originOf } from '../../../platform/origins.js';
import type { Platform } from '../../../platform/platform.js';
import { LONGEST_RETURN_URL, readReturnUrl } from '../../../platform/return-url.js';
import type { Settings } from '../../../platform/settings/load-settings.js';
import { normaliseProviderName } from '../provider-names.js';
import type { Departure, Redirects } from './redirects.js';

/** A page's URL may hold a `return_to` of its own, which encoding makes up to three times as long. */
const LONGEST_PAGE_URL = 4 * LONGEST_RETURN_URL;

const PAGE_PATH = /^\/(account|admin|playground)(\/|$)/;

/** Anywhere in the path, and with any escape, since a proxy may rewrite it. */
const REDIRECTING_PATH = /\/(r|auth)\/|\/hand-over(\/|$)|%/;

/** A link checker's HEAD request must not spend a sign-in. */
const GET_ONLY = { exposeHeadRoute: false };

interface Route {
  Params: { provider: string };
}

export function redirectRoutes({ settings, log }: Platform, redirects: Redirects): AddRoutes {
  /** Once the way back is known to be safe, the page hears of a failure, and can word it. */
  function backWithError(departure: Departure, error: unknown): URL {
    if (error instanceof KithError) return backTo(departure, { error: error.code });
    log.error({ err: error }, 'Unexpected error in a redirect');
    return backTo(departure, { error: 'INTERNAL_SERVER_ERROR' });
  }

  return (http, contextOf) => {
    http.get<Route>('/auth/:provider', GET_ONLY, async (request, reply) => {
      assertBegunAtHome(request, settings);
      const query = queryOf(request);
      const departure = {
        provider: normaliseProviderName(request.params.provider),
        returnTo: readPageUrl(query.get('return_to') ?? '', settings),
        challenge: readChallenge(query.get('challenge') ?? ''),
      };
      const next = await redirects
        .begin(departure, contextOf(reply).client)
        .catch((error: unknown) => backWithError(departure, error));
      return reply.redirect(next.href);
    });

    http.get<Route>('/auth/:provider/callback', GET_ONLY, async (request, reply) => {
      const answer = queryOf(request);
      const trip = await redirects.resume(request.params.provider, answer.get('state') ?? '');
      const next = await redirects.finish(trip, answer).then(
        (ticket) => backTo(trip, { ticket }),
        (error: unknown) => backWithError(trip, error),
      );
      return reply.redirect(next.href);
    });
  };
}

/** Both names are always given, so that a hash route keeps neither from an earlier trip. */
function backTo(
  { provider, returnTo }: Departure,
  { ticket, error }: { ticket?: string; error?: string },
): URL {
  return withFragment(returnTo, { provider, ticket, error });
}

function queryOf(request: FastifyRequest): URLSearchParams {
  return new URLSearchParams(/\?.*/.exec(request.url)?.[0]);
}

function readPageUrl(text: string, settings: Settings): string {
  const url = readReturnUrl(settings, text, 'return_to', LONGEST_PAGE_URL);
  if (!isOwnRedirect(url, settings)) return url.href;
  throw badInput('return_to', "Give the URL of a page, not of one of Kith's redirects.");
}

/** These would pass the fragment, and the ticket in it, on to another site. */
function isOwnRedirect({ host, pathname }: URL, settings: Settings): boolean {
  if (host !== new URL(settings.PUBLIC_URL).host) return false;
  // Under `/auth`, `/auth/account` is a page, but `/auth/google` can reach a provider's route.
  const path = pathWithoutBase(settings, pathname);
  return REDIRECTING_PATH.test(PAGE_PATH.test(path) ? path : pathname);
}

/** A foreign page that begins a sign-in would hold its verifier. */
function assertBegunAtHome({ headers: { referer } }: FastifyRequest, settings: Settings): void {
  if (referer && !isAllowedOrigin(settings, originOf(referer) ?? '')) {
    throw new KithError('FORBIDDEN', 'Begin the sign-in on a page at one of ALLOWED_ORIGINS.');
  }
}
