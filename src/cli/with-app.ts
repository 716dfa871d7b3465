import { assemble, storedDataOf, type App } from '../assemble.js';
import type { Feature } from '../core/feature.js';
import type { Hooks } from '../core/sign-up/hooks.js';
import { createLogger } from '../platform/logger.js';
import { openPlatform } from '../platform/platform.js';
import type { Settings } from '../platform/settings/load-settings.js';
import { systemClock } from '../platform/time.js';

/** Lends Kith's services, with no server and no work in the background. */
export async function withApp<Result>(
  settings: Settings,
  features: readonly Feature[],
  work: (app: App) => Promise<Result>,
  hooks?: Hooks,
): Promise<Result> {
  // Standard output belongs to the command.
  const log = createLogger(settings, process.stderr);
  const surroundings = { clock: systemClock, log, print: console.error };
  const platform = await openPlatform(settings, storedDataOf(features), surroundings);
  try {
    const app = assemble(platform, features, console.error, hooks);
    await platform.database.createIndexes();
    return await work(app);
  } finally {
    await platform.database.close();
  }
}
