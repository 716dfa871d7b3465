import { once } from 'node:events';
import { request, type IncomingMessage } from 'node:http';
import { text } from 'node:stream/consumers';
import { parseSetCookie } from 'cookie';
import type { RunningKith } from '../start.js';
import type { SessionCookie } from './types.js';

const REFRESH = 'mutation ($token: String) { refreshSession(refreshToken: $token) { isNewUser } }';
const SAME_SITE = { strict: 'Strict', lax: 'Lax', none: 'None' } as const;

/** Has the server itself set the cookie, so that it is the very one that a browser would get. */
export async function tradeForCookie(
  { core, port }: RunningKith,
  refreshToken: string,
): Promise<SessionCookie> {
  const { PUBLIC_URL, COOKIE_SAME_SITE } = core.platform.settings;
  // Not by fetch, which an app's tests often replace.
  const call = request(`http://127.0.0.1:${port}/graphql`, {
    method: 'POST',
    headers: { 'content-type': 'application/json', 'kith-refresh': 'cookie' },
    agent: false,
  }).end(JSON.stringify({ query: REFRESH, variables: { token: refreshToken } }));
  const [reply] = (await once(call, 'response')) as [IncomingMessage];
  const body = await text(reply);

  const header = reply.headers['set-cookie']?.at(-1);
  const {
    name,
    value,
    path = '/',
    httpOnly = false,
    secure = false,
  } = parseSetCookie(header ?? '');
  if (!value) throw new Error(`Kith set no cookie, and answered: ${body}`);
  const domain = new URL(PUBLIC_URL).hostname;
  return { name, value, domain, path, httpOnly, secure, sameSite: SAME_SITE[COOKIE_SAME_SITE] };
}
