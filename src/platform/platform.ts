import { randomBytes } from 'node:crypto';
import { Vault } from './crypto/vault.js';
import { Database } from './database/database.js';
import type { Migration } from './database/format.js';
import { Installation } from './database/installation.js';
import { migrate } from './database/migrate.js';
import { openInstallation } from './database/ownership.js';
import type { StoredClass } from './database/stored.js';
import { Ticket } from './database/transactions/tickets.js';
import { EventBus, UserEvent } from './events/event-bus.js';
import { Counter } from './limits/counters.js';
import { Limiter } from './limits/limiter.js';
import type { Logger } from './logger.js';
import type { Settings } from './settings/load-settings.js';
import { systemClock, type Clock } from './time.js';

/** What the core and every feature stand on. */
export interface Platform {
  settings: Settings;
  clock: Clock;
  log: Logger;
  database: Database;
  vault: Vault;
  events: EventBus;
  limiter: Limiter;
}

/** Enough to read and write the data, without an instance. */
export type Store = Pick<Platform, 'settings' | 'clock' | 'database' | 'vault'>;

/** What Kith keeps in its database, and how an older format becomes that. */
export interface StoredData {
  collections: readonly StoredClass[];
  migrations: readonly Migration[];
}

export const PLATFORM_COLLECTIONS: StoredClass[] = [Installation, Ticket, Counter, UserEvent];

export interface Surroundings {
  clock: Clock;
  log: Logger;
  /** Shows text to the person at the terminal. */
  print: (text: string) => void;
  /** Gives up a start that is waiting or migrating. */
  signal?: AbortSignal;
}

/** Connects, checks that the data is Kith's and opens with this secret, and migrates it. */
export async function openPlatform(
  settings: Settings,
  { collections, migrations }: StoredData,
  { clock, log, print, signal }: Surroundings,
  driverName?: string,
): Promise<Platform> {
  const waitBy = settings.mode === 'serve' ? clock : undefined;
  const database = await Database.connect(settings.MONGODB_URI, collections, {
    log,
    waitBy,
    signal,
    driverName,
  });
  try {
    const hashKey = await openInstallation(database, settings);
    const vault = new Vault(settings.KITH_SECRET, hashKey);
    const report = settings.mode === 'serve' ? (line: string) => log.info(line) : print;
    await migrate({ settings, clock, database, vault }, migrations, { log, report, signal });
    return platformOn({ settings, clock, database, vault }, log);
  } catch (error) {
    await database.close();
    throw error;
  }
}

/** Enough to assemble an instance, as for its schema, and not to run one. */
export async function offlinePlatform(
  settings: Settings,
  { collections }: StoredData,
  log: Logger,
): Promise<Platform> {
  const database = await Database.connect(settings.MONGODB_URI, collections, { isOffline: true });
  const vault = new Vault(settings.KITH_SECRET, randomBytes(32));
  return platformOn({ settings, clock: systemClock, database, vault }, log);
}

function platformOn(store: Store, log: Logger): Platform {
  const { settings, clock, database, vault } = store;
  const events = new EventBus(database, clock, log);
  return { ...store, log, events, limiter: new Limiter(database, vault, clock, settings) };
}
