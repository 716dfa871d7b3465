import { prepareDev, type Setup } from '../dev/setup.js';
import { welcome } from '../dev/welcome.js';
import { createLogger } from '../platform/logger.js';
import type { GivenSettings } from '../platform/settings/given-settings.js';
import { loadSettings } from '../platform/settings/load-settings.js';
import { SetupError } from '../platform/setup-error.js';
import { Stops } from '../platform/stops.js';
import { systemClock } from '../platform/time.js';
import { startInstance } from '../start.js';
import { assertKnownKeys } from './known-keys.js';
import { OPTIONS, readOptions } from './options.js';
import type { Kith, KithOptions } from './types.js';

export async function startEmbedded(options: KithOptions = {}): Promise<Kith> {
  assertKnownKeys(options, OPTIONS, 'startKith');
  const { features, hooks, given } = readOptions(options, process.env);
  const { dev = false, listen = true } = options;
  if (!listen && !given.values.PUBLIC_URL && !given.problems.has('PUBLIC_URL'))
    throw new SetupError("With listen: false, set PUBLIC_URL to Kith's address on your server.");

  const setup = dev ? await prepareDev(given) : prepareServe(given);
  const stops = new Stops();
  stops.add(() => setup.release());
  try {
    const { settings } = setup;
    const surroundings = { clock: systemClock, log: createLogger(settings), print: console.log };
    const kith = await startInstance(settings, surroundings, hooks, { features, listen });
    stops.add(kith.stop);
    if (dev) console.log(welcome(features, settings, given, kith.databaseName));
    return { url: settings.PUBLIC_URL, port: kith.port, ...kith.handlers, stop: stops.run };
  } catch (error) {
    return stops.runAndThrow(error);
  }
}

function prepareServe(given: GivenSettings): Setup {
  return { settings: loadSettings('serve', given), release: () => Promise.resolve() };
}
