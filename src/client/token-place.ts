import type { TokenStorage } from './notes.js';

const KEY = 'kith.refreshToken';

/** Where the client keeps a refresh token that it is given. */
export interface TokenPlace {
  /** Whether the session is that of a cookie just now. */
  isCookie(): boolean;
  read(): ReturnType<TokenStorage['getItem']>;
  write(token: string): unknown;
  clear(): unknown;
}

export function inAppStorage(storage: TokenStorage): TokenPlace {
  return {
    isCookie: () => false,
    read: () => storage.getItem(KEY),
    write: (token) => storage.setItem(KEY, token),
    clear: () => storage.removeItem(KEY),
  };
}

/** Kith's cookie, or `localStorage` after a hand-over to a site that the cookie does not reach. */
export function inBrowser(uri: string): TokenPlace {
  const key = `${KEY}:${uri}`;
  function read(): string | null {
    try {
      return typeof document === 'undefined' ? null : localStorage.getItem(key);
    } catch {
      return null;
    }
  }
  return {
    isCookie: () => !read(),
    read,
    write: (token) => localStorage.setItem(key, token),
    clear: () => read() && localStorage.removeItem(key),
  };
}

/** The app's server has the session, and the browser keeps nothing. */
export const ON_APP_SERVER: TokenPlace = {
  isCookie: () => true,
  read: () => undefined,
  write: () => undefined,
  clear: () => undefined,
};
