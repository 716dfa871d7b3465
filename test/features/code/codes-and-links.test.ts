import { describe, expect, test } from 'vitest';
import {
  MyActivityDocument,
  RegisterDocument,
  RequestMagicLinkDocument,
  RequestSignInCodeDocument,
  ResetPasswordDocument,
  SignInToExistingAccountDocument,
  UpdateProfileDocument,
  VerifyContactCodeDocument,
  VerifyEmailCodeDocument,
} from '../../generated/operations.js';
import { Client, outcomesOf, times } from '../../support/client.js';
import { askForCode, askForLink, askForReset, useCode, useLink } from '../../support/codes.js';
import { wrongCode } from '../../support/inbox.js';
import { kithForFile } from '../../support/kith.js';
import { newEmail, PASSWORD, Person } from '../../support/person.js';
import { newPhone, twilioForFile } from '../../support/twilio.js';

const twilio = await twilioForFile();
const kith = await kithForFile({ ...twilio.settings, RATE_LIMIT: 'on' });

async function signInByPhone(phone = newPhone()) {
  return new Person(
    kith.url,
    await useCode(kith, phone, await askForCode(kith, phone, twilio.sms)),
  );
}

describe('a sign-in code', () => {
  test('works once, also in parallel', async () => {
    const email = newEmail();
    const code = await askForCode(kith, email);
    expect(await outcomesOf(times(6, () => useCode(kith, email, code)))).toEqual([
      ...times(5, () => 'INVALID_CODE'),
      'OK',
    ]);
  });

  test('with `createAccount: false`, tells only its holder that there is no account, and stays good', async () => {
    const { email: known } = await kith.signUp({ password: null });
    const unknown = newEmail();
    const [knownCode, code] = [await askForCode(kith, known), await askForCode(kith, unknown)];
    const outcomeOf = async (identifier: string, code: string) =>
      (
        await outcomesOf([kith.client().run(SignInToExistingAccountDocument, { identifier, code })])
      )[0];

    expect(await outcomeOf(known, wrongCode(knownCode))).toBe('INVALID_CODE');
    expect(await outcomeOf(unknown, wrongCode(code))).toBe('INVALID_CODE');
    expect(await outcomeOf(known, knownCode)).toBe('OK');
    expect(await outcomeOf(unknown, code)).toBe('NOT_FOUND');
    expect(await useCode(kith, unknown, code)).toMatchObject({ isNewUser: true });
  });

  test('serves no other purpose and no other address', async () => {
    const email = newEmail();
    await kith.client().run(RegisterDocument, { input: { email } });
    const signUpCode = await kith.mail.nextCode(email);
    const code = await askForCode(kith, email);

    const misuses = [
      useCode(kith, newEmail(), code),
      useCode(kith, email, signUpCode),
      kith.client().run(VerifyEmailCodeDocument, { input: { email, code } }),
    ];
    expect(await outcomesOf(misuses)).toEqual(times(3, () => 'INVALID_CODE'));
  });

  test("goes to a username's address, which the reply keeps to itself", async () => {
    const person = await kith.signUp();
    await person.run(UpdateProfileDocument, { input: { username: 'Ada_L' } });
    const ask = async (identifier: string) =>
      (await kith.client().run(RequestSignInCodeDocument, { identifier })).requestSignInCode;

    expect((await ask('ADA_L')).message).toBe(
      (await ask('nobody')).message.replace('nobody', 'ada_l'),
    );

    expect(await useCode(kith, 'ada_l', await kith.mail.nextCode(person.email))).toMatchObject({
      user: { id: person.id },
    });
    await expect(useCode(kith, 'nobody', '123456')).rejects.toMatchObject({ code: 'INVALID_CODE' });
  });

  test('is not spent by a refused sign-up, whose details an existing account ignores', async () => {
    const email = newEmail();
    const code = await askForCode(kith, email);

    await expect(useCode(kith, email, code, { role: 'ADMIN' })).rejects.toMatchObject({
      field: 'role',
    });
    expect(await useCode(kith, email, code, { firstName: 'Ada' })).toMatchObject({
      isNewUser: true,
    });

    const again = await useCode(kith, email, await askForCode(kith, email), {
      firstName: 'Eve',
      role: 'ADMIN',
    });
    expect(again).toMatchObject({ isNewUser: false, user: { firstName: 'Ada', role: 'BUYER' } });
  });
});

describe('a magic link', () => {
  test('has its token in the fragment, and only the newest works', async () => {
    const { email, id } = await kith.signUp();
    const [older, newer] = [await askForLink(kith, email), await askForLink(kith, email)];

    expect(kith.mail.to(email).at(-1)!.text).toContain(
      `${kith.url}/account/link#type=magic&token=${newer}`,
    );
    expect(await kith.dump()).not.toContain(newer);
    await expect(useLink(kith, older)).rejects.toMatchObject({ code: 'INVALID_TOKEN' });
    expect(await useLink(kith, newer)).toMatchObject({ user: { id } });
  });

  test('is not sent to an unknown address, and the reply does not say', async () => {
    const email = newEmail();
    const { requestMagicLink } = await kith.client().run(RequestMagicLinkDocument, { email });
    await kith.outboxDrained();
    expect([requestMagicLink.to, kith.mail.to(email)]).toEqual([email, []]);
  });

  test("still works when a stranger has used up the day's guesses", async () => {
    const { email, id } = await kith.signUp();
    const code = await askForCode(kith, email);
    await outcomesOf(times(20, () => useCode(kith, email, wrongCode(code))));

    await expect(useCode(kith, email, code)).rejects.toMatchObject({ code: 'RATE_LIMITED' });
    expect(await useLink(kith, await askForLink(kith, email))).toMatchObject({ user: { id } });
  });

  test('dies with its address, and a reset link is none', async () => {
    const person = await kith.signUp();
    const [token, reset] = [
      await askForLink(kith, person.email),
      await askForReset(kith, person.email),
    ];
    await expect(useLink(kith, reset.token)).rejects.toMatchObject({ code: 'INVALID_TOKEN' });

    const email = newEmail();
    await person.run(UpdateProfileDocument, { input: { email } });
    await person.run(VerifyContactCodeDocument, {
      channel: 'EMAIL',
      code: await kith.mail.nextCode(email),
    });

    await expect(useLink(kith, token)).rejects.toMatchObject({ code: 'INVALID_TOKEN' });
  });
});

describe('a phone', () => {
  test('alone makes an account, by an SMS that expires with its code', async () => {
    const code = await askForCode(kith, '+1 (202) 555-9143', twilio.sms, '+12025559143');
    const person = new Person(kith.url, await useCode(kith, '001 202 555 9143', code));

    expect(await person.me()).toMatchObject({
      email: null,
      phone: '+12025559143',
      isPhoneVerified: true,
      authProvider: 'phone',
    });
    const [{ form }] = twilio.sms.to('+12025559143');
    expect(form).toMatchObject({ From: '+12025559999', Body: `${code} is your Kith sign-in code` });
    expect(Number(form.ValidityPeriod)).toBeLessThanOrEqual(600);
  });

  test('is changed by code, and the old one works until then', async () => {
    const [oldPhone, phone] = [newPhone(), newPhone()];
    const person = await signInByPhone(oldPhone);

    await person.run(UpdateProfileDocument, { input: { phone } });
    expect(await (await signInByPhone(oldPhone)).me()).toMatchObject({
      id: person.id,
      pendingPhone: phone,
    });
    await person.run(VerifyContactCodeDocument, {
      channel: 'PHONE',
      code: await twilio.sms.nextCode(phone),
    });

    expect((await twilio.sms.next(oldPhone, /was changed/)).to).toBe(oldPhone);
    expect((await signInByPhone(phone)).id).toBe(person.id);
    expect((await signInByPhone(oldPhone)).id).not.toBe(person.id);
  });

  test('or the email can be removed, but not both, in parallel either', async () => {
    const person = await kith.signUp();
    const phone = newPhone();
    await person.run(UpdateProfileDocument, { input: { phone } });
    await person.run(VerifyContactCodeDocument, {
      channel: 'PHONE',
      code: await twilio.sms.nextCode(phone),
    });
    expect((await kith.mail.next(person.email, /phone number/)).text).toContain(phone);

    const removals = [{ phone: null }, { email: null }].map((input) =>
      person.run(UpdateProfileDocument, { input }),
    );

    expect(await outcomesOf(removals)).toEqual(['LAST_SIGN_IN_METHOD', 'OK']);
  });

  test('resets a password', async () => {
    const phone = newPhone();
    const { id } = await signInByPhone(phone);
    const { code } = await askForReset(kith, phone, twilio.sms);

    await kith
      .client()
      .run(ResetPasswordDocument, { input: { identifier: phone, code, newPassword: PASSWORD } });

    expect((await kith.signIn(phone)).id).toBe(id);
  });

  test('outside SMS_COUNTRIES is refused, and without Twilio the settings are named', async () => {
    const { url } = await kith.addInstance({ TWILIO_ACCOUNT_SID: '', TWILIO_AUTH_TOKEN: '' });

    await expect(askForCode(kith, '+442079460958')).rejects.toMatchObject({
      code: 'BAD_USER_INPUT',
      field: 'identifier',
    });
    await expect(
      new Client(url).run(RequestSignInCodeDocument, { identifier: newPhone() }),
    ).rejects.toMatchObject({
      code: 'METHOD_DISABLED',
      message: expect.stringContaining('TWILIO_ACCOUNT_SID'),
    });
    await expect(kith.addInstance({ SMS_COUNTRIES: '' })).rejects.toThrow(
      'SMS_COUNTRIES is missing',
    );
  });

  test("Twilio's 429 is tried again, its refusal of a number is not, and no number is logged", async () => {
    const [busy, landline] = [newPhone(), newPhone()];
    twilio.errors
      .set(busy, [{ status: 429, code: 20429 }])
      .set(landline, [{ status: 400, code: 21614 }]);

    for (const identifier of [busy, landline])
      await kith.client().run(RequestSignInCodeDocument, { identifier });
    await kith.outboxDrained();

    expect([twilio.sms.to(busy).length, twilio.sms.to(landline).length]).toEqual([1, 0]);
    expect(kith.logs.join()).not.toContain(landline);
  });
});

describe('an unverified email', () => {
  const unverify = (email: string, $set = {}) =>
    kith.db.collection('users').updateOne({ email }, { $unset: { emailVerifiedAt: true }, $set });

  test('opens an account that nothing else vouches for, and drops what its last user had', async () => {
    const squatter = await kith.signUp();
    await unverify(squatter.email);
    await squatter.run(UpdateProfileDocument, { input: { phone: newPhone() } });

    const owner = new Person(kith.url, await useLink(kith, await askForLink(kith, squatter.email)));

    expect(await owner.me()).toMatchObject({
      id: squatter.id,
      isEmailVerified: true,
      hasPassword: false,
      pendingPhone: null,
    });
    await expect(squatter.me()).rejects.toMatchObject({ code: 'UNAUTHENTICATED' });
    await expect(kith.signIn(squatter.email)).rejects.toMatchObject({
      code: 'INVALID_CREDENTIALS',
    });
  });

  test('opens no account that has a proven owner, and is free for its real one', async () => {
    const holder = await kith.signUp();
    await unverify(holder.email, { phone: newPhone(), phoneVerifiedAt: new Date() });

    await kith.client().run(RequestMagicLinkDocument, { email: holder.email });
    const owner = await kith.signUp({ email: holder.email });

    expect(owner.id).not.toBe(holder.id);
    expect(await holder.me()).toMatchObject({ email: null, hasPassword: true });
    const [entry] = (await holder.run(MyActivityDocument)).me!.activity.nodes;
    expect(entry).toMatchObject({ type: 'email.changed', details: { lost: true } });
    expect(kith.mail.to(holder.email).filter(({ text }) => text.includes('type=magic'))).toEqual(
      [],
    );
  });
});
