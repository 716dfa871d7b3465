import { FEATURES } from '../app.js';
import type { Feature } from '../core/feature.js';
import { randomToken } from '../platform/crypto/secrets.js';
import type { GivenSettings } from '../platform/settings/given-settings.js';
import { loadSettings } from '../platform/settings/load-settings.js';
import { printSchemaOf } from '../server/print-schema.js';
import { givenSettings } from './environment.js';

export function printSchema(): void {
  console.log(schemaFor(FEATURES, givenSettings(FEATURES)));
}

/** The schema that these settings give. It needs no database and no secret. */
export function schemaFor(features: readonly Feature[], given: GivenSettings): string {
  const unused = {
    MONGODB_URI: 'mongodb://unused',
    KITH_SECRET: randomToken(),
    PUBLIC_URL: 'http://localhost',
    MAIL_FROM: 'no-reply@example.com',
  };
  return printSchemaOf(features, loadSettings('command', given, unused));
}
