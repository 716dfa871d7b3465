import { index, prop } from '@typegoose/typegoose';
import { expect, onTestFinished, test, vi } from 'vitest';
import { FEATURES } from '../../../src/app.js';
import { storedDataOf } from '../../../src/assemble.js';
import type { CommandHost } from '../../../src/core/feature.js';
import { exportUsers } from '../../../src/features/transfer/commands/run.js';
import { ObjectId } from '../../../src/platform/database/object-id.js';
import { Personal, Stored } from '../../../src/platform/database/stored.js';
import { createLogger } from '../../../src/platform/logger.js';
import { openPlatform } from '../../../src/platform/platform.js';
import { settingsFrom } from '../../support/settings.js';
import { emptyKith } from './import-support.js';

function collection(name: string, field: string, ...decorators: ClassDecorator[]) {
  const stored = { [name]: class {} }[name]!;
  prop({ type: ObjectId })(stored.prototype, field);
  for (const decorate of [Stored(name), ...decorators]) decorate(stored);
  return stored;
}

test("an export names each collection of an app's users that it leaves out, and none of Kith's", async () => {
  const collections = [
    collection('posts', 'userId'),
    collection('staffnotes', 'userId', Personal({ isExported: false })),
    collection('stories', 'userId', index({ expiresAt: 1 }, { expireAfterSeconds: 0 })),
    collection('topics', 'parentId'),
  ];
  const features = [...FEATURES, { collections }];
  const { environment, clock } = await emptyKith();
  const settings = settingsFrom('serve', environment);
  const log = createLogger(settings, { write() {} });
  const store = await openPlatform(settings, storedDataOf(features), { clock, log, print() {} });
  onTestFinished(() => store.database.close());
  const host = { features, withoutWriting: (work) => work(store) } as CommandHost;
  const printed = vi.spyOn(console, 'error').mockImplementation(() => undefined);
  onTestFinished(() => printed.mockRestore());

  await exportUsers(host, { format: 'jsonl' });

  const named = printed.mock.calls.join('\n').match(/(?<=leaves out the collection )\w+/g);
  expect(named).toEqual(['posts', 'staffnotes', 'stories']);
});
