import type { Page, Route } from 'playwright-core';
import { describe, expect, test } from 'vitest';
import { browserForFile } from '../support/browser.js';
import { wrongCode } from '../support/inbox.js';
import { kithForFile, kithForTest } from '../support/kith.js';
import { signedInPage } from '../support/pages.js';
import { newEmail } from '../support/person.js';
import { twilioForFile } from '../support/twilio.js';
import {
  addPasskey,
  arrivesAt,
  field,
  lastUsedOn,
  press,
  problemAt,
  reloadAt,
  review,
  storageOf,
} from './entry-page.js';

const MINUTE = 60_000;
const ADMIN_EMAIL = 'first-admin@example.com';

const twilio = await twilioForFile();
const kith = await kithForFile({
  ...twilio.settings,
  RATE_LIMIT: 'on',
  CONCEAL_ACCOUNTS: 'on',
  ADMIN_EMAIL,
  GOOGLE_CLIENT_IDS: 'kith',
  GOOGLE_CLIENT_SECRET: 'secret',
  FACEBOOK_APP_ID: '1',
  FACEBOOK_APP_SECRET: 'secret',
});
const browser = await browserForFile();

const signUp = () => kith.signUp({ password: null });
const stored = (email: string) => kith.db.collection('users').findOne({ email });
const identifier = (page: Page) => page.locator('input[name=identifier]');
const isCallOf = (operation: string) => (request: { postData(): string | null }) =>
  request.postData()?.includes(`"operationName":"${operation}"`) ?? false;

async function open(path = '/account/sign-in') {
  const page = await browser.newPage();
  await page.goto(kith.url + path);
  return page;
}

function callsOf(page: Page, operation: string) {
  const calls: unknown[] = [];
  page.on('request', (request) => isCallOf(operation)(request) && calls.push(request));
  return calls;
}

async function askForCode(page: Page, email: string) {
  await identifier(page).fill(email);
  await press(page, 'Get a code by email');
  await press(page, 'Send code');
  return kith.mail.nextCode(email);
}

test('a code outlasts a reload, is sent once at its sixth digit, and is what sign-in next opens on', async () => {
  const { email } = await signUp();
  const page = await open('/account/data');
  const tries = callsOf(page, 'SignInWithCode');
  const code = await askForCode(page, email);
  await reloadAt(page, email);

  await field(page, 'Code').pressSequentially(wrongCode(code));
  await problemAt(page, 'code');
  await review(page, 'code');
  await page.keyboard.press('Enter');
  await page.keyboard.type(wrongCode(code));
  await field(page, 'Code').fill(`${code}7`);
  expect(tries).toHaveLength(1);

  const persian = code.replace(/\d/g, (digit) => '۰۱۲۳۴۵۶۷۸۹'[Number(digit)]);
  await field(page, 'Code').clear();
  await page.keyboard.insertText(` ${persian.slice(0, 3)} ${persian.slice(3)}`);
  await page.keyboard.press('Enter');
  await arrivesAt(page, '/account/data');
  expect(tries).toHaveLength(2);
  expect(await storageOf(page)).not.toContain(email);

  await page.context().clearCookies();
  await page.goto(`${kith.url}/account/sign-in`);
  expect(await lastUsedOn(page)).toBe('Send code');
  await review(page, 'last-used-code');
});

test('a code that is typed while a wrong one is being checked can still be sent', async () => {
  const { email } = await signUp();
  const page = await open();
  const code = await askForCode(page, email);
  await field(page, 'Code').waitFor();
  let hold: (route: Route) => void;
  const held = new Promise<Route>((resolve) => (hold = resolve));
  await page.route('**/graphql', (route) => hold(route), { times: 1 });
  await field(page, 'Code').fill(wrongCode(code));
  const route = await held;
  await field(page, 'Code').fill(code);
  await route.continue();
  expect(await problemAt(page, 'code')).toContain('wrong');
  await press(page, 'Continue');
  await arrivesAt(page, '/account');
});

test('an address without an account is asked about, and its code then still works', async () => {
  const [unmeant, email] = [newEmail(), newEmail()];
  const page = await open();
  await field(page, 'Code').fill(await askForCode(page, unmeant));
  await page.getByText(`There is no account for ${unmeant}`).waitFor();
  await review(page, 'no-account');
  await press(page, 'Use another address');

  const code = await askForCode(page, email);
  // As a phone's autofill does it: no keys, and here in Arabic digits.
  await field(page, 'Code').fill(code.replace(/\d/g, (digit) => '٠١٢٣٤٥٦٧٨٩'[Number(digit)]));
  await press(page, 'Create account');
  await arrivesAt(page, '/account');
  expect(await stored(unmeant)).toBeNull();
  expect(await stored(email)).not.toBeNull();
});

test('a step is forgotten when it is left, when it expires, and at a sign-out', async () => {
  const person = await signUp();
  const page = await signedInPage(await browser.newPage(), kith, person);
  const other = await page.context().newPage();
  async function askForReset() {
    await identifier(other).fill(person.email);
    await press(other, 'Send code');
    await field(other, 'Code').waitFor();
    expect(await storageOf(other)).toContain(person.email);
  }
  async function expectForgotten() {
    await identifier(other).waitFor();
    await expect.poll(() => storageOf(other)).not.toContain(person.email);
  }
  await other.goto(`${kith.url}/account/reset`);
  await askForReset();
  await press(page, 'Sign out');
  await expectForgotten();

  await askForReset();
  await other.getByRole('link', { name: 'Back to sign in' }).click();
  await expectForgotten();

  await other.getByRole('link', { name: 'Forgot your password?' }).click();
  await other.getByRole('heading', { name: 'Reset your password' }).waitFor();
  await askForReset();
  await other.clock.setFixedTime(kith.clock.now().getTime() + 16 * MINUTE);
  await other.reload();
  await expectForgotten();
});

test('the offer of a code says how it would come, by what is typed', async () => {
  const page = await open();
  const offer = page.getByRole('button', { name: /^Get a code/ });
  for (const [typed, way] of [
    ['', 'email or SMS'],
    ['ada', 'email or SMS'],
    ['ada@', 'email'],
    ['+1 (202) 555-0143', 'SMS'],
    ['۰۹۱۲', 'SMS'],
  ]) {
    await identifier(page).fill(typed);
    expect(await offer.textContent()).toBe(`Get a code by ${way}`);
  }
  await review(page, 'providers');
});

test('a referral link that does not work says so, and sign-up goes on', async () => {
  const email = newEmail();
  const page = await open('/r/NOSUCHCODE');
  await page.getByText('This referral link does not work. You can still').waitFor();
  expect(await page.getByText('invited').count()).toBe(0);
  await review(page, 'dead-referral');
  await field(page, 'Email').fill(email);
  await press(page, 'Continue');
  await field(page, 'Code').fill(await kith.mail.nextCode(email));
  await press(page, 'Create account');
  await arrivesAt(page, '/account');
});

describe('a passkey', () => {
  async function withPasskey() {
    const person = await signUp();
    const page = await open('/account/reset');
    const authenticator = await addPasskey(page, person);
    return { person, page, authenticator };
  }

  async function openIgnoringAutofill(page: Page) {
    const asked = page.waitForResponse((reply) => isCallOf('BeginPasskeySignIn')(reply.request()));
    await page.goto(`${kith.url}/account/sign-in`);
    await asked;
  }

  test('signs in from autofill, with nothing pressed', async () => {
    const { person, page } = await withPasskey();
    await page.goto(`${kith.url}/account/sign-in`);
    await arrivesAt(page, '/account');
    expect(await stored(person.email)).toMatchObject({ loginCount: 2 });
  });

  test('signs in by its button while autofill waits', async () => {
    const { page, authenticator } = await withPasskey();
    await authenticator.setWilling(false);
    await openIgnoringAutofill(page);
    expect(await identifier(page).getAttribute('autocomplete')).toBe('username webauthn');
    await page.route('**/graphql', async (route) => {
      // Only from the button's own request on, so that autofill cannot be what signs in.
      const { operationName, variables } = route.request().postDataJSON();
      if (operationName === 'BeginPasskeySignIn' && !variables.autofill)
        await authenticator.setWilling(true);
      await route.continue();
    });
    await press(page, 'Use a passkey');
    await arrivesAt(page, '/account');
  });

  test('is offered with a new challenge on a page that was left open, and no error shows', async () => {
    const { page, authenticator } = await withPasskey();
    await page.clock.install();
    await authenticator.setWilling(false);
    await openIgnoringAutofill(page);
    const renewed = page.waitForResponse((reply) =>
      isCallOf('BeginPasskeySignIn')(reply.request()),
    );
    await page.clock.fastForward(4 * MINUTE);
    await renewed;
    expect(await page.getByRole('alert').count()).toBe(0);

    kith.clock.advance(6 * MINUTE);
    await page.route('**/graphql', async (route) => {
      if (isCallOf('BeginPasskeySignIn')(route.request())) await authenticator.setWilling(true);
      await route.continue();
    });
    const tries = callsOf(page, 'SignInWithPasskey');
    await page.clock.fastForward(6 * MINUTE);
    await arrivesAt(page, '/account');
    expect(tries).toHaveLength(1);
  });
});

test('the console opens on a code for its admin in `kith dev`, and nowhere else', async () => {
  const page = await open('/admin');
  await field(page, 'Password').waitFor();
  expect(await identifier(page).inputValue()).toBe('');

  const dev = await kithForTest({ ADMIN_EMAIL }, 'dev');
  await page.goto(`${dev.url}/admin`);
  expect(await identifier(page).inputValue()).toBe(ADMIN_EMAIL);
  await review(page, 'dev-admin');
  await press(page, 'Send code');
  await field(page, 'Code').fill(await dev.mail.nextCode(ADMIN_EMAIL));
  await page.waitForURL(/\/admin/);
  await page.getByRole('link', { name: 'Users', exact: true }).waitFor();
  // Its socket would complain when this Kith stops.
  await page.close();
});
