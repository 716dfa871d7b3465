import ipaddr from 'ipaddr.js';
import { isSupportedCountry } from 'libphonenumber-js';
import { z } from 'zod';
import { canonicalTag } from '../../locales/tags.js';
import { isHashRoute } from '../fragment.js';
import { domainList } from './domain-list.js';
import { limitVariables } from './limit-settings.js';
import * as value from './values.js';

const secrets = value
  .listOf(value.text.min(32, 'must be 32 characters or more: try `openssl rand -hex 32`'))
  .pipe(z.tuple([value.text], value.text, 'is missing'));

const proxyAddress = value.text
  .refine(
    (address) => /[.:]/.test(address) && (ipaddr.isValid(address) || ipaddr.isValidCIDR(address)),
  )
  .refine(
    (range) => !/\/0+$/.test(range),
    'cannot trust every address. Give the number of proxies',
  );

/** A number of proxies in front of Kith (`on` is one), or their addresses. */
const trustedProxies = z.union(
  [value.onOff.transform(Number), value.wholeNumber(0, 10), value.listOf(proxyAddress)],
  'must be on, off, a number of proxies, or a list of their addresses or ranges',
);

const region = value.text
  .toUpperCase()
  .refine(isSupportedCountry, 'must name countries by two letters, such as US');

const language = value.text
  .transform(canonicalTag)
  .pipe(z.string('must list language tags, such as en,de,pt-BR'));

const webhookSecret = value.text.regex(
  /^(whsec_)?([A-Za-z0-9+/]{4}){8,}([A-Za-z0-9+/]{2}==|[A-Za-z0-9+/]{3}=)?$/,
  'must be whsec_ and the output of `openssl rand -base64 32`',
);

const urlWithoutLogin = value.webUrl.refine(
  (url) => !/^[^/]*\/\/[^/]*@/.test(url),
  'must have no user or password',
);

const server = {
  MONGODB_URI: value.text
    .regex(/^mongodb(\+srv)?:\/\//, 'must start with mongodb:// or mongodb+srv://')
    .refine((uri) => !/^[^/]*\/\/[^:@]*:[^@]*[/?#[\]][^@]*@/.test(uri), value.ENCODE_PASSWORD),
  KITH_SECRET: secrets,
  PUBLIC_URL: value.baseUrl,
  HOST: value.text.default('127.0.0.1'),
  PORT: value.wholeNumber(0, 65535).default(4000),
  METRICS_HOST: value.text.default('127.0.0.1'),
  METRICS_PORT: value.wholeNumber(1, 65535).optional(),
  STOP_DELAY: value.durationOrZero.prefault('0s'),
  APP_URL: urlWithoutLogin.optional(),
  ALLOWED_ORIGINS: value.listOf(value.origin).default([]),
  TRUST_PROXY: trustedProxies.default(0),
  LOCATION_HEADER: value.text.toLowerCase().optional(),
  PLAYGROUND: value.onOff.default(false),
  RATE_LIMIT: value.onOff.default(true),
  LOG_LEVEL: value
    .oneOf(['trace', 'debug', 'info', 'warn', 'error', 'fatal', 'silent'])
    .default('info'),
  DISABLED_FEATURES: value.listOf(value.oneOf(['wallets', 'referrals', 'points'])).default([]),
  APP_NAME: value.text.max(60, 'must be 60 characters at most').default('Kith'),
  LANGUAGES: value
    .listOf(language)
    .refine((tags) => tags.length > 0, 'must name a language')
    .optional(),
  LOCALES_DIR: value.text.optional(),
};

const sessions = {
  ACCESS_TOKEN_TTL: value.duration.prefault('15m'),
  TOKEN_AUDIENCE: value.text.optional(),
  REFRESH_GRACE: value.durationOrZero.prefault('30s'),
  SESSION_IDLE_TTL: value.duration.prefault('30d'),
  SESSION_MAX_TTL: value.duration.prefault('90d'),
  FRESH_SESSION_TTL: value.duration.prefault('15m'),
  IMPERSONATION: value.onOff.default(false),
  SIGNING_KEY_TTL: value.duration.prefault('90d'),
  COOKIE_SAME_SITE: value.oneOf(['strict', 'lax', 'none']).default('lax'),
};

const accounts = {
  SIGNUP: value.oneOf(['open', 'referral', 'invite']).default('open'),
  SIGNUP_DOMAINS: domainList.default([]),
  SIGNUP_BLOCKED_DOMAINS: domainList.default([]),
  SIGNUP_HOOK_URL: urlWithoutLogin.optional(),
  SIGNUP_URL: value.pageUrl.default('/account/sign-up'),
  LINK_URL: value.pageUrl
    .refine(
      (url) => !url.includes('#') || isHashRoute(url.slice(url.indexOf('#'))),
      'must have no # part, other than a route such as #/link',
    )
    .default('/account/link'),
  CONCEAL_ACCOUNTS: value.onOff.default(false),
  TERMS_VERSION: value.text.optional(),
  TERMS_URL: value.webUrl.optional(),
  DEFAULT_PHONE_REGION: region.optional(),
  PUBLIC_NAMES: value.onOff.default(false),
  REFERRAL_EMAILS: value.onOff.default(true),
  AUDIT_RETENTION: value.durationOrZero.prefault('365d'),
};

const signIn = {
  ARGON2_MEMORY_KIB: value.wholeNumber(19_456, 4_194_304).default(19_456),
  ARGON2_ITERATIONS: value.wholeNumber(2, 100).default(2),
  PWNED_PASSWORDS: value.onOff.default(false),
  PWNED_PASSWORDS_URL: value.baseUrl.default('https://api.pwnedpasswords.com'),
  MFA_REQUIRED_ROLES: value.listOf(value.roleName).default([]),
};

const pages = {
  PAGES: value.onOff.default(true),
  LOGO_URL: value.webUrl.optional(),
  BRAND_COLOR: value.text
    .regex(/^#?([0-9a-f]{3}){1,2}$/i, 'must be a hex colour, such as 0f766e')
    .transform((hex) => `#${hex.replace('#', '')}`)
    .default('#0f766e'),
};

const messages = {
  SMTP_URL: value.smtpUrl.optional(),
  MAIL_FROM: value.text.regex(
    /^([^<>\r\n]*<[^\s<>@]+@[^\s<>@]+>|[^\s<>@]+@[^\s<>@]+)$/,
    'must be an address, such as Kith <no-reply@example.com>',
  ),
  SECURITY_URL: value.pageUrl.optional(),
  NEW_DEVICE_NOTICES: value.onOff.default(true),
  TWILIO_ACCOUNT_SID: value.text.regex(/^AC\w+$/, 'must start with AC').optional(),
  TWILIO_AUTH_TOKEN: value.text.optional(),
  TWILIO_FROM: value.text.optional(),
  TWILIO_API_URL: value.baseUrl.default('https://api.twilio.com'),
  SMS_COUNTRIES: value.listOf(region).optional(),
  WEBHOOK_URL: urlWithoutLogin.optional(),
  WEBHOOK_SECRET: value.listOf(webhookSecret).default([]),
};

const fixed = {
  ...server,
  ...sessions,
  ...accounts,
  ...signIn,
  ...limitVariables,
  ...pages,
  ...messages,
};

export type OwnVariables = typeof fixed & { SIGN_IN_METHODS: z.ZodType<string[]> };

/** The environment variables that are no one feature's. docs/settings.md describes each. */
export function ownVariables(signInMethods: string[]): OwnVariables {
  return {
    ...fixed,
    SIGN_IN_METHODS: value.listOf(value.oneOf(signInMethods)).default(signInMethods),
  };
}

/** A setting on the left is of no use without those on the right. */
export const OWN_COMPANIONS = {
  LOCATION_HEADER: ['TRUST_PROXY'],
  SIGNUP_HOOK_URL: ['WEBHOOK_SECRET'],
  TWILIO_ACCOUNT_SID: ['TWILIO_AUTH_TOKEN', 'TWILIO_FROM', 'SMS_COUNTRIES'],
  TWILIO_AUTH_TOKEN: ['TWILIO_ACCOUNT_SID'],
  WEBHOOK_URL: ['WEBHOOK_SECRET'],
};
