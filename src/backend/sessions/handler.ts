import { AuthError } from '../auth-error.js';
import { KithApi } from '../kith-api.js';
import type { RequestLike } from './cookies.js';
import { Routes, text } from './routes.js';
import { ServerSessions, type ServerSession } from './server-sessions.js';

export type { ServerSession };

export interface SessionHandlerOptions {
  /** Kith's PUBLIC_URL. */
  url: string;
  /** The whole address that you mount `handle` under, such as https://app.example.com/api/kith. */
  handlerUrl: string;
  /** Where this server reaches Kith, if not at `url`. */
  internalUrl?: string;
}

export interface SessionHandler {
  /** Serves `sign-in`, `sign-up`, `callback`, `token` and `sign-out` under `handlerUrl`. */
  handle: (request: Request) => Promise<Response>;
  /** Null if nobody is signed in. It needs to set no cookie, so it is safe while rendering. */
  getSession: (request: RequestLike) => Promise<ServerSession | null>;
  /** Where to send a visitor who must sign in first. `returnTo` is a path of your app. */
  signInUrl: (returnTo?: string) => string;
}

export function createSessionHandler(options: SessionHandlerOptions): SessionHandler {
  const { url, handlerUrl, internalUrl = url } = options;
  if (!/^https?:\/\/[^?#]+$/.test(handlerUrl) || !URL.canParse(handlerUrl))
    throw new TypeError('`handlerUrl` must be a whole URL, such as https://example.com/api/kith.');
  const base = new URL(handlerUrl.replace(/\/*$/, '/'));
  const sessions = new ServerSessions(new KithApi(internalUrl));
  const routes = new Routes(new KithApi(url).url, base, sessions);

  return {
    async handle(request) {
      if (!URL.canParse(request.url))
        throw new TypeError('`handle` takes a Request of the Fetch API, with a whole URL.');
      try {
        return await routes.serve(request);
      } catch (error) {
        if (error instanceof AuthError) return text(error.status, error.message);
        throw error;
      }
    },
    getSession: (request) => sessions.resume(routes.sessionCookie.read(request)),
    signInUrl: (returnTo = '/') =>
      new URL(`sign-in?${new URLSearchParams({ return_to: returnTo }).toString()}`, base).href,
  };
}
