import { z } from 'zod';
import { defineSettings } from '../../platform/settings/define-settings.js';
import * as value from '../../platform/settings/values.js';

/** Accounts and sessions name their origin by these, beside the names of issuers. */
const RESERVED_NAMES = /^(google|facebook|telegram|email|phone|password|code|link|passkey|wallet)$/;

const issuerName = z
  .string()
  .refine((name) => /^[a-z][a-z0-9-]{0,29}$/.test(name) && !RESERVED_NAMES.test(name));

const issuer = z.strictObject({
  issuer: value.secureUrl,
  clientId: value.text.min(1),
  clientSecret: value.text.min(1).optional(),
  /** Native apps, whose ID tokens are taken too. */
  otherClientIds: z.array(value.text.min(1)).default([]),
  scope: value.text
    .regex(/(^| )openid( |$)/, 'must include openid')
    .default('openid email profile'),
  /** Whether its `email_verified` is believed. */
  trustEmail: z.boolean().default(false),
});

export type IssuerSettings = z.output<typeof issuer>;

export const providerSettings = defineSettings({
  variables: {
    GOOGLE_CLIENT_IDS: value
      .listOf(value.text)
      .pipe(z.tuple([value.text], value.text, 'is missing'))
      .optional(),
    GOOGLE_CLIENT_SECRET: value.text.optional(),
    GOOGLE_JWKS_URL: value.secureUrl.default('https://www.googleapis.com/oauth2/v3/certs'),
    GOOGLE_AUTHORIZATION_URL: value.secureUrl.default(
      'https://accounts.google.com/o/oauth2/v2/auth',
    ),
    GOOGLE_TOKEN_URL: value.secureUrl.default('https://oauth2.googleapis.com/token'),
    FACEBOOK_APP_ID: value.text.regex(/^\d+$/, 'must be digits').optional(),
    FACEBOOK_APP_SECRET: value.text.optional(),
    FACEBOOK_GRAPH_URL: value.secureUrl.pipe(value.baseUrl).default('https://graph.facebook.com'),
    FACEBOOK_JWKS_URL: value.secureUrl.default(
      'https://limited.facebook.com/.well-known/oauth/openid/jwks/',
    ),
    FACEBOOK_AUTHORIZATION_URL: value.secureUrl.default('https://www.facebook.com/dialog/oauth'),
    TELEGRAM_BOT_TOKEN: value.text
      .regex(/^\d+:[\w-]+$/, 'must be as BotFather gave it: digits, a colon and a key')
      .optional(),
  },
  companions: {
    GOOGLE_CLIENT_SECRET: ['GOOGLE_CLIENT_IDS'],
    FACEBOOK_APP_ID: ['FACEBOOK_APP_SECRET'],
    FACEBOOK_APP_SECRET: ['FACEBOOK_APP_ID'],
  },
  tables: {
    /** OpenID Connect issuers, by the name that the API knows them by. */
    oidcProviders: z
      .record(issuerName, issuer, {
        error: ({ code }) =>
          code === 'invalid_key'
            ? 'must be up to 30 small letters, digits and -, and not the name of a built-in method'
            : undefined,
      })
      .default({}),
  },
});
