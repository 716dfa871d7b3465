import { badInput } from './errors.js';
import { isAllowedOrigin, originOf } from './origins.js';
import type { Settings } from './settings/load-settings.js';

export const LONGEST_RETURN_URL = 2048;

/** An address that Kith may send a browser to, as a browser would read it. */
export function readReturnUrl(
  settings: Settings,
  text: string,
  field: string,
  longest = LONGEST_RETURN_URL,
): URL {
  const url = URL.parse(text);
  const isAllowed = isAllowedOrigin(settings, originOf(text) ?? '');
  if (url && isAllowed && !url.username && !url.password && url.href.length <= longest) return url;
  throw badInput(
    field,
    `Give a whole URL at PUBLIC_URL, APP_URL or one of ALLOWED_ORIGINS, of ${longest} characters at most.`,
  );
}
