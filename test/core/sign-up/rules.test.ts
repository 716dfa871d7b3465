import { describe, expect, test } from 'vitest';
import { isDomainAllowed } from '../../../src/core/sign-up/email-domains.js';
import { normaliseEmail } from '../../../src/core/users/normalise/email.js';
import {
  CreateUserDocument,
  DeleteAccountDocument,
  RegisterDocument,
  RequestSignInCodeDocument,
  ResendContactCodeDocument,
  ResendVerificationDocument,
  RestrictUserDocument,
  UpdateProfileDocument,
  VerifyContactCodeDocument,
} from '../../generated/operations.js';
import { Client, outcomesOf, times } from '../../support/client.js';
import { askForCode, useCode, useLink } from '../../support/codes.js';
import { emailChangesAt } from '../../support/email-change.js';
import { codeIn, tokenIn } from '../../support/inbox.js';
import { kithForFile } from '../../support/kith.js';
import { newEmail, Person } from '../../support/person.js';
import { newGmail } from '../../support/providers/google.js';
import { providersForFile, signInBy } from '../../support/providers/index.js';
import { settingsFrom } from '../../support/settings.js';
import { signUpHookForFile } from '../../support/sign-up-hook.js';
import { apiKey } from '../../support/staff.js';
import { newPhone, twilioForFile } from '../../support/twilio.js';

const hook = await signUpHookForFile();
const twilio = await twilioForFile();
const { google, environment } = await providersForFile({ now: () => new Date() });
const kith = await kithForFile({ ...environment, ...twilio.settings });
const backEnd = await apiKey(kith, ['manage_users']);

const inviteOnly = await kith.addInstance({ SIGNUP: 'invite' });
const byDomain = await kith.addInstance({ SIGNUP_DOMAINS: 'staff.example.com' });
const byReferral = await kith.addInstance({
  SIGNUP: 'referral',
  CONCEAL_ACCOUNTS: 'on',
  ...hook.settings,
});

const BAD_DOMAIN = { code: 'SIGNUP_REFUSED', field: 'email' };
const BAD_CODE = { code: 'SIGNUP_REFUSED', field: 'referralCode' };

const newMember = () => kith.signUp({ password: null });
const newStaffEmail = () => newEmail().replace('@', '@staff.');
const register = ({ url }: { url: string }, email: string, referralCode?: string) =>
  new Client(url).run(RegisterDocument, { input: { email, referralCode } });
const resend = ({ url }: { url: string }, email: string) =>
  new Client(url).run(ResendVerificationDocument, { email });
/** The same data and mail, behind another instance. */
const at = ({ url }: { url: string }): typeof kith => Object.assign(Object.create(kith), { url });

describe.each([
  ['invite-only', inviteOnly],
  ['an allowlist', byDomain],
])('%s', (_name, instance) => {
  test('refuses a member and a stranger alike, before any mail', async () => {
    const [member, stranger] = [(await newMember()).email, newEmail()];

    for (const call of [register, resend]) {
      const refusal = await call(instance, stranger).catch((error) => error);
      expect(refusal).toMatchObject({ code: 'SIGNUP_REFUSED' });
      await expect(call(instance, member)).rejects.toEqual(refusal);
    }

    await kith.outboxDrained();
    expect([kith.mail.to(member).length, kith.mail.to(stranger).length]).toEqual([1, 0]);
  });

  test('sends a sign-in code only to a member, and does not say so', async () => {
    const [{ email, id }, stranger, phone] = [await newMember(), newEmail(), newPhone()];

    for (const identifier of [email, stranger, phone]) {
      const reply = await new Client(instance.url).run(RequestSignInCodeDocument, { identifier });
      expect(reply.requestSignInCode).toMatchObject({ to: identifier });
    }

    await kith.outboxDrained();
    expect([...kith.mail.to(stranger), ...twilio.sms.to(phone)]).toEqual([]);
    const code = codeIn(await kith.mail.next(email, /sign.in/));
    expect(await useCode(at(instance), email, code)).toMatchObject({ user: { id } });
  });

  test('lets in whom staff invite, and a provider that joins an account', async () => {
    const email = newGmail();
    const staff = new Client(instance.url, backEnd.token);
    const { createUser } = await staff.run(CreateUserDocument, {
      input: { email, sendInvite: true },
    });

    const invited = await useLink(at(instance), tokenIn(await kith.mail.next(email)));
    const joined = await signInBy(instance, await google.input({ email }));

    expect([new Person(kith.url, invited).id, joined.id]).toEqual([createUser.id, createUser.id]);
  });
});

describe('SIGNUP=referral', () => {
  test('`register` tells nothing of accounts, nor whose a code is', async () => {
    const [referrer, stranger] = [await newMember(), newEmail()];
    const emails = [referrer.email, stranger];

    for (const email of emails) {
      await expect(register(byReferral, email)).rejects.toMatchObject(BAD_CODE);
      await register(byReferral, email, referrer.referralCode);
    }
    const other = await newMember();
    await register(byReferral, other.email, referrer.referralCode);
    await referrer.run(DeleteAccountDocument);

    const resends = [other.email, stranger].map((email) => resend(byReferral, email));
    expect(await outcomesOf(resends)).toEqual(['OK', 'OK']);
  });

  test("a code does not admit its owner's mailbox", async () => {
    const { email, referralCode } = await newMember();
    const alias = email.replace('@', '+again@');
    const code = await askForCode(kith, alias);

    await expect(useCode(at(byReferral), alias, code, { referralCode })).rejects.toMatchObject(
      BAD_CODE,
    );
  });

  test.each([
    [
      'banned',
      ({ id }: Person) =>
        backEnd.run(RestrictUserDocument, { userId: id, kind: 'BAN', reason: 'Spam' }),
    ],
    ['erased', (referrer: Person) => referrer.run(DeleteAccountDocument)],
  ])('a referrer who is %s while the hook runs admits nobody', async (_name, remove) => {
    const [referrer, email] = [await newMember(), newEmail()];
    const { referralCode } = referrer;
    const code = await askForCode(kith, email);
    hook.answer = () => remove(referrer).then(() => ({ allow: true }));

    await expect(useCode(at(byReferral), email, code, { referralCode })).rejects.toMatchObject(
      BAD_CODE,
    );

    expect(hook.events).toHaveLength(1);
    await expect(register(byReferral, email, referralCode)).rejects.toMatchObject(BAD_CODE);
  });

  test('guesses count against the client, also beside a right proof', async () => {
    const { referralCode } = await newMember();
    const limited = await kith.addInstance({
      SIGNUP: 'referral',
      RATE_LIMIT: 'on',
      FAILURES_PER_CLIENT: '4',
    });
    const input = await google.input();

    const guesses = times(6, (index) =>
      index % 2
        ? register(limited, newEmail(), `GUESS${index}`)
        : signInBy(limited, input, { referralCode: `GUESS${index}` }),
    );

    expect(await outcomesOf(guesses)).toEqual([
      ...times(2, () => 'RATE_LIMITED'),
      ...times(4, () => 'SIGNUP_REFUSED'),
    ]);
    await expect(signInBy(limited, input, { referralCode })).rejects.toMatchObject({
      code: 'RATE_LIMITED',
    });
  });

  test('start-up refuses it without referrals', async () => {
    await expect(
      kith.addInstance({ SIGNUP: 'referral', DISABLED_FEATURES: 'referrals' }),
    ).rejects.toThrow(/SIGNUP=referral.*DISABLED_FEATURES/);
  });
});

describe('domains, for an account that exists', () => {
  const { changeTo, linkTo } = emailChangesAt(kith);
  const verify = (client: Client, code: string) =>
    client.run(VerifyContactCodeDocument, { channel: 'EMAIL', code });

  test('a new email is checked when it is asked for, and when it is confirmed', async () => {
    const [person, email] = [await newMember(), newEmail()];
    const limited = person.at(byDomain);

    await expect(limited.run(UpdateProfileDocument, { input: { email } })).rejects.toMatchObject(
      BAD_DOMAIN,
    );
    await person.run(UpdateProfileDocument, { input: { email } });
    await expect(verify(limited, await kith.mail.nextCode(email))).rejects.toMatchObject(
      BAD_DOMAIN,
    );

    expect((await person.me()).email).toBe(person.email);
  });

  test("a provider's unverified email gets no code", async () => {
    const person = await signInBy(kith, await google.input({ email: newEmail() }));

    await expect(
      person.at(byDomain).run(ResendContactCodeDocument, { channel: 'EMAIL' }),
    ).rejects.toMatchObject(BAD_DOMAIN);
  });

  test('the email that it has can be kept and verified, and a phone added', async () => {
    const person = await newMember();
    const { email } = person;
    await kith.db.collection('users').updateOne({ email }, { $unset: { emailVerifiedAt: true } });
    const limited = person.at(byDomain);

    await limited.run(UpdateProfileDocument, { input: { email, phone: newPhone() } });
    await limited.run(ResendContactCodeDocument, { channel: 'EMAIL' });
    await verify(limited, await kith.mail.nextCode(email));

    expect(await person.me()).toMatchObject({ email, isEmailVerified: true });
  });

  test('a revert link gives back an email outside them', async () => {
    const person = await newMember();
    await changeTo(person.at(byDomain), newStaffEmail());

    await emailChangesAt(at(byDomain)).revert(await linkTo(person.email));

    const code = await askForCode(at(byDomain), person.email);
    expect(await useCode(at(byDomain), person.email, code)).toMatchObject({
      user: { id: person.id },
    });
  });
});

describe('lists of domains', () => {
  const settingsWith = (lists: object) => settingsFrom('serve', { ...kith.environment, ...lists });

  test.each([
    ['Example.COM.', '', 'example.com', true],
    ['example.com', '', 'eu.example.com', false],
    ['example.com', '', 'notexample.com', false],
    ['*.example.com', '', 'a.b.example.com', true],
    ['*.example.com', '', 'example.com', false],
    ['*.example.com', '', 'notexample.com', false],
    ['a.test, *.example', '', 'school.example', true],
    ['Bücher.example', '', 'BÜCHER.example.', true],
    ['xn--bcher-kva.example', '', 'bücher.example', true],
    ['', 'bücher.example', 'xn--bcher-kva.example', false],
    ['', 'example.com', 'a.b.example.com', false],
    ['', 'example.com', 'notexample.com', true],
    ['', '*.example.com', 'example.com', true],
    ['*.example.com', 'guests.example.com', 'guests.example.com', false],
  ])('allowed "%s", blocked "%s": %s is %s', (allowed, blocked, domain, isAllowed) => {
    const settings = settingsWith({ SIGNUP_DOMAINS: allowed, SIGNUP_BLOCKED_DOMAINS: blocked });

    expect(isDomainAllowed(settings, normaliseEmail(`ada@${domain}`, 'email'))).toBe(isAllowed);
  });

  test.each([
    '@a.test',
    'https://a.test',
    'a.test/x',
    'a.test b.test',
    'com',
    '*',
    'a.*.test',
    'a..test',
    '-a.test',
    '10.0.0.1',
  ])('start-up refuses %s', (entry) => {
    for (const setting of ['SIGNUP_DOMAINS', 'SIGNUP_BLOCKED_DOMAINS'])
      expect(() => settingsWith({ [setting]: entry })).toThrow(`${setting} must list domains`);
  });
});
