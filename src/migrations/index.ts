import type { Migration } from '../platform/database/format.js';
import { emailsAsNames } from './format-2/emails-as-names.js';
import { outboxExpiry } from './format-2/outbox-expiry.js';
import { referrals } from './format-2/referrals.js';
import { markReplacementEmails } from './format-2/replacement-emails.js';
import { searchKeys } from './format-2/search-keys.js';
import { noteTotpBeforeChanges } from './format-2/totp-before-changes.js';

/** In order. Each step is a file in the folder of its format. A released migration is frozen. */
export const MIGRATIONS: readonly Migration[] = [
  {
    to: 2,
    steps: [
      emailsAsNames,
      searchKeys,
      referrals,
      markReplacementEmails,
      noteTotpBeforeChanges,
      outboxExpiry,
    ],
  },
];
