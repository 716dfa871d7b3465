import { expect, onTestFinished, test } from 'vitest';
import type { Environment } from '../../src/platform/settings/load-settings.js';
import { runKith, spawnKith } from '../support/cli.js';
import { post } from '../support/http.js';
import { configFile, prepareKith, type TestKith } from '../support/kith.js';
import { standIn } from '../support/stand-in.js';

const webhooks: string[] = [];
const WEBHOOK_URL = await standIn((_request, body) => {
  webhooks.push(body);
  return { status: 200, body: '' };
});

async function emptyKith(overrides?: Environment) {
  const kith = await prepareKith({ LOG_LEVEL: 'warn', ...overrides }, 'dev');
  onTestFinished(() => kith.stop());
  kith.url = kith.environment.PUBLIC_URL!;
  return kith;
}

async function seed(kith: TestKith) {
  const dev = spawnKith(['dev', '--seed'], kith.environment);
  await dev.printed(/invented people|added nothing/);
  return dev;
}

test('it adds a community that can sign in as printed, and tells nobody', async () => {
  const kith = await emptyKith({ WEBHOOK_URL, WEBHOOK_SECRET: 'a'.repeat(32) });
  const { stdout } = await seed(kith);
  await kith.outboxDrained();
  expect([...webhooks, ...kith.mail.received]).toEqual([]);

  const password = /the password "(.*)"/.exec(stdout)![1];
  expect(stdout.match(/^ {2}\w+@example\.com/gm)).toHaveLength(12);
  expect(stdout).toMatch(/lars@example.com .*restricted/);
  expect(await (await kith.signIn('ada@example.com', password)).me()).toMatchObject({
    roles: ['HOST', 'USER'],
    referralStats: { totalReferrals: 5 },
  });
  await expect(kith.signIn('lars@example.com', password)).rejects.toMatchObject({
    code: 'ACCOUNT_SUSPENDED',
  });
  const { data } = await post(kith.url, {
    query: '{ leaderboard(first: 3) { points user { username } } }',
  });
  expect(data.leaderboard).toEqual([
    { points: 2800, user: { username: 'ada' } },
    { points: 850, user: { username: 'bruno' } },
    { points: 300, user: null },
  ]);
});

test('the dev admin alone counts as empty, and a second run adds nothing', async () => {
  const kith = await emptyKith({ ADMIN_EMAIL: 'admin@example.com' });
  await kith.restart();
  await kith.stopInstances();

  await (await seed(kith)).stop();
  const second = await seed(kith);

  expect(second.stdout).toContain('The database has users already');
  expect(await kith.db.collection('users').countDocuments()).toBe(13);
});

test('one user who signed up is enough to keep it from adding any', async () => {
  const kith = await emptyKith();
  await kith.restart();
  await kith.signUp({ password: null });
  await kith.stopInstances();

  expect((await seed(kith)).stdout).toContain('added nothing');
  expect(await kith.db.collection('users').countDocuments({ username: 'ada' })).toBe(0);
});

test("it follows the app's own roles and terms, and gives nobody Kith's permissions", async () => {
  const roles = [
    { name: 'ADMIN' },
    { name: 'HOST', permissions: ['manage_users'] },
    { name: 'MEMBER' },
  ];
  const KITH_CONFIG = configFile({ roles, signupRoles: ['MEMBER'] });
  const kith = await emptyKith({ KITH_CONFIG, TERMS_VERSION: '1' });
  await seed(kith);

  const members = { assignedRoles: ['MEMBER'], termsVersion: '1' };
  expect(await kith.db.collection('users').countDocuments(members)).toBe(12);
});

test('`kith serve` has no such flag', async () => {
  expect(await runKith(['serve', '--seed'])).toMatchObject({
    exitCode: 1,
    stderr: expect.stringContaining("unknown option '--seed'"),
  });
});
