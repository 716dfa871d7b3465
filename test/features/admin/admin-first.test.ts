import { beforeEach, expect, onTestFinished, test } from 'vitest';
import { SetupError } from '../../../src/platform/setup-error.js';
import { runKith, spawnKith } from '../../support/cli.js';
import { askForCode, useCode } from '../../support/codes.js';
import { kithForFile, prepareKith } from '../../support/kith.js';
import { newEmail, PASSWORD, Person } from '../../support/person.js';

const ADMIN_PASSWORD = 'quiet harbour lantern 7';
const kith = await kithForFile();
const users = kith.db.collection('users');

const admins = () => users.distinct('email', { assignedRoles: 'ADMIN' });
const startWith = async (settings: Record<string, string>) =>
  (await kith.addInstance(settings)).stop();
const grant = (email: string) => {
  const { MONGODB_URI, KITH_SECRET } = kith.environment;
  return runKith(['admin', 'grant', email], { MONGODB_URI, KITH_SECRET });
};

/** As an import leaves it: with a password, and an email that was never proven. */
async function unprovenAccount($set = {}) {
  const person = await kith.signUp();
  await users.updateOne({ email: person.email }, { $set, $unset: { emailVerifiedAt: true } });
  return person;
}

beforeEach(async () => {
  await users.updateMany({}, { $set: { assignedRoles: [] } });
});

test('instances that start together create one admin, and later ones none', async () => {
  const settings = [newEmail(), newEmail()].map((ADMIN_EMAIL) => ({ ADMIN_EMAIL, ADMIN_PASSWORD }));
  await Promise.all(settings.map(startWith));
  await startWith({ ADMIN_EMAIL: newEmail() });

  const emails = await admins();
  expect(emails).toHaveLength(1);
  const boss = await kith.signIn(emails[0], ADMIN_PASSWORD);
  expect(await boss.me()).toMatchObject({ role: 'ADMIN', isEmailVerified: true });
});

test('without ADMIN_PASSWORD, the admin signs in by mailed code', async () => {
  const email = newEmail();
  await startWith({ ADMIN_EMAIL: email.toUpperCase() });

  const boss = new Person(kith.url, await useCode(kith, email, await askForCode(kith, email)));
  expect(await boss.me()).toMatchObject({ role: 'ADMIN', hasPassword: false });
});

test.each([
  ['ADMIN_EMAIL', { ADMIN_EMAIL: 'nobody' }],
  ['ADMIN_PASSWORD', { ADMIN_EMAIL: newEmail(), ADMIN_PASSWORD: 'password' }],
])('a bad %s stops the start, and is named', async (name, settings) => {
  const start = startWith(settings);
  await expect(start).rejects.toThrow(SetupError);
  await expect(start).rejects.toThrow(name);
});

test('a verified account is promoted, and keeps its password', async () => {
  const { email } = await kith.signUp();
  await startWith({ ADMIN_EMAIL: email, ADMIN_PASSWORD });

  expect(await (await kith.signIn(email, PASSWORD)).me()).toMatchObject({ role: 'ADMIN' });
  await expect(kith.signIn(email, ADMIN_PASSWORD)).rejects.toMatchObject({
    code: 'INVALID_CREDENTIALS',
  });
});

test('an account that never proved the address is not promoted', async () => {
  const { email } = await unprovenAccount();
  await startWith({ ADMIN_EMAIL: email });

  expect(kith.logs.join()).toContain('ADMIN_EMAIL was not made one');
  expect(await grant(email)).toMatchObject({
    exitCode: 1,
    stderr: expect.stringContaining('never proved'),
  });
  expect(await admins()).toEqual([]);
});

test('an account that staff gave the address to is not promoted, even if it never signed in', async () => {
  const unused = { hasPassword: false, loginCount: 0 };
  const { email } = await unprovenAccount({ ...unused, emailAssignedAt: new Date() });
  await startWith({ ADMIN_EMAIL: email });

  expect(await admins()).toEqual([]);
});

test("an unproven address on another person's account goes to a new one", async () => {
  const other = await unprovenAccount({ phone: '+12025550143', phoneVerifiedAt: new Date() });
  await startWith({ ADMIN_EMAIL: other.email });

  expect(await admins()).toEqual([other.email]);
  expect(await other.me()).toMatchObject({ role: 'BUYER', email: null });
});

test('`kith admin grant` promotes and frees an account, on the record', async () => {
  const { email } = await kith.signUp();
  const restrictions = [{ kind: 'BAN', reason: 'A mistake', since: new Date() }];
  const user = await users.findOneAndUpdate({ email }, { $set: { restrictions } });

  expect(await grant(email)).toMatchObject({ exitCode: 0 });

  expect(await (await kith.signIn(email)).me()).toMatchObject({
    role: 'ADMIN',
    status: 'ACTIVE',
  });
  const byOperator = { userId: user?._id, 'details.by': 'operator' };
  expect(await kith.db.collection('auditevents').distinct('type', byOperator)).toEqual([
    'account.restored',
    'roles.changed',
  ]);
});

test('`kith dev` makes admin@example.com the admin, and says so', async () => {
  const fresh = await prepareKith();
  onTestFinished(() => fresh.stop());
  const { MONGODB_URI, PORT } = fresh.environment;

  await spawnKith(['dev'], { MONGODB_URI, PORT }).printed(/admin@example.com, .* mailed code/);

  expect(await fresh.db.collection('users').find().toArray()).toMatchObject([
    { email: 'admin@example.com', assignedRoles: ['ADMIN'], hasPassword: false },
  ]);
});

test('serve warns while the admin of kith dev is active, and names the cure', async () => {
  const own = await prepareKith();
  onTestFinished(() => own.stop());
  const warnings = () => own.logs.filter((line) => line.includes('the admin of `kith dev`'));
  await (await own.addInstance({ ADMIN_EMAIL: 'admin@example.com' }, 'dev')).stop();
  expect(warnings()).toEqual([]);

  await own.restart({ ADMIN_EMAIL: newEmail() });
  expect(warnings()).toEqual([expect.stringMatching(/kith admin grant.*purgeUser/)]);

  await own.db.collection('users').updateMany({}, { $set: { assignedRoles: [] } });
  await own.restart();
  expect(warnings()).toHaveLength(1);
});
