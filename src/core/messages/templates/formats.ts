const TIME_PARTS: Intl.DateTimeFormatOptions = {
  year: 'numeric',
  month: 'long',
  day: 'numeric',
  hour: 'numeric',
  minute: '2-digit',
  timeZoneName: 'long',
};

/** "1 minute", "10 minutes". */
export function formatMinutes(minutes: number, locale: string): string {
  return minutes.toLocaleString(locale, { style: 'unit', unit: 'minute', unitDisplay: 'long' });
}

export function formatTime(time: Date, locale: string, timeZone = 'UTC'): string {
  try {
    return time.toLocaleString(locale, { ...TIME_PARTS, timeZone });
  } catch {
    // An instance with a newer Node may have stored a zone that this one lacks.
    return time.toLocaleString(locale, { ...TIME_PARTS, timeZone: 'UTC' });
  }
}
