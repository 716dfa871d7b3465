import { assemble, storedDataOf } from '../assemble.js';
import type { Feature } from '../core/feature.js';
import { randomToken } from '../platform/crypto/secrets.js';
import { sdlOf } from '../platform/graphql/sdl.js';
import { createLogger } from '../platform/logger.js';
import { offlinePlatform } from '../platform/platform.js';
import type { GivenSettings } from '../platform/settings/given-settings.js';
import { loadSettings } from '../platform/settings/load-settings.js';
import { schemaOf } from '../server/schema.js';
import type { Host } from './command-host.js';

export async function printSchema({ features, given }: Host): Promise<void> {
  console.log(await schemaFor(features, given()));
}

/** The schema that these settings give. It needs no database and no secret. */
export async function schemaFor(
  features: readonly Feature[],
  given: GivenSettings,
): Promise<string> {
  const unused = {
    MONGODB_URI: 'mongodb://unused',
    KITH_SECRET: randomToken(),
    PUBLIC_URL: 'http://localhost',
    MAIL_FROM: 'no-reply@example.com',
  };
  const settings = loadSettings('command', given, unused);
  const log = createLogger(settings, process.stderr);
  const platform = await offlinePlatform(settings, storedDataOf(features), log);
  const { parts } = assemble(platform, features, console.error);
  return sdlOf(schemaOf(features, parts, settings));
}
