import { describe, expect, test } from 'vitest';
import {
  ChangePasswordDocument,
  RequestPasswordResetDocument,
  ResetPasswordDocument,
  SignInWithPasswordDocument,
  UpdateProfileDocument,
} from '../../generated/operations.js';
import { ASKED, EASY_ALTCHA, signUpBeside, solving, stranger } from '../../support/captcha.js';
import { outcomesOf, times, type Client } from '../../support/client.js';
import { tokenIn } from '../../support/inbox.js';
import { kithForFile } from '../../support/kith.js';
import { newEmail, PASSWORD } from '../../support/person.js';

const kith = await kithForFile({ ...EASY_ALTCHA, TRUST_PROXY: 'on' });
const limited = await kith.addInstance({ RATE_LIMIT: 'on' });
const signUpWith = await signUpBeside(kith);
const signUp = () => signUpWith({ password: PASSWORD });

const WRONG = { code: 'INVALID_CREDENTIALS' };
const NEW_PASSWORD = 'quince ladder comet 77';

const signIn = (client: Client, identifier: string, password = 'a wrong guess') =>
  client.run(SignInWithPasswordDocument, { identifier, password });
const guess = (count: number, identifier: string, at: { url: string } = kith) =>
  outcomesOf(times(count, () => signIn(stranger(at), identifier)));
const wrongThenAsked = (wrong: number, asked: number) => [
  ...times(asked, () => ASKED.code),
  ...times(wrong, () => WRONG.code),
];

describe.each([
  ['off', kith],
  ['on', limited],
])('with RATE_LIMIT %s', (_state, at) => {
  test('a crowd gets three free guesses at an account, whether or not it exists', async () => {
    const { email } = await signUp();

    expect(await guess(15, email, at)).toEqual(wrongThenAsked(3, 12));
    expect(await guess(15, newEmail(), at)).toEqual(wrongThenAsked(3, 12));

    await expect(signIn(stranger(at), email, PASSWORD)).rejects.toMatchObject(ASKED);
    // The refusals did not count towards the lockout, and a sign-in starts the count again.
    await signIn(await solving(stranger(at)), email, PASSWORD);
    await signIn(stranger(at), email, PASSWORD);
  });

  test('one client gets ten free guesses in all', async () => {
    const client = stranger(at);

    const outcomes = await outcomesOf(times(14, () => signIn(client, newEmail())));

    expect(outcomes).toEqual(wrongThenAsked(10, 4));
  });
});

test('a crowd with the right password is not asked', async () => {
  const [{ email }, client] = [await signUp(), stranger(kith)];

  const outcomes = await outcomesOf(times(6, () => signIn(client, email, PASSWORD)));

  expect(outcomes).toEqual(times(6, () => 'OK'));
});

test('an answer buys one guess, under any identifier, and the lockout still holds', async () => {
  const person = await signUp();
  await person.run(UpdateProfileDocument, { input: { username: 'ada' } });
  await guess(3, person.email);

  const client = await solving(stranger(kith));
  await expect(signIn(client, 'ada')).rejects.toMatchObject(WRONG);
  await expect(signIn(client, 'ada')).rejects.toMatchObject(ASKED);

  await outcomesOf(times(6, async () => signIn(await solving(stranger(kith)), 'ada')));
  await expect(signIn(await solving(stranger(kith)), 'ada', PASSWORD)).rejects.toMatchObject({
    code: 'ACCOUNT_LOCKED',
  });
});

test('a reset takes one captcha, with the sign-in after it', async () => {
  const { email } = await signUp();
  await guess(3, email);

  await (await solving(stranger(kith))).run(RequestPasswordResetDocument, { identifier: email });
  const token = tokenIn(await kith.mail.next(email, /type=reset/));
  await stranger(kith).run(ResetPasswordDocument, { input: { token, newPassword: NEW_PASSWORD } });

  await expect(signIn(stranger(kith), email, NEW_PASSWORD)).resolves.toBeDefined();
});

test("a session's guesses at the current password are counted too", async () => {
  const thief = stranger(kith, (await signUp()).token);
  const change = (client: Client, currentPassword: string) =>
    client.run(ChangePasswordDocument, { currentPassword, newPassword: NEW_PASSWORD });

  expect(await outcomesOf(times(5, () => change(thief, 'a guess')))).toEqual(wrongThenAsked(3, 2));
  await change(await solving(thief), PASSWORD);
});
