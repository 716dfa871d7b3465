import 'reflect-metadata';
import { KITH_PERMISSIONS } from '../core/access/roles.js';
import { createLogger } from '../platform/logger.js';
import { Inbox } from './inbox.js';
import { startInstance } from './instance.js';
import { assertKnownKeys } from './known-keys.js';
import { readTestSettings } from './settings.js';
import { TestUsers } from './test-users.js';
import { createThrowawayDatabase } from './throwaway-database.js';
import type { TestKith, TestKithOptions } from './types.js';

export async function launch(options: TestKithOptions): Promise<TestKith> {
  assertKnownKeys(options, ['settings', 'mongodbUri'], 'startTestKith');
  const { settings, mongodBin } = readTestSettings(options);
  const log = createLogger(settings, process.stderr);

  const stopping = new AbortController();
  const stops: (() => Promise<void>)[] = [];
  let stopped: Promise<void> | undefined;
  const stop = (): Promise<void> => {
    stopping.abort(new Error('This test Kith has been stopped.'));
    return (stopped ??= runInReverse(stops));
  };

  try {
    const database = await createThrowawayDatabase(options.mongodbUri, mongodBin, log);
    stops.push(database.remove);
    const instance = await startInstance({ ...settings, MONGODB_URI: database.uri }, log);
    stops.push(() => instance.stop());

    const { core } = instance;
    const key = { name: 'Tests', permissions: [...KITH_PERMISSIONS] };
    const users = new TestUsers(instance, stopping.signal);
    return {
      url: core.platform.settings.PUBLIC_URL,
      apiKey: (await core.apiKeys.createForOperator(key)).secret,
      inbox: new Inbox(instance, stopping.signal),
      createUser: (details = {}) => users.create(details),
      stop,
    };
  } catch (error) {
    // What kept it from starting may fail the stop too, and says more.
    await stop().catch(() => undefined);
    throw error;
  }
}

/** A step that fails does not keep the others from running. */
async function runInReverse(steps: (() => Promise<void>)[]): Promise<void> {
  const step = steps.pop();
  if (!step) return;
  try {
    await step();
  } finally {
    await runInReverse(steps);
  }
}
