import mongoose from 'mongoose';
import { expect, onTestFinished, test } from 'vitest';
import type { User } from '../../../src/core/users/user.js';
import { COUNT_LIMITS, countUsers } from '../../../src/features/admin/directory/user-count.js';
import type { Model } from '../../../src/platform/database/database.js';
import { UserCountDocument, UsersDocument, type UserFilter } from '../../generated/operations.js';
import { times } from '../../support/client.js';
import { kithForFile } from '../../support/kith.js';
import { apiKey } from '../../support/staff.js';

const kith = await kithForFile();
const backEnd = await apiKey(kith, ['view_users']);
const users = kith.db.collection('users');

const countOf = async (filter?: UserFilter) => {
  const { users: page } = await backEnd.run(UserCountDocument, { filter });
  return [page.totalCount, page.totalCountAccuracy];
};
const add = (count: number, fields: object) =>
  users.insertMany(times(count, () => ({ createdAt: new Date(0), ...fields })));

test('users are counted once, and only for a query that asks', async () => {
  const counts = () =>
    kith.db.collection('system.profile').countDocuments({ 'command.aggregate': 'users' });
  await kith.db.command({ profile: 2 });

  await backEnd.run(UsersDocument, {});
  expect(await counts()).toBe(0);
  expect(await countOf()).toEqual([1, 'EXACT']);
  expect(await counts()).toBe(1);

  await kith.db.command({ profile: 0 });
});

test('a count that runs out of time gives what was seen', async () => {
  await add(500, { isFiller: true });
  onTestFinished(async () => void (await users.deleteMany({ isFiller: true })));
  const connection = mongoose.createConnection(kith.environment.MONGODB_URI!);
  onTestFinished(() => connection.close());
  const model = connection.model('users', new mongoose.Schema({})) as unknown as Model<User>;
  const toil = { $sum: { $range: [0, { $add: [10_000, { $millisecond: '$createdAt' }] }] } };
  const matches = { filter: { $expr: { $lt: [toil, 0] } }, isEveryone: false, seen: 3 };

  const count = await countUsers(model, matches, { ...COUNT_LIMITS, maxTimeMS: 1 });

  expect(count).toEqual({ count: 3, accuracy: 'AT_LEAST' });
});

test('past the limit, a filter stops counting and the whole list is estimated', async () => {
  const { most } = COUNT_LIMITS;
  await add(most, { authProvider: 'phone' });
  await add(3, { deletedAt: new Date() });
  expect(await countOf({ authProvider: 'phone' })).toEqual([most, 'EXACT']);

  await add(5, { authProvider: 'phone' });

  expect(await countOf({ authProvider: 'phone' })).toEqual([most, 'AT_LEAST']);
  expect(await countOf()).toEqual([most + 6, 'ESTIMATE']);
  expect(await countOf({ status: 'DELETED' })).toEqual([3, 'EXACT']);
  expect(await countOf({ search: 'nobody' })).toEqual([0, 'EXACT']);
});
