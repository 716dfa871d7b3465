import { randomBytes } from 'node:crypto';
import { existsSync } from 'node:fs';
import { storedDataOf } from '../assemble.js';
import type { WholeCore } from '../core/create-core.js';
import type { CommandHost, Feature } from '../core/feature.js';
import type { Hooks } from '../core/sign-up/hooks.js';
import { dataDirOf, secretFileIn } from '../dev/data-dir.js';
import { prepareDev, type Setup } from '../dev/setup.js';
import { Vault } from '../platform/crypto/vault.js';
import { Database } from '../platform/database/database.js';
import { readInstallation } from '../platform/database/ownership.js';
import { createLogger } from '../platform/logger.js';
import type { Store } from '../platform/platform.js';
import type { GivenSettings } from '../platform/settings/given-settings.js';
import { loadSettings } from '../platform/settings/load-settings.js';
import { SetupError } from '../platform/setup-error.js';
import { systemClock } from '../platform/time.js';
import { withApp } from './with-app.js';

export interface Host extends CommandHost {
  given: () => GivenSettings;
  withCore: (work: (core: WholeCore) => Promise<void>) => Promise<void>;
}

/** `given` is a function, so that `--help` reads no settings. */
export function createHost(
  features: readonly Feature[],
  given: () => GivenSettings,
  hooks?: Hooks,
): Host {
  return {
    features,
    given,
    async withCore(work) {
      const setup = await prepareCommand(given());
      try {
        await withApp(setup.settings, features, ({ core }) => work(core), hooks);
      } finally {
        await setup.release();
      }
    },
    withoutWriting: (work) => withoutWriting(features, given(), work),
  };
}

async function withoutWriting(
  features: readonly Feature[],
  given: GivenSettings,
  work: (store: Store) => Promise<void>,
): Promise<void> {
  const setup = await prepareCommand(given);
  try {
    const { settings } = setup;
    const log = createLogger(settings, process.stderr);
    const { collections } = storedDataOf(features);
    const database = await Database.connect(settings.MONGODB_URI, collections, { log });
    try {
      const hashKey = (await readInstallation(database, settings)) ?? randomBytes(32);
      const vault = new Vault(settings.KITH_SECRET, hashKey);
      await work({ settings, clock: systemClock, database, vault });
    } finally {
      await database.close();
    }
  } finally {
    await setup.release();
  }
}

async function prepareCommand(given: GivenSettings): Promise<Setup> {
  // With MONGODB_URI the secret is never made up: `kith serve` could not open what it had sealed.
  if (!given.values.MONGODB_URI) return prepareDev(given);
  pointToDevSecret(given);
  const unused = { PUBLIC_URL: 'http://localhost:4000', MAIL_FROM: 'no-reply@example.com' };
  return {
    settings: loadSettings('command', given, unused),
    release: () => Promise.resolve(),
  };
}

/** Someone who has only run `kith dev` never chose a secret, and cannot know where it is. */
function pointToDevSecret({ values, problems }: GivenSettings): void {
  if (values.KITH_SECRET || problems.has('KITH_SECRET')) return;
  const file = secretFileIn(dataDirOf(values.DATA_DIR));
  if (!existsSync(file)) return;
  throw new SetupError(
    `KITH_SECRET is missing. If \`kith dev\` made this database, set KITH_SECRET_FILE to ${file}`,
  );
}
