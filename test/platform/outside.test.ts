import { mongo } from 'mongoose';
import { afterAll, expect, test, vi } from 'vitest';
import { Database } from '../../src/platform/database/database.js';
import { ObjectId } from '../../src/platform/database/object-id.js';
import { Ticket } from '../../src/platform/database/transactions/tickets.js';
import { newDatabaseUri } from '../support/kith.js';

const database = await Database.connect(newDatabaseUri(), [Ticket]);
const steps = await database.db.createCollection('steps');
afterAll(async () => {
  await database.connection.dropDatabase();
  await database.close();
});

test('a step outside runs once, with no write or turn held, however often the work starts over', async () => {
  const _id = new ObjectId();
  const afterCommit = vi.fn();
  const task = vi.fn(() =>
    database.transaction(async (tx) => {
      await database.takeTurn(tx, _id);
      await steps.updateOne({ _id }, { $inc: { outside: 1 } }, { session: tx, upsert: true });
      return 'answer';
    }),
  );
  const conflicts = [new mongo.MongoServerError({ errorLabels: ['TransientTransactionError'] })];

  const result = await database.transaction(async (tx) => {
    await database.takeTurn(tx, _id);
    await steps.updateOne({ _id }, { $inc: { inside: 1 } }, { session: tx, upsert: true });
    database.afterCommit(tx, afterCommit);
    const answer = await database.outside(tx, 'question', task);
    if (conflicts.length > 0) throw conflicts.pop();
    return answer;
  });

  expect(result).toBe('answer');
  expect(await steps.findOne({ _id })).toEqual({ _id, inside: 1, outside: 1 });
  expect(afterCommit).toHaveBeenCalledOnce();
});

test('a key that never settles ends the transaction', async () => {
  let attempts = 0;

  const endless = database.transaction((tx) =>
    database.outside(tx, String(attempts++), async () => undefined),
  );

  await expect(endless).rejects.toThrow('new keys');
});
