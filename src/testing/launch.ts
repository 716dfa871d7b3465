import 'reflect-metadata';
import { KITH_PERMISSIONS } from '../core/access/roles.js';
import { assertKnownKeys } from '../library/known-keys.js';
import { readOptions } from '../library/options.js';
import { createLogger } from '../platform/logger.js';
import { Stops } from '../platform/stops.js';
import { Inbox } from './inbox.js';
import { startOnFreePort } from './instance.js';
import { readTestSettings } from './settings.js';
import { TestUsers } from './test-users.js';
import { createThrowawayDatabase } from './throwaway-database.js';
import type { TestKith, TestKithOptions } from './types.js';

export async function launch(options: TestKithOptions): Promise<TestKith> {
  assertKnownKeys(
    options,
    ['settings', 'config', 'hooks', 'features', 'mongodbUri'],
    'startTestKith',
  );
  const embedding = readOptions(options, {});
  const { settings, mongodBin } = readTestSettings(embedding.given);
  const log = createLogger(settings, process.stderr);

  const stops = new Stops();

  try {
    const database = await createThrowawayDatabase(options.mongodbUri, mongodBin, log);
    stops.add(database.remove);
    const instance = await startOnFreePort(
      { ...settings, MONGODB_URI: database.uri },
      log,
      embedding,
    );
    stops.add(instance.stop);
    const stopping = new AbortController();
    stops.add(() => stopping.abort(new Error('This test Kith has been stopped.')));

    const { core } = instance;
    const key = { name: 'Tests', permissions: [...KITH_PERMISSIONS] };
    const users = new TestUsers(instance, stopping.signal);
    return {
      url: core.platform.settings.PUBLIC_URL,
      apiKey: (await core.apiKeys.createForOperator(key)).secret,
      inbox: new Inbox(instance, stopping.signal),
      createUser: (details = {}) => users.create(details),
      stop: stops.run,
    };
  } catch (error) {
    return stops.runAndThrow(error);
  }
}
