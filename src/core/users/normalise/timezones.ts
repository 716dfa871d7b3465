import { currentZoneName, currentZoneNames } from '../../../locales/timezones.js';

/** Spares the usual names the building of a DateTimeFormat, which is slow. */
const CURRENT_NAMES: ReadonlySet<string> = new Set(currentZoneNames());

/** The current IANA name of a zone that is given by any of its names, in any case. */
export function findTimezone(name: string): string | undefined {
  if (CURRENT_NAMES.has(name)) return name;
  // Intl takes abbreviations too, and guesses: to it BST is Dhaka, not British Summer Time.
  if (!/^(?:UTC|GMT|[a-z]+\/[\w/+-]+)$/i.test(name)) return undefined;
  try {
    const { timeZone } = new Intl.DateTimeFormat('en', { timeZone: name }).resolvedOptions();
    return currentZoneName(timeZone);
  } catch {
    return undefined;
  }
}
