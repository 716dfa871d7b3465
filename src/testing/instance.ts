import { freePort } from '../dev/embedded-database/ports.js';
import type { Embedding } from '../library/options.js';
import type { Logger } from '../platform/logger.js';
import type { Settings } from '../platform/settings/load-settings.js';
import { systemClock } from '../platform/time.js';
import { startInstance, type RunningKith } from '../start.js';
import { atPort } from './settings.js';

const PORTS_TO_TRY = 5;

/** Tokens and links name the port, so it is chosen ahead, and a rival may take it meanwhile. */
export async function startOnFreePort(
  settings: Settings,
  log: Logger,
  { features, hooks }: Embedding,
): Promise<RunningKith> {
  const surroundings = { clock: systemClock, log, print: (text: string) => log.info(text) };
  const start = (at: Settings): Promise<RunningKith> =>
    startInstance(at, surroundings, hooks, { features });
  if (settings.PORT !== 0) return start(settings);

  for (let attempt = 1; ; attempt++) {
    try {
      return await start(atPort(settings, await freePort()));
    } catch (error) {
      if (attempt === PORTS_TO_TRY || !String(error).includes('EADDRINUSE')) throw error;
    }
  }
}
