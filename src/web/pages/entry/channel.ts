const PHONE = /^[\s\p{Bidi_Control}+(]*\p{Nd}[\p{Nd}\p{Dash}\p{Bidi_Control}\s().]*$/u;

/** How a code would reach these, by their looks. A username may stand for either way. */
export function channelOf(identifiers: string[]): 'email' | 'sms' | 'either' {
  if (identifiers.every((text) => text.includes('@'))) return 'email';
  return identifiers.every((text) => PHONE.test(text)) ? 'sms' : 'either';
}
