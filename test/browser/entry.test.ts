import { randomUUID } from 'node:crypto';
import { mongo } from 'mongoose';
import type { Page } from 'playwright-core';
import { hexToString, type Hex } from 'viem';
import { afterAll, expect, test } from 'vitest';
import { UpdateProfileDocument, VerifyContactCodeDocument } from '../generated/operations.js';
import { browserForFile } from '../support/browser.js';
import { askForLink, askForReset } from '../support/codes.js';
import { tokenIn, wrongCode } from '../support/inbox.js';
import { configFile, prepareKith } from '../support/kith.js';
import { chooseLanguage, signedInPage } from '../support/pages.js';
import { newEmail, PASSWORD, type Person } from '../support/person.js';
import { startIssuer } from '../support/providers/issuer.js';
import { Telegram } from '../support/providers/telegram.js';
import { enrolTotp } from '../support/totp.js';
import { EvmWallet, link } from '../support/wallets.js';
import { arrivesAt, field, lastUsedOn, press, reloadAt, review, storageOf } from './entry-page.js';

const NEW_PASSWORD = 'quince ladder comet 77';

const kith = await prepareKith({ TERMS_VERSION: '3', TERMS_URL: 'https://example.com/terms' });
afterAll(() => kith.stop());
const telegram = new Telegram(kith.clock);
const issuer = await startIssuer([`${kith.environment.PUBLIC_URL}/auth/acme/callback`]);
Object.assign(kith.environment, telegram.environment, {
  KITH_CONFIG: configFile({ oidcProviders: { acme: { ...issuer.settings, trustEmail: true } } }),
});
await kith.restart();
const browser = await browserForFile();

const signUp = () => kith.signUp({ acceptTerms: true });
const stored = (email: string) => kith.db.collection('users').findOne({ email });
const referralsOf = ({ id }: Person) =>
  kith.db.collection('referrals').countDocuments({ referrerId: new mongo.ObjectId(id) });
const terms = (page: Page) => page.getByRole('checkbox', { name: /terms of use/ });

async function open(path: string) {
  const page = await browser.newPage();
  await page.goto(kith.url + path);
  await page.getByRole('heading', { level: 1 }).waitFor();
  return page;
}

test('a referral link leads through sign-up, with each error beside its field', async () => {
  const referrer = await signUp();
  const email = newEmail();
  const referrersPage = await signedInPage(
    await browser.newPage(),
    kith,
    referrer,
    '/account/referrals',
  );
  const page = await open(`/r/${referrer.referralCode}`);
  await page.getByRole('link', { name: 'Sign in' }).click();
  await page.getByRole('link', { name: 'Create an account' }).click();
  await page.getByText('You were invited by a friend.').waitFor();
  expect(await page.locator('[data-field=email]').textContent()).toContain('Required.');
  await field(page, 'First name').fill('Ada');
  await field(page, 'Email').fill(`typo-${email}`);
  await field(page, 'Join as').selectOption('Seller');
  await press(page, 'Continue');
  await page.locator('[data-field=acceptTerms]').getByRole('alert').waitFor();
  await review(page, 'sign-up');

  await terms(page).check();
  await press(page, 'Continue');
  await reloadAt(page, `typo-${email}`);
  await press(page, 'Change address');
  await field(page, 'Email').fill(email);
  await press(page, 'Continue');
  await kith.mail.nextCode(email);
  await kith.outboxDrained();
  kith.clock.advance(61_000);
  await reloadAt(page, 'Check your email');
  await press(page, 'Send again');
  await field(page, 'Code').fill(await kith.mail.nextCode(email));
  await field(page, 'Password (optional)').fill('short');
  await press(page, 'Create account');
  await page.locator('[data-field=password]').getByRole('alert').waitFor();
  await review(page, 'verify');
  await field(page, 'Password (optional)').fill(PASSWORD);
  await press(page, 'Create account');

  await arrivesAt(page, '/account');
  await referrersPage
    .getByRole('region', { name: 'People you referred' })
    .getByText(email)
    .waitFor();
  expect(await stored(email)).toMatchObject({
    firstName: 'Ada',
    assignedRoles: ['SELLER'],
    termsVersion: '3',
  });
  expect(await referralsOf(referrer)).toBe(1);
  await kith.signIn(email);
});

test('a password and a second factor lead to the page that was asked for, and never off the site', async () => {
  const person = await signUp();
  const app = await enrolTotp(kith, person);
  const page = await open('/account/security');
  await review(page, 'sign-in');
  await chooseLanguage(page, 'fa');
  await review(page, 'sign-in-fa');
  await chooseLanguage(page, 'en');

  await field(page, 'Email or username').fill(person.email);
  await field(page, 'Password').fill(PASSWORD);
  await press(page, 'Sign in');
  await reloadAt(page, 'Authenticator code');
  expect(await storageOf(page)).not.toContain(PASSWORD);
  await field(page, 'Authenticator code').fill(app.wrongCode());
  await page.locator('[data-field=code]').getByRole('alert').waitFor();
  await review(page, 'second-factor');
  await field(page, 'Authenticator code').fill(app.nextCode());
  await arrivesAt(page, '/account/security');
  expect(await storageOf(page)).not.toContain('mfaToken');

  for (const next of ['//localhost:1/account', '/account/../graphql', '/account/sign-in']) {
    await page.goto(`${kith.url}/account/sign-in?${new URLSearchParams({ next })}`);
    await arrivesAt(page, '/account');
  }
});

test('a first code asks for the terms, and then goes on with the same code', async () => {
  const referrer = await signUp();
  const email = newEmail();
  const page = await open(`/account/sign-in?ref=${referrer.referralCode}`);
  await field(page, 'Email or username').fill(email);
  await press(page, 'Get a code by email');
  await press(page, 'Send code');
  await field(page, 'Code').fill(await kith.mail.nextCode(email));
  await terms(page).check();
  expect(await stored(email)).toBeNull();
  await review(page, 'terms');
  await press(page, 'Create account');
  await arrivesAt(page, '/account');
  expect(await referralsOf(referrer)).toBe(1);
});

test('loading a magic link spends nothing, its button works once, and a recovery code follows', async () => {
  const person = await signUp();
  const app = await enrolTotp(kith, person);
  const page = await open('/account/sign-in');
  await press(page, 'Get a link by email');
  await field(page, 'Email').fill(person.email);
  await press(page, 'Send link');
  await reloadAt(page, 'a sign-in link is on its way');
  await review(page, 'link-sent');
  const path = `/account/link#type=magic&token=${tokenIn(await kith.mail.next(person.email, /type=magic/))}`;

  const scanner = await open(path);
  await scanner.waitForURL(`${kith.url}/account/link`);
  await review(scanner, 'link');
  await page.goto(kith.url + path);
  await press(page, 'Sign in');
  await reloadAt(page, 'Authenticator code');
  await press(page, 'Use a recovery code');
  await field(page, 'Recovery code').fill('123456');
  expect(await page.locator('[aria-busy=true], [role=alert]').count()).toBe(0);
  await field(page, 'Recovery code').fill(app.recoveryCodes[0]);
  await press(page, 'Verify');
  await arrivesAt(page, '/account');

  await press(scanner, 'Sign in');
  await scanner.getByRole('heading', { name: 'This link no longer works' }).waitFor();
  await review(scanner, 'dead-link');
  await scanner.goto(
    `${kith.url}/account/link#type=magic&token=${await askForLink(kith, (await signUp()).email)}`,
  );
  await press(scanner, 'Sign in');
  await arrivesAt(scanner, '/account');
});

test('a password is reset by code or by link, and a change of email is undone by its link', async () => {
  const person = await signUp();
  const page = await open('/account/sign-in');
  await page.getByRole('link', { name: 'Forgot your password?' }).click();
  await field(page, 'Email').fill(person.email);
  await press(page, 'Send code');
  const code = await kith.mail.nextCode(person.email);
  await reloadAt(page, 'Check your email');
  await field(page, 'New password').fill(NEW_PASSWORD);
  await field(page, 'Code').fill(wrongCode(code));
  expect(await page.locator('[aria-busy=true], [role=alert]').count()).toBe(0);
  await press(page, 'Set password');
  await page.locator('[data-field=code]').getByRole('alert').waitFor();
  await review(page, 'reset');
  await field(page, 'Code').fill(code);
  await press(page, 'Set password');
  await page.getByRole('heading', { name: 'Password changed' }).waitFor();
  expect(await storageOf(page)).not.toContain(person.email);
  await kith.signIn(person.email, NEW_PASSWORD);

  kith.clock.advance(61_000);
  const { token } = await askForReset(kith, person.email);
  await page.goto(`${kith.url}/account/link#type=reset&token=${token}`);
  await field(page, 'New password').fill(PASSWORD);
  await press(page, 'Set password');
  await page.getByRole('heading', { name: 'Password changed' }).waitFor();

  const again = await kith.signIn(person.email);
  const email = newEmail();
  await again.run(UpdateProfileDocument, { input: { email } });
  await again.run(VerifyContactCodeDocument, {
    channel: 'EMAIL',
    code: await kith.mail.nextCode(email),
  });
  const revert = tokenIn(await kith.mail.next(person.email, /type=revert/));
  await page.goto(`${kith.url}/account/link#type=revert&token=${revert}`);
  await page.getByText('your password is removed').waitFor();
  await review(page, 'revert');
  expect(await stored(person.email)).toBeNull();
  await press(page, 'Undo the change');
  await page.getByRole('heading', { name: 'Your email is restored' }).waitFor();
  expect(await stored(person.email)).not.toBeNull();
});

test("a browser's wallet signs in, and a refusal in it is put in words", async () => {
  const person = await signUp();
  const wallet = new EvmWallet();
  await link(person, await wallet.prove(person), true);
  const page = await browser.newPage();
  await page.exposeFunction(
    'sign',
    async (hex: Hex) => (await wallet.sign(hexToString(hex))).evmProof.signature,
  );
  await page.addInitScript(`window.ethereum = { async request({ method, params }) {
    if (!window.isWilling) throw { code: 4001 };
    if (method === 'personal_sign') return sign(params[0]);
    return method === 'eth_chainId' ? '0x1' : ['${wallet.address.toLowerCase()}'];
  } }`);
  await page.goto(`${kith.url}/account/sign-in`);
  await press(page, 'Use an Ethereum wallet');
  await page.getByText('declined in your wallet').waitFor();
  await page.evaluate('window.isWilling = true');
  await press(page, 'Use an Ethereum wallet');
  await arrivesAt(page, '/account');
  expect(await stored(person.email)).toMatchObject({ loginCount: 2 });
});

test('the role and the referral survive the trip to a provider, on which sign-in then opens', async () => {
  const referrer = await signUp();
  const email = newEmail();
  issuer.signedIn = { sub: randomUUID(), email, email_verified: true };
  const page = await open(`/account/sign-up?ref=${referrer.referralCode}`);
  await field(page, 'Join as').selectOption('Seller');
  await press(page, 'Continue with Acme');
  await page.getByText('You have no account here yet').waitFor();
  expect(new URL(page.url()).hash).toBe('');
  await terms(page).check();
  await press(page, 'Create account');
  await arrivesAt(page, '/account');
  expect(await stored(email)).toMatchObject({ assignedRoles: ['SELLER'], authProvider: 'acme' });
  expect(await referralsOf(referrer)).toBe(1);

  await page.context().clearCookies();
  await page.goto(`${kith.url}/account/sign-in`);
  expect(await lastUsedOn(page)).toBe('Continue with Acme');
  expect(await page.locator(':focus').textContent()).toContain('Continue with Acme');
  await review(page, 'last-used');
});

test('Telegram is offered only inside its Mini App', async () => {
  const outside = await open('/account/sign-in');
  expect(await outside.getByRole('button', { name: /Telegram/ }).count()).toBe(0);

  const launch = new URLSearchParams({ tgWebAppData: telegram.miniApp().credential });
  const page = await open(`/account#${launch}`);
  await page.getByRole('link', { name: 'Create an account' }).click();
  await terms(page).check();
  expect(
    await page
      .getByRole('button', { name: /^Continue with/ })
      .locator('svg')
      .count(),
  ).toBe(2);
  await press(page, 'Continue with Telegram');
  await arrivesAt(page, '/account');
});

test('with providers as the only method, sign-up asks for no email', async () => {
  await kith.restart({ SIGN_IN_METHODS: 'provider' });
  issuer.signedIn = { sub: randomUUID(), email: newEmail(), email_verified: true };
  const page = await open('/account/sign-up');
  await review(page, 'sign-up-by-provider');
  expect(await field(page, 'Email').count()).toBe(0);

  await terms(page).check();
  await press(page, 'Continue with Acme');
  await arrivesAt(page, '/account');
});
