import type { Settings } from './settings/load-settings.js';

/** The path of PUBLIC_URL, such as `/auth`. It is empty where Kith has a host to itself. */
export function basePathOf({ PUBLIC_URL }: Settings): string {
  return new URL(PUBLIC_URL).pathname.replace(/\/$/, '');
}

/** The path of a request's URL, less the base path if it starts with that. */
export function pathWithoutBase(settings: Settings, url: string): string {
  const [path = ''] = url.split('?');
  return withoutBase(basePathOf(settings), path) ?? path;
}

/** Keeps the query. Undefined for a URL that is not under the base path. */
export function withoutBase(basePath: string, url: string): string | undefined {
  if (!url.startsWith(basePath)) return undefined;
  const rest = url.slice(basePath.length);
  if (rest.startsWith('/')) return rest;
  return rest === '' || rest.startsWith('?') ? `/${rest}` : undefined;
}
