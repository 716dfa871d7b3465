import type { Page } from 'playwright-core';
import { expect, test } from 'vitest';
import { browserForFile } from '../support/browser.js';
import { configFile, kithForFile } from '../support/kith.js';
import { chooseLanguage, signedInPage } from '../support/pages.js';
import { newEmail } from '../support/person.js';
import { Telegram } from '../support/providers/telegram.js';
import { allow, signUpHookForFile } from '../support/sign-up-hook.js';
import { newPhone, twilioForFile } from '../support/twilio.js';
import { HTML_NAME, shows } from './account-page.js';
import { arrivesAt, field, press, problemAt, review } from './entry-page.js';

const hook = await signUpHookForFile();
const twilio = await twilioForFile();
const kith = await kithForFile();
const member = await kith.signUp({ password: null });
const telegram = new Telegram(kith.clock);
await kith.restart({
  ...hook.settings,
  ...twilio.settings,
  ...telegram.environment,
  SIGNUP: 'referral',
  SIGNUP_BLOCKED_DOMAINS: 'blocked.example',
  TERMS_VERSION: '1',
  KITH_CONFIG: configFile({
    userFields: { team: { type: 'string', write: 'owner', required: true } },
  }),
});
const browser = await browserForFile();

const terms = (page: Page) => page.getByRole('checkbox', { name: /terms of use/ });

async function open(path: string) {
  const page = await browser.newPage();
  await page.goto(kith.url + path);
  return page;
}

test("sign-up takes the link's code, words each refusal, and keeps the mailed code through them", async () => {
  const email = newEmail();
  const page = await open(`/r/${member.referralCode}`);
  expect(await field(page, 'Referral code').inputValue()).toBe(member.referralCode);
  await field(page, 'Email').fill('ada@blocked.example');
  await field(page, 'Team').fill('Red');
  await terms(page).check();
  await press(page, 'Continue');
  expect(await problemAt(page, 'email')).toContain('Addresses at blocked.example cannot');
  await field(page, 'Email').fill(email);
  await field(page, 'Referral code').fill('NOBODYS');
  await press(page, 'Continue');
  expect(await problemAt(page, 'referralCode')).toContain('does not work');
  await field(page, 'Referral code').fill(member.referralCode);
  await press(page, 'Continue');

  await field(page, 'Code').fill(await kith.mail.nextCode(email));
  hook.answer = () => 'nonsense';
  await press(page, 'Create account');
  await shows(page.getByRole('alert'), /try again/i);
  hook.answer = () => ({ allow: false, message: HTML_NAME });
  await press(page, 'Create account');
  await shows(page.getByRole('alert'), HTML_NAME);
  await chooseLanguage(page, 'fa');
  await shows(page.getByRole('alert'), HTML_NAME);
  await chooseLanguage(page, 'en');
  hook.answer = allow;
  await press(page, 'Create account');
  await arrivesAt(page, '/account');
});

test('one step asks a newcomer from Telegram for the code, a field and the terms', async () => {
  const launch = new URLSearchParams({ tgWebAppData: telegram.miniApp().credential });
  const page = await open(`/account#${launch}`);
  await press(page, 'Continue with Telegram');
  await field(page, 'Referral code').fill('NOBODYS');
  await field(page, 'Team').fill('Blue');
  await terms(page).check();
  await press(page, 'Create account');
  await problemAt(page, 'referralCode');
  await review(page, 'referral-step');

  await field(page, 'Referral code').fill(member.referralCode);
  await press(page, 'Create account');
  await arrivesAt(page, '/account');
  expect(await kith.db.collection('users').findOne({ authProvider: 'telegram' })).toMatchObject({
    custom: { team: 'Blue' },
    termsVersion: '1',
  });
});

test('a wrong referral code is corrected after the SMS, whose code still works', async () => {
  const phone = newPhone();
  const page = await open('/account/sign-up?ref=NOBODYS');
  await shows(page, 'This referral link does not work. Check the code below');
  await press(page, 'Use a phone number');
  await field(page, 'Phone number').fill(phone);
  await field(page, 'Team').fill('Green');
  await terms(page).check();
  await press(page, 'Continue');
  await field(page, 'Code').fill(await twilio.sms.nextCode(phone));
  await problemAt(page, 'referralCode');
  expect(await terms(page).count()).toBe(0);

  await field(page, 'Referral code').fill(member.referralCode);
  await press(page, 'Create account');
  await arrivesAt(page, '/account');
  expect(await kith.db.collection('users').findOne({ phone })).toMatchObject({
    custom: { team: 'Green' },
  });
});

test('a change of email to a blocked domain is refused beside its field', async () => {
  const page = await signedInPage(await browser.newPage(), kith, member);
  await press(page, 'Change');
  await field(page, 'New email').fill('ada@blocked.example');
  await press(page, 'Send code');
  expect(await problemAt(page, 'email')).toContain('accepted domain');
});

test('where sign-up is by invitation, the pages offer none and members sign in', async () => {
  await kith.restart({ SIGNUP: 'invite' });
  const page = await open('/account/sign-up');
  await page.getByRole('heading', { name: 'Sign-up is by invitation' }).waitFor();
  await review(page, 'invite-only');
  await page.getByRole('link', { name: 'Go to sign in' }).click();
  await field(page, 'Email or username').fill(member.email);
  expect(await page.getByRole('link', { name: 'Create an account' }).count()).toBe(0);

  kith.clock.advance(61_000);
  await press(page, 'Get a code by email');
  await press(page, 'Send code');
  await shows(page, `If ${member.email} has an account`);
  await field(page, 'Code').fill(await kith.mail.nextCode(member.email));
  await arrivesAt(page, '/account');
});

test('with a list of domains, sign-up offers no phone, and names a domain that it refuses', async () => {
  const byPhone = async () => {
    const page = await open('/account/sign-up');
    await field(page, 'Email').waitFor();
    return page.getByRole('button', { name: 'Use a phone number' }).count();
  };
  await kith.restart(twilio.settings);
  expect(await byPhone()).toBe(1);
  await kith.restart({ ...twilio.settings, SIGNUP_DOMAINS: 'example.com' });
  expect(await byPhone()).toBe(0);

  const page = await open('/account/sign-up');
  await field(page, 'Email').fill('ada@elsewhere.example');
  await press(page, 'Continue');
  expect(await problemAt(page, 'email')).toContain('elsewhere.example is not one of them');
});
