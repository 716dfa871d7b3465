/** Codes, links and replies to a request, with the values that their sender gives. */
const REPLY_VALUES = {
  // No code greets by name: a stranger chooses the name, and could mail anyone a message through it.
  'sign-up-code': ['code', 'minutes'],
  'sign-in-code': ['code', 'minutes'],
  'contact-code': ['code', 'minutes'],
  'magic-link': ['link', 'minutes'],
  invitation: ['link'],
  'password-reset': ['code', 'link', 'minutes'],
  'already-registered': [],
} as const;

/** Security notices, likewise. */
const NOTICE_VALUES = {
  'new-device': [],
  'new-device-notices-off': [],
  'email-removed': ['link'],
  'email-changed': ['newEmail', 'link'],
  'email-changed-by-staff': [],
  'email-replaced': [],
  'email-displaced': [],
  'email-reverted': [],
  'password-changed': [],
  'api-key-created': ['name'],
  'phone-changed': ['newPhone'],
  'phone-removed': [],
  'wallet-linked': ['address'],
  'wallet-unlinked': ['address'],
  'provider-linked': ['provider'],
  'provider-unlinked': ['provider'],
  'passkey-added': [],
  'passkey-removed': [],
  'totp-enabled': [],
  'totp-disabled': [],
  'recovery-codes-renewed': [],
  'recovery-code-used': ['left'],
} as const;

/** Kith works these out for every security notice. */
const OF_EVERY_NOTICE = ['details', 'time', 'device', 'place', 'advice', 'securityLink'] as const;

export const TEMPLATE_VALUES = { ...REPLY_VALUES, ...NOTICE_VALUES };

export type TemplateName = keyof typeof TEMPLATE_VALUES;
export type NoticeName = keyof typeof NOTICE_VALUES;
export type NoticeValue = (typeof OF_EVERY_NOTICE)[number];
export type ValuesOf<Name extends TemplateName> = Record<
  (typeof TEMPLATE_VALUES)[Name][number],
  string
>;

export const PLACEHOLDER = /\{\{\s*(\w+)\s*\}\}/g;

export function placeholdersIn(text: string): string[] {
  return [...text.matchAll(PLACEHOLDER)].map(([, name = '']) => name);
}

/** The placeholders without one of which a code or link message is of no use. */
export function secretsIn(text: string): string[] {
  return placeholdersIn(text).filter((name) => name === 'code' || name === 'link');
}

/** Every value that a wording of the template may use. */
export function placeholdersOf(name: TemplateName): string[] {
  const given: readonly string[] = TEMPLATE_VALUES[name];
  return [
    'app',
    ...given,
    ...(given.includes('minutes') ? ['lifetime'] : []),
    ...(name in NOTICE_VALUES ? OF_EVERY_NOTICE : []),
  ];
}

/** `{{name}}` stands for a value, and `{{app}}` for APP_NAME. */
export interface Wording {
  subject: string;
  /** Above the text, in the HTML. */
  heading?: string;
  /** Paragraphs, parted by empty lines. */
  text: string;
  /** The label for a link that is a paragraph of its own. */
  button?: string;
  /** Made from `text` unless given. */
  html?: string;
  /** The subject, unless given. */
  sms?: string;
}

/** What mails share. Each text may use `{{app}}`. */
export interface MailTexts {
  footer: string;
  /** Leads to the address of a button's link, in small print. */
  buttonFallback: string;
  /** The label of `{{securityLink}}`, unless the wording has a `button`. */
  securityButton: string;
  /** The rows of `{{details}}`. */
  labels: Record<'time' | 'device' | 'place' | 'ipAddress' | 'by', string>;
  /** With `{{browser}}` and `{{system}}`. */
  browserOnSystem: string;
  unknownDevice: string;
  staff: string;
  apiKey: string;
  /** `{{advice}}`, after what was done in the user's name and after what staff did. */
  advice: Record<'ifNotYou' | 'ifNotAskedFor', string>;
}

/** All that the server says in one language. */
export interface Messages {
  mail: MailTexts;
  templates: Record<TemplateName, Wording>;
}
