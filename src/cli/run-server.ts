import { once } from 'node:events';
import { FEATURES } from '../app.js';
import { prepareDev } from '../dev/setup.js';
import { welcome } from '../dev/welcome.js';
import { createLogger } from '../platform/logger.js';
import { loadSettings, type Settings } from '../platform/settings/load-settings.js';
import { systemClock } from '../platform/time.js';
import { startInstance } from '../start.js';
import { givenSettings } from './environment.js';
import { seed } from './seed.js';

export interface DevOptions {
  seed?: boolean;
}

export async function dev(options: DevOptions): Promise<void> {
  const setup = await prepareDev(givenSettings(FEATURES));
  try {
    const seedReport = options.seed ? await seed(setup.settings) : undefined;
    await runUntilSignal(setup.settings, seedReport);
  } finally {
    await setup.release();
  }
}

export function serve(): Promise<void> {
  return runUntilSignal(loadSettings('serve', givenSettings(FEATURES)));
}

async function runUntilSignal(settings: Settings, seedReport?: string): Promise<void> {
  const log = createLogger(settings);
  // Heard from the first moment: a start may wait or migrate, and process 1 has no default handler.
  const stopping = new AbortController();
  const signal = Promise.race([once(process, 'SIGINT'), once(process, 'SIGTERM')]);
  void signal.then(() => stopping.abort());
  const surroundings = { clock: systemClock, log, print: console.log, signal: stopping.signal };
  const kith = await startInstance(settings, surroundings).catch((error: unknown) => {
    if (!(error instanceof Error && error.name === 'AbortError')) throw error;
  });
  if (!kith) return log.info('Kith was stopped before it listened');
  if (settings.mode === 'dev')
    console.log(welcome(FEATURES, settings, givenSettings(FEATURES), kith.databaseName));
  else
    log.info(
      { host: settings.HOST, port: kith.port, url: settings.PUBLIC_URL },
      'Kith is listening',
    );
  if (seedReport) console.log(seedReport);
  await signal;
  log.info('Kith is stopping');
  await kith.stop();
}
