import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { FEW } from '../../../src/features/admin/directory/statistics.js';
import { MOST_COUNTED_LIVE } from '../../../src/features/admin/directory/summaries.js';
import { DAY, MINUTE } from '../../../src/platform/time.js';
import {
  PurgeUserDocument,
  RestoreUserDocument,
  RestrictUserDocument,
  SetRolesDocument,
  UserStatsDocument,
} from '../../generated/operations.js';
import { runKith, scratchFolder } from '../../support/cli.js';
import { Client, times } from '../../support/client.js';
import { kithForFile } from '../../support/kith.js';
import { newEmail } from '../../support/person.js';
import { apiKey } from '../../support/staff.js';

const kith = await kithForFile();
const backEnd = await apiKey(kith, ['view_reports', 'manage_users']);
const [users, summaries] = [kith.db.collection('users'), kith.db.collection('usersummaries')];

const daysAgo = (days: number) => new Date(kith.clock.now().getTime() - days * DAY);

async function statsAt(url = kith.url) {
  return (await new Client(url, backEnd.token).run(UserStatsDocument, {})).userStats;
}

/** The figures, counted here from every stored user. */
async function truth() {
  const now = kith.clock.now();
  const all = await users.find().project({ _id: false, preferences: false }).toArray();
  const present = all.filter(({ deletedAt }) => !deletedAt);
  const suspended = present.filter(({ restrictions }) =>
    restrictions.some(({ until }: { until?: Date }) => !until || until > now),
  );
  const days = times(30, (index) =>
    daysAgo(29 - index)
      .toISOString()
      .slice(0, 10),
  );
  const signups = all.map(({ createdAt }) => createdAt.toISOString().slice(0, 10));
  const holders = (key: string) => ({
    key,
    count: present.filter(({ assignedRoles }) => assignedRoles.includes(key)).length,
  });
  return {
    total: present.length,
    byStatus: [
      { key: 'ACTIVE', count: present.length - suspended.length },
      { key: 'SUSPENDED', count: suspended.length },
      { key: 'DELETED', count: all.length - present.length },
    ],
    byRole: expect.arrayContaining(
      [holders('HOST'), holders('BUYER'), { key: 'USER', count: present.length }].map((count) =>
        expect.objectContaining(count),
      ),
    ),
    byAuthProvider: ['phone', 'email']
      .map((key) => ({ key, count: present.filter((user) => user.authProvider === key).length }))
      .filter(({ count }) => count > 0),
    signupsByDay: days.map((key) => ({ key, count: signups.filter((day) => day === key).length })),
  };
}

const expectExact = async (url?: string) => expect(await statsAt(url)).toMatchObject(await truth());

test('a small installation is counted at each call, and stores nothing', async () => {
  await expectExact();
  expect((await statsAt()).countedAt).toBeNull();
  expect(await summaries.countDocuments()).toBe(0);
});

test('a large one is counted as an instance starts, and a call then reads few users', async () => {
  await users.insertMany(
    times(MOST_COUNTED_LIVE, (index) => ({
      authProvider: 'phone',
      assignedRoles: index % 2 ? ['BUYER'] : [],
      restrictions: [],
      createdAt: daysAgo(1 + (index % 400)),
      ...(index % 10 === 0 && { deletedAt: daysAgo(1) }),
    })),
  );
  await kith.restart();
  await expect.poll(() => summaries.countDocuments()).toBe(1);

  await kith.db.command({ profile: 2 });
  const stats = await statsAt();
  await kith.db.command({ profile: 0 });

  expect(stats).toMatchObject({ ...(await truth()), countedAt: expect.any(String) });
  const ofUsers = { ns: users.namespace };
  const reads = await kith.db.collection('system.profile').find(ofUsers).toArray();
  const sum = (field: string) => reads.reduce((total, read) => total + (read[field] ?? 0), 0);
  expect(sum('docsExamined')).toBeGreaterThan(0);
  expect(sum('docsExamined')).toBeLessThan(20);
  expect(sum('keysExamined')).toBeLessThan(40);
});

test('every instance sees a sign-up, a role, a ban and an erasure at once, with no new count', async () => {
  const [ada, bo] = [await kith.signUp({ password: null }), await kith.signUp({ password: null })];
  await backEnd.run(SetRolesDocument, { userId: ada.id, roles: ['HOST'] });
  await backEnd.run(RestrictUserDocument, { userId: ada.id, kind: 'BAN', reason: 'Spam' });
  await expectExact();
  // From here on the two are in the summary.
  kith.clock.advance(30 * MINUTE);
  const { countedAt } = await statsAt();
  const other = await kith.addInstance();
  onTestFinished(other.stop);

  const until = new Date(kith.clock.now().getTime() + MINUTE).toISOString();
  const changes = [
    () => kith.signUp({ password: null }),
    () => backEnd.run(PurgeUserDocument, { userId: ada.id }),
    () => backEnd.run(RestrictUserDocument, { userId: bo.id, kind: 'BAN', reason: 'Spam' }),
    () => backEnd.run(RestoreUserDocument, { userId: bo.id }),
    () => backEnd.run(RestrictUserDocument, { userId: bo.id, kind: 'SUSPEND', reason: 'x', until }),
    () => kith.clock.advance(MINUTE),
    async () => {
      const { id: userId } = await kith.signUp({ password: null });
      await backEnd.run(PurgeUserDocument, { userId });
    },
  ];
  for (const change of changes) {
    await change();
    await expectExact(other.url);
  }
  expect((await statsAt(other.url)).countedAt).toBe(countedAt);
});

test('an erasure just before a count is counted once', async () => {
  const { id: userId } = await kith.signUp({ password: null });
  kith.clock.advance(30 * MINUTE);
  await backEnd.run(PurgeUserDocument, { userId });
  await expectExact();
});

test('an import of earlier sign-ups is seen at once', async () => {
  const file = join(scratchFolder(), 'users.jsonl');
  const rows = times(101, () => JSON.stringify({ email: newEmail(), createdAt: daysAgo(3) }));
  writeFileSync(file, rows.join('\n'));
  expect((await runKith(['import', file], kith.environment)).exitCode).toBe(0);
  await expectExact();
});

test('many suspended users are not read at each call, and are counted anew in the background', async () => {
  const until = new Date(kith.clock.now().getTime() + 35 * MINUTE);
  const restrictions = [{ kind: 'SUSPEND', reason: 'Spam', until }];
  const { modifiedCount } = await users.updateMany(
    { assignedRoles: 'BUYER' },
    { $set: { restrictions } },
  );
  expect(modifiedCount).toBeGreaterThan(FEW);
  kith.clock.advance(30 * MINUTE);
  await expectExact();
  const before = await statsAt();
  const { countedAt } = (await summaries.findOne())!;

  kith.clock.advance(10 * MINUTE);
  await kith.restart();

  await expect.poll(() => summaries.countDocuments({ countedAt })).toBe(0);
  await expectExact();
  expect((await statsAt()).byStatus).not.toEqual(before.byStatus);
});
