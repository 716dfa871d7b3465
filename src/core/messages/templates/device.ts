import Bowser from 'bowser';
import type { ClientInfo } from '../../../platform/client-info.js';

/** Where a request came from, in words that are safe to mail. It has no versions. */
export interface Device {
  browser?: string;
  system?: string;
  place?: string;
}

/** For any other, Bowser gives the header's own words as the name. */
const BROWSERS = new Set(Object.values(Bowser.BROWSER_MAP));

/** "St. John's, CA", and nothing that a mail app could turn into a link or a call. */
const PLACE_NAME = /^(?:[\p{L}\p{M} ,'’()\u200c-]|\.(?![\p{L}\p{M}\u200c-]))+$/u;

export function deviceOf({ userAgent, location }: ClientInfo): Device {
  const parseOnDemand = true;
  const parser = userAgent ? Bowser.getParser(userAgent, parseOnDemand) : undefined;
  const browser = parser?.getBrowserName();
  return {
    browser: browser && BROWSERS.has(browser) ? browser : undefined,
    system: parser?.getOSName() || undefined,
    place: location && PLACE_NAME.test(location) ? location : undefined,
  };
}
