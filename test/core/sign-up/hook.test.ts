import { pino } from 'pino';
import { expect, onTestFinished, test } from 'vitest';
import type { Hooks } from '../../../src/core/sign-up/hooks.js';
import { createReadyAccount } from '../../../src/dev/ready-account.js';
import { startInstance } from '../../../src/start.js';
import {
  CreateUserDocument,
  type RegisterInput,
  type SignupInput,
} from '../../generated/operations.js';
import { outcomesOf, times } from '../../support/client.js';
import { askForCode, useCode } from '../../support/codes.js';
import { ask, USER_FIELDS } from '../../support/custom-fields.js';
import { wrongCode } from '../../support/inbox.js';
import { configFile, kithForFile } from '../../support/kith.js';
import { newEmail, signUp } from '../../support/person.js';
import { providersForFile, signInBy } from '../../support/providers/index.js';
import { settingsFrom } from '../../support/settings.js';
import { allow, signUpHookForFile, type Answer } from '../../support/sign-up-hook.js';
import { apiKey } from '../../support/staff.js';

const hook = await signUpHookForFile();
const { google, environment } = await providersForFile({ now: () => new Date() });
const kith = await kithForFile({
  ...environment,
  ...hook.settings,
  KITH_CONFIG: configFile({ userFields: USER_FIELDS }),
  RATE_LIMIT: 'on',
});

async function newcomer() {
  const email = newEmail();
  const code = await askForCode(kith, email);
  return { email, code, present: (signup?: SignupInput) => useCode(kith, email, code, signup) };
}

async function startWith(hooks: Hooks, SIGNUP_HOOK_URL?: string) {
  const settings = settingsFrom('serve', { ...kith.environment, PORT: '0', SIGNUP_HOOK_URL });
  const surroundings = { clock: kith.clock, log: pino({ level: 'silent' }), print: () => {} };
  const { core, port, stop } = await startInstance(settings, surroundings, hooks);
  onTestFinished(stop);
  return { core, url: `http://localhost:${port}` };
}

test('the hook is told who signs up, and no secret', async () => {
  const custom = { company: ' Acme ', layout: { tabs: [1] } };
  const details = { firstName: 'Ada', role: 'seller', language: 'de', referralCode: 'abc', custom };

  const { email } = await kith.signUp(details as Partial<RegisterInput>);

  expect(hook.events).toEqual([
    {
      type: 'account.creating',
      timestamp: expect.stringMatching(/^\d{4}-.*Z$/),
      data: {
        email,
        firstName: 'Ada',
        provider: 'email',
        role: 'SELLER',
        language: 'de',
        referralCode: 'ABC',
        custom: { company: 'Acme', layout: { tabs: [1] } },
        ipAddress: '127.0.0.1',
      },
    },
  ]);
});

test('an email that nobody has verified comes under another name', async () => {
  const email = newEmail();

  await signInBy(kith, await google.input({ email }));

  expect(hook.events).toMatchObject([{ data: { provider: 'google', unverifiedEmail: email } }]);
  expect(hook.events[0].data).not.toHaveProperty('email');
});

test('it is not asked about a wrong code, a taken value, a member or whom staff create', async () => {
  const taken = { custom: { handle: 'taken' } } as SignupInput;
  const member = await kith.signUp({ password: null, ...taken });
  const backEnd = await apiKey(kith, ['manage_users']);
  const { email, code, present } = await newcomer();
  hook.events = [];

  await expect(useCode(kith, email, wrongCode(code))).rejects.toThrow(/wrong/);
  await expect(present(taken)).rejects.toMatchObject({ code: 'ALREADY_IN_USE' });
  await useCode(kith, member.email, await askForCode(kith, member.email));
  await backEnd.run(CreateUserDocument, { input: { email: newEmail(), sendInvite: false } });

  expect(hook.events).toEqual([]);
});

test('a refusal gives the words of the app as one bounded line, and only those as a reason', async () => {
  const { present } = await newcomer();
  const refusalWith = (message: string | null) => {
    hook.answer = () => ({ allow: false, message });
    return present().catch((error) => error);
  };

  expect(await refusalWith('<b>No</b>\r\n\u0007\u202Ethanks')).toMatchObject({
    code: 'SIGNUP_REFUSED',
    message: '<b>No</b> thanks',
    reason: '<b>No</b> thanks',
  });
  expect((await refusalWith('😀'.repeat(600))).reason).toBe('😀'.repeat(500));
  expect({ ...(await refusalWith(null)) }).toEqual({ code: 'SIGNUP_REFUSED' });
});

const YES = '{"allow":true}';

test.each<[string, Answer, string]>([
  ['a failure', (_, reply) => void reply.writeHead(500).end(YES), 'answered 500'],
  ['a redirect', (_, reply) => void reply.writeHead(307, { location: '/b' }).end(), 'answered 307'],
  ['no body', (_, reply) => void reply.writeHead(204).end(), 'not answer with JSON'],
  ['a page', (_, reply) => void reply.end('<html>'), 'not answer with JSON'],
  ['too much', (_, reply) => void reply.end(YES + ' '.repeat(300_000)), 'more than'],
  ['a bare true', () => true, 'expected object'],
  ['no verdict', () => ({}), 'allow'],
  ['an unknown key', () => ({ allow: true, role: 'ADMIN' }), 'role'],
  ['a message that is no text', () => ({ allow: false, message: 7 }), 'message'],
  ['a list of fields', () => ({ allow: true, custom: [] }), 'At custom:'],
  ['an unknown field', () => ({ allow: true, custom: { tier: 1 } }), 'custom.tier'],
  ['an ill-typed field', () => ({ allow: true, custom: { seats: '5' } }), 'custom.seats'],
])('%s lets nobody in, and is logged', async (_name, answer, logged) => {
  const { present } = await newcomer();
  hook.answer = answer;

  await expect(present()).rejects.toMatchObject({ code: 'UNAVAILABLE' });

  const line = kith.logs.findLast((it) => it.includes('The sign-up hook failed'))!;
  expect(JSON.parse(line).err.message).toContain(logged);
  expect(hook.events).toHaveLength(1);
  hook.answer = allow;
  expect(await present()).toMatchObject({ isNewUser: true });
});

test('a crowd with one code makes one account', async () => {
  const { email, present } = await newcomer();

  const outcomes = await outcomesOf(times(6, () => present()));

  expect(outcomes).toEqual([...times(5, () => 'INVALID_CODE'), 'OK']);
  expect(await kith.db.collection('users').countDocuments({ email })).toBe(1);
});

test('no transaction is open while the hook runs', async () => {
  const { email, present } = await newcomer();
  let found: number | undefined;
  // An open one would have deleted the code, and this write would wait for it past the deadline.
  hook.answer = async () => {
    const codes = kith.db.collection('verifications');
    found = (await codes.updateOne({ address: email }, { $inc: { wrongGuesses: 1 } }))
      .modifiedCount;
    return { allow: true };
  };

  expect(await present()).toMatchObject({ isNewUser: true });
  expect(found).toBe(1);
});

test('a function decides as the URL does, except about invented accounts', async () => {
  let decide: Hooks['beforeSignUp'] = ({ data }) => {
    data.custom.company = 'Changed in place';
    return { allow: true, custom: { plan: 'pro' } };
  };
  const { url, core } = await startWith({ beforeSignUp: (event) => decide!(event) });
  const join = () => signUp(url, kith.mail, { password: null });

  expect(await ask(await join(), '{ me { custom { plan company } } }')).toMatchObject({
    me: { custom: { plan: 'pro', company: null } },
  });
  decide = async () => ({ allow: false, message: 'Full.' });
  await expect(join()).rejects.toMatchObject({ code: 'SIGNUP_REFUSED', reason: 'Full.' });
  decide = () => {
    throw new Error('A fault of the app');
  };
  const failure = await join().catch((error) => error);
  expect(failure).toMatchObject({ code: 'UNAVAILABLE' });
  expect(failure.message).not.toContain('fault');
  const email = newEmail();
  expect(await createReadyAccount(core, { email })).toMatchObject({ email });
});

test('start-up refuses two hooks, and a URL without a secret', async () => {
  await expect(
    startWith({ beforeSignUp: () => ({ allow: true }) }, hook.settings.SIGNUP_HOOK_URL),
  ).rejects.toThrow('SIGNUP_HOOK_URL and hooks.beforeSignUp');
  await expect(kith.addInstance({ WEBHOOK_SECRET: undefined })).rejects.toThrow(
    'WEBHOOK_SECRET is missing, and SIGNUP_HOOK_URL needs it',
  );
});

test('one code calls the hook only so often, and uses up no guess', async () => {
  const { present } = await newcomer();
  hook.answer = () => ({ allow: false });

  const outcomes = await outcomesOf(times(12, () => present()));

  expect(outcomes).toEqual([
    ...times(2, () => 'RATE_LIMITED'),
    ...times(10, () => 'SIGNUP_REFUSED'),
  ]);
  expect(hook.events).toHaveLength(10);
  await kith.restart({ RATE_LIMIT: 'off' });
  hook.answer = allow;
  expect(await present()).toMatchObject({ isNewUser: true });
});
