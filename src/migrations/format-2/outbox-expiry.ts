import type { MigrationStep } from '../../platform/database/format.js';

/** Format 1 had MongoDB delete a message as it expired, before Kith could note the failure. */
export const outboxExpiry: MigrationStep = {
  name: 'expiry of messages',
  run: (tools) => tools.dropIndex('outbox', 'expiresAt_1'),
};
