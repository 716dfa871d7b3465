import { FEATURES } from './app.js';
import { assemble, storedDataOf, type App } from './assemble.js';
import type { Feature } from './core/feature.js';
import type { Hooks } from './core/sign-up/hooks.js';
import {
  endAbandonedTransactions,
  SERVER_DRIVER_NAME,
} from './platform/database/transactions/abandoned.js';
import { openPlatform, type Surroundings } from './platform/platform.js';
import type { Settings } from './platform/settings/load-settings.js';
import { Stops } from './platform/stops.js';
import { startServer, type RunningServer } from './server/server.js';

export interface RunningKith
  extends Pick<App, 'core' | 'inbox'>, Pick<RunningServer, 'port' | 'handlers'> {
  databaseName: string;
  stop: () => Promise<void>;
}

interface StartOptions {
  features?: readonly Feature[];
  listen?: boolean;
}

/** Starts one instance. It stops in the reverse order, also when the start fails half-way. */
export async function startInstance(
  settings: Settings,
  surroundings: Surroundings,
  hooks: Hooks = {},
  { features = FEATURES, listen = true }: StartOptions = {},
): Promise<RunningKith> {
  for (const warning of settings.warnings) surroundings.log.warn(warning);
  const storedData = storedDataOf(features);
  const platform = await openPlatform(settings, storedData, surroundings, SERVER_DRIVER_NAME);
  const stops = new Stops();
  stops.add(() => platform.database.close());

  try {
    const databaseName = platform.database.connection.name;
    platform.log.info({ database: databaseName }, 'Using the database');
    const { core, parts, inbox } = assemble(platform, features, surroundings.print, hooks);
    await platform.database.createIndexes();
    for (const { onStart } of parts) await onStart?.();
    await platform.events.start();
    stops.add(() => platform.events.stop());
    core.outbox.start();
    stops.add(() => core.outbox.stop());
    core.audit.startPruning();
    stops.add(() => core.audit.stopPruning());
    stops.add(endAbandonedTransactions(platform.database, platform.log));
    for (const { startWork } of parts) if (startWork) stops.add(startWork());

    const { port, handlers, close } = await startServer(core, features, parts, listen);
    stops.add(close);
    return { core, inbox, port, handlers, databaseName, stop: stops.run };
  } catch (error) {
    return stops.runAndThrow(error);
  }
}
