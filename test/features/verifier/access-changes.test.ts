import { mongo } from 'mongoose';
import { expect, test } from 'vitest';
import { HOUR, MINUTE } from '../../../src/platform/time.js';
import { AccessChangesDocument, SignOutDocument } from '../../generated/operations.js';
import { times } from '../../support/client.js';
import { kithForTest } from '../../support/kith.js';
import { apiKey } from '../../support/staff.js';
import { verifierFor } from '../../support/verifier.js';

test('it begins with earlier changes, brings those of another instance, and has a pulse', async () => {
  const kith = await kithForTest();
  const other = await kith.addInstance();
  const [before, after] = [await kith.signUp(), await kith.signUp()];
  await before.run(SignOutDocument, {});

  const { events } = await (await apiKey(kith, [])).subscribe(AccessChangesDocument);
  await expect.poll(() => events.length).toBeGreaterThan(2);
  await after.at(other).run(SignOutDocument, {});

  const idsHeard = () => events.flatMap(({ accessChanges }) => accessChanges.userIds);
  await expect.poll(idsHeard).toEqual([before.id, after.id]);
  const startsOver = events.map(({ accessChanges }) => accessChanges.allIssuedBefore !== null);
  expect(startsOver.lastIndexOf(true)).toBe(0);
});

test('a sign-out that lies under more changes than it lists is not missed', async () => {
  const kith = await kithForTest();
  kith.clock.advance(MINUTE);
  const [listener, person] = [await apiKey(kith, []), await kith.signUp()];
  await person.run(SignOutDocument, {});
  const later = { type: 'SESSION_REVOKED', createdAt: new Date(kith.clock.now().getTime() + 1) };
  await kith.db
    .collection('events')
    .insertMany(times(10_000, () => ({ ...later, userId: new mongo.ObjectId() })));

  const { outcomeOf } = await verifierFor(kith.url, listener.token!, { capacity: 50_000 });

  expect(await outcomeOf(person)).toBe('UNAUTHENTICATED');
});

test('nor is one that is older than the events, where tokens last longer', async () => {
  const kith = await kithForTest({ ACCESS_TOKEN_TTL: '1d' });
  kith.clock.advance(MINUTE);
  const [listener, person] = [await apiKey(kith, []), await kith.signUp()];
  await person.run(SignOutDocument, {});
  kith.clock.advance(2 * HOUR);
  await kith.db.collection('events').deleteMany();

  const { outcomeOf } = await verifierFor(kith.url, listener.token!);

  expect(await outcomeOf(person)).toBe('UNAUTHENTICATED');
});
