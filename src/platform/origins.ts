import { isLoopbackHost } from './loopback.js';
import type { Settings } from './settings/load-settings.js';

/** These can be written with a host, but are neither the web's nor an app's own. */
const NO_APP_SCHEME =
  /^(about|blob|data|file|filesystem|ftp|javascript|vbscript|view-source|wss?):$/;

/** The origin of a web page or of an app. For `capacitor://localhost`, `URL.origin` is "null". */
export function originOf(address: string): string | undefined {
  const url = URL.parse(address);
  if (!url?.host || NO_APP_SCHEME.test(url.protocol)) return undefined;
  return `${url.protocol}//${url.host}`.toLowerCase();
}

/** Whether a page at `origin` may use Kith. `kith dev` adds every page on localhost. */
export function isAllowedOrigin(settings: Settings, origin: string): boolean {
  const { PUBLIC_URL, APP_URL = PUBLIC_URL, ALLOWED_ORIGINS } = settings;
  const listed = [originOf(PUBLIC_URL), originOf(APP_URL), ...ALLOWED_ORIGINS];
  // The host of an app's own scheme keeps its case, as a Safari extension's does.
  if (listed.includes(origin.toLowerCase())) return true;
  if (settings.mode !== 'dev' || originOf(origin) === undefined) return false;
  return isLoopbackHost(new URL(origin).hostname);
}
