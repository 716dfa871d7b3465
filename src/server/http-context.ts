import { isUtf8 } from 'node:buffer';
import { unescape } from 'node:querystring';
import type { FastifyReply, FastifyRequest } from 'fastify';
import type { RequestContext } from '../core/access/context.js';
import type { Authenticator } from '../core/sessions/authenticator.js';
import type { ClientInfo } from '../platform/client-info.js';
import type { Settings } from '../platform/settings/load-settings.js';
import { HttpRefreshCookie } from './refresh-cookie.js';

const LONGEST_USER_AGENT = 400;
const LONGEST_LOCATION = 100;

export function httpContext(
  reply: FastifyReply,
  settings: Settings,
  authenticator: Authenticator,
): RequestContext {
  const { request } = reply;
  return {
    requestId: request.id,
    client: clientOf(request, settings),
    refreshCookie: new HttpRefreshCookie(settings, reply),
    isSignInAgain: request.headers['kith-sign-in'] === 'again',
    captchaAnswer: request.headers['kith-captcha']?.toString(),
    authenticateKey: () => authenticator.keyFromHeader(request.headers.authorization),
    authenticate: () => authenticator.fromHeader(request.headers.authorization),
  };
}

function clientOf(request: FastifyRequest, { LOCATION_HEADER }: Settings): ClientInfo {
  const { headers } = request;
  const userAgent = headers['user-agent'];
  const cameThroughTrustedProxy = (): boolean => (request.ips?.length ?? 0) > 1;
  const location =
    LOCATION_HEADER && cameThroughTrustedProxy() ? headers[LOCATION_HEADER] : undefined;
  return {
    ipAddress: request.ip,
    userAgent: userAgent && cut(textOf(userAgent), LONGEST_USER_AGENT),
    location: location && cut(placeIn(String(location)), LONGEST_LOCATION),
    acceptLanguage: headers['accept-language'],
    origin: headers.origin,
  };
}

/** Node reads a header as Latin-1, but most senders write UTF-8. */
function textOf(header: string): string {
  if (!/\P{ASCII}/u.test(header)) return header;
  const bytes = Buffer.from(header, 'latin1');
  return isUtf8(bytes) ? bytes.toString() : header;
}

/** Some proxies percent-encode it: `S%C3%A3o%20Paulo`. */
function placeIn(header: string): string {
  const text = textOf(header);
  const place = /\P{ASCII}/u.test(text) ? text : unescape(text);
  return place.replace(/\p{Cc}/gu, ' ');
}

/** Never through the middle of a character. */
function cut(text: string, length: number): string {
  return text.slice(0, length).replace(/[\uD800-\uDBFF]$/, '');
}
