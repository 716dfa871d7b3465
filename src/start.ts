import { FEATURES } from './app.js';
import { assemble, storedDataOf, type App } from './assemble.js';
import type { Hooks } from './core/sign-up/hooks.js';
import {
  endAbandonedTransactions,
  SERVER_DRIVER_NAME,
} from './platform/database/transactions/abandoned.js';
import { openPlatform, type Surroundings } from './platform/platform.js';
import type { Settings } from './platform/settings/load-settings.js';
import { startServer } from './server/server.js';

export interface RunningKith extends Pick<App, 'core' | 'inbox'> {
  port: number;
  databaseName: string;
  stop(): Promise<void>;
}

/** Starts one instance. It stops in the reverse order, also when the start fails half-way. */
export async function startKith(
  settings: Settings,
  surroundings: Surroundings,
  hooks: Hooks = {},
): Promise<RunningKith> {
  const storedData = storedDataOf(FEATURES);
  const platform = await openPlatform(settings, storedData, surroundings, SERVER_DRIVER_NAME);
  const stops: (() => Promise<void> | void)[] = [() => platform.database.close()];
  const stop = async (): Promise<void> => {
    for (const step of stops.splice(0).reverse()) await step();
  };

  try {
    platform.log.info({ database: platform.database.connection.name }, 'Using the database');
    const { core, parts, inbox } = assemble(platform, FEATURES, surroundings.print, hooks);
    await platform.database.createIndexes();
    for (const { onStart } of parts) await onStart?.();
    await platform.events.start();
    stops.push(() => platform.events.stop());
    core.outbox.start();
    stops.push(() => core.outbox.stop());
    core.audit.startPruning();
    stops.push(() => core.audit.stopPruning());
    stops.push(endAbandonedTransactions(platform.database, platform.log));
    for (const { startWork } of parts) if (startWork) stops.push(startWork());

    const server = await startServer(core, FEATURES, parts);
    stops.push(() => server.close());
    const databaseName = platform.database.connection.name;
    return { core, inbox, port: server.port, databaseName, stop };
  } catch (error) {
    await stop();
    throw error;
  }
}
