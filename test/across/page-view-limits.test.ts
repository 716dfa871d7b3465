import { expect, test } from 'vitest';
import {
  BeginPasskeyAutofillDocument,
  BeginPasskeySignInDocument,
  IsReferralCodeValidDocument,
} from '../generated/operations.js';
import { outcomesOf, times } from '../support/client.js';
import { askForCode, useCode } from '../support/codes.js';
import { kithForFile } from '../support/kith.js';

const kith = await kithForFile({
  RATE_LIMIT: 'on',
  FAILURES_PER_CLIENT: '3',
  CHALLENGES_PER_CLIENT: '3',
});

test('autofill is limited, and leaves the passkey button its challenges', async () => {
  const views = times(4, () => kith.client().run(BeginPasskeyAutofillDocument));
  expect(await outcomesOf(views)).toEqual(['OK', 'OK', 'OK', 'RATE_LIMITED']);
  expect(await outcomesOf([kith.client().run(BeginPasskeySignInDocument)])).toEqual(['OK']);
});

test('guesses at referral codes are limited, and keep nobody from signing in', async () => {
  const { email, referralCode } = await kith.signUp({ password: null });
  const banned = await kith.signUp({ password: null });
  const restrictions = [{ kind: 'BAN', reason: 'Spam', since: new Date() }];
  await kith.db.collection('users').updateOne({ email: banned.email }, { $set: { restrictions } });
  const isValid = async (code: string) =>
    (await kith.client().run(IsReferralCodeValidDocument, { code })).isReferralCodeValid;

  expect(await isValid(referralCode.toLowerCase())).toBe(true);
  for (const code of ['', banned.referralCode, 'NOSUCHCODE', 'NORTHISONE'])
    expect(await isValid(code)).toBe(false);
  expect(await outcomesOf([isValid(referralCode)])).toEqual(['RATE_LIMITED']);
  expect(await useCode(kith, email, await askForCode(kith, email))).toMatchObject({
    isNewUser: false,
  });
});
