import { MESSAGES, messagesFor } from '../../locales/messages.js';

/** Either may be empty, but not both. */
export interface Names {
  firstName: string;
  lastName: string;
}

/** Undefined keeps a name, and null clears it. */
type NamesEdit = { [Part in keyof Names]?: string | null };

const EMAIL = /[^\s@]@[^\s@]+\.\p{L}/u;
const PHONE = /^\+?[\d\s().-]{7,}$/;

export function placeholderNames(language: string): Names {
  return messagesFor(language).placeholderNames;
}

/** The names as given. Many people have only one, so `fallback` is for someone with none. */
export function namesOr({ firstName, lastName }: NamesEdit, fallback: Names): Names {
  return firstName || lastName
    ? { firstName: firstName ?? '', lastName: lastName ?? '' }
    : fallback;
}

/** The placeholders come and go as a pair. */
export function editedNames(stored: Names, edit: NamesEdit, language: string): Names {
  const { firstName = stored.firstName, lastName = stored.lastName } = edit;
  if (firstName === stored.firstName && lastName === stored.lastName)
    return { firstName, lastName };
  const given = arePlaceholders(stored) ? edit : { firstName, lastName };
  return namesOr(given, placeholderNames(language));
}

export function fullNameOf({ firstName, lastName }: Names): string {
  return `${firstName} ${lastName}`.trim();
}

/** Beside one part of a name, what the whole name has besides. */
export function restOfName(whole: string, part: string): string | undefined {
  return ` ${whole} `.replace(` ${part} `, ' ').trim() || undefined;
}

/** Other systems fill a missing name with the email or phone, and a first name is public. */
export function unlessAddress(name: string | undefined): string | undefined {
  return name && (EMAIL.test(name) || PHONE.test(name)) ? undefined : name;
}

export function arePlaceholders({ firstName, lastName }: Names): boolean {
  return Object.values(MESSAGES).some(
    ({ placeholderNames: names }) => names.firstName === firstName && names.lastName === lastName,
  );
}
