import { describe, expect, test } from 'vitest';
import { HOUR } from '../../../src/platform/time.js';
import {
  ReferralSignupDocument,
  ResendContactCodeDocument,
  ResetPasswordDocument,
  VerifyContactCodeDocument,
} from '../../generated/operations.js';
import { outcomesOf, times } from '../../support/client.js';
import { askForReset } from '../../support/codes.js';
import { everyMethodForFile } from '../../support/every-method.js';
import { newEmail, Person } from '../../support/person.js';
import { signInBy } from '../../support/providers/index.js';
import { beginMfa, completeMfa, enrolTotp, mfaTokenOf } from '../../support/totp.js';

const { kith, methods, google } = await everyMethodForFile();
const creating = methods.filter((method) => method.proveNewcomer);
const singleUse = methods.filter((method) => method.refusal);

test.each(creating)('$name creates an account with its role and its referral', async (method) => {
  const referrer = await kith.signUp({ password: null });
  const feed = await referrer.subscribe(ReferralSignupDocument);

  const { person } = await method.newHolder({
    role: 'seller',
    referralCode: referrer.referralCode,
  });

  expect(await person.me()).toMatchObject({
    role: 'SELLER',
    loginCount: 1,
    referredBy: { id: referrer.id },
  });
  await expect.poll(() => feed.events).toMatchObject([{ referralSignup: { userId: person.id } }]);
});

test.each(methods)('$name does not skip the second factor', async (method) => {
  const { person, prove } = await method.newHolder();
  const app = await enrolTotp(kith, person);

  const outcome = await (await prove())();

  expect(outcome.__typename).toBe(method.isTwoFactor ? 'AuthPayload' : 'MfaChallenge');
  const signedIn = method.isTwoFactor
    ? new Person(kith.url, outcome)
    : await completeMfa(kith, mfaTokenOf(outcome), app.nextCode());
  expect(await signedIn.me()).toMatchObject({ id: person.id, loginCount: 2 });
});

test.each(singleUse)('$name takes a proof once, in parallel and afterwards', async (method) => {
  const present = await (await method.newHolder()).prove();

  const outcomes = await outcomesOf(times(3, () => present()));

  expect(outcomes).toEqual([method.refusal, method.refusal, 'OK']);
  await expect(present()).rejects.toMatchObject({ code: method.refusal });
});

test.each(methods)('$name is kept as the last way in', async (method) => {
  const { person, prove, remove } = await method.newHolder();

  await expect(remove()).rejects.toMatchObject({ code: 'LAST_SIGN_IN_METHOD' });

  expect(await (await prove())()).toMatchObject({ isNewUser: false, user: { id: person.id } });
});

test('a reset leaves the second factor standing, and ends a sign-in that waits for it', async () => {
  const person = await kith.signUp();
  const app = await enrolTotp(kith, person);
  const earlier = await beginMfa(kith, person.email);
  const newPassword = 'violet anchor maple 7';

  const { token } = await askForReset(kith, person.email);
  await kith.client().run(ResetPasswordDocument, { input: { token, newPassword } });

  const code = app.nextCode();
  await expect(completeMfa(kith, earlier, code)).rejects.toMatchObject({ code: 'INVALID_TOKEN' });
  expect((await completeMfa(kith, await beginMfa(kith, person.email, newPassword), code)).id).toBe(
    person.id,
  );
});

test("an email that a provider does not vouch for waits for the user's own proof", async () => {
  const email = newEmail();
  const person = await signInBy(kith, await google.input({ email }));
  expect(await person.me()).toMatchObject({ email: null, pendingEmail: email });

  await person.run(ResendContactCodeDocument, { channel: 'EMAIL' });
  await person.run(VerifyContactCodeDocument, {
    channel: 'EMAIL',
    code: await kith.mail.nextCode(email),
  });

  expect(await person.me()).toMatchObject({ email, isEmailVerified: true, pendingEmail: null });
});

describe('with terms to accept', () => {
  test('no method creates an account without them', async () => {
    await kith.restart({ TERMS_VERSION: '1' });
    for (const method of creating) {
      await expect(method.newHolder(), method.name).rejects.toMatchObject({
        code: 'TERMS_NOT_ACCEPTED',
      });
      expect((await (await method.newHolder({ acceptTerms: true })).person.me()).termsVersion).toBe(
        '1',
      );
    }
    await kith.restart();
  });
});

// Last, and all at once, since the real issuer does not follow the test clock.
test('every proof expires', async () => {
  const proofs = [];
  for (const method of singleUse) proofs.push(await (await method.newHolder()).prove());

  kith.clock.advance(2 * HOUR);

  const codes = await Promise.all(proofs.map((present) => present().catch((error) => error.code)));
  expect(codes).toEqual(singleUse.map((method) => method.refusal));
});
