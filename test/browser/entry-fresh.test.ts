import { randomUUID } from 'node:crypto';
import type { Page } from 'playwright-core';
import { afterAll, expect, test } from 'vitest';
import { browserForFile } from '../support/browser.js';
import { configFile, prepareKith } from '../support/kith.js';
import { signedInPage } from '../support/pages.js';
import { PASSWORD, type Person } from '../support/person.js';
import { signInBy } from '../support/providers/index.js';
import { startIssuer } from '../support/providers/issuer.js';
import { APP_PAGE, inputByRedirect } from '../support/providers/redirect.js';
import { addPasskey, field, press, review } from './entry-page.js';

const kith = await prepareKith({ ALLOWED_ORIGINS: new URL(APP_PAGE).origin });
afterAll(() => kith.stop());
const issuer = await startIssuer([`${kith.environment.PUBLIC_URL}/auth/acme/callback`]);
kith.environment.KITH_CONFIG = configFile({ oidcProviders: { acme: issuer.settings } });
await kith.restart();
const browser = await browserForFile();

const dialogOf = (page: Page) => page.getByRole('dialog', { name: 'Confirm that it is you' });

/** Ages the sessions and not the clock, by which the issuer's tokens would be stale too. */
async function askedToConfirm(person: Person) {
  await kith.db.collection('sessions').updateMany({}, { $set: { authTime: new Date(0) } });
  const page = await signedInPage(await browser.newPage(), kith, person, '/account/data');
  await press(page, 'Download');
  await dialogOf(page).getByText('sign in again').waitFor();
  return page;
}

async function downloadAfter(page: Page, button: string) {
  const [download] = await Promise.all([page.waitForEvent('download'), press(page, button)]);
  return download.suggestedFilename();
}

async function signUpAtIssuer() {
  issuer.signedIn = { sub: randomUUID() };
  return signInBy(kith, await inputByRedirect(kith.url, 'acme'));
}

test("the dialog offers only the user's own methods, and what they were doing goes on", async () => {
  const person = await kith.signUp();
  const page = await askedToConfirm(person);
  const buttons = await dialogOf(page).getByRole('button').allTextContents();
  expect(buttons.filter(Boolean)).toEqual(['Show password', 'Sign in', 'Get a code by email']);
  expect(await field(page, 'Email or username').isEditable()).toBe(false);
  await review(page, 'fresh');

  await page.keyboard.press('Escape');
  await page.locator('[aria-busy=true]').waitFor({ state: 'detached' });
  await press(page, 'Download');
  await field(page, 'Password').fill(PASSWORD);
  expect(await downloadAfter(page, 'Sign in')).toBe('my-data.json');
  expect(await kith.db.collection('auditevents').countDocuments({ type: 'account.exported' })).toBe(
    1,
  );
});

test("another account's passkey is refused, and the user's code confirms after a reload", async () => {
  const person = await kith.signUp();
  const elsewhere = await browser.newPage();
  await elsewhere.goto(`${kith.url}/account/reset`);
  await addPasskey(elsewhere, person);
  const page = await askedToConfirm(person);
  await addPasskey(page, await kith.signUp());

  await press(page, 'Use a passkey');
  await page.getByText('belongs to another account').waitFor();
  await press(page, 'Get a code by email');
  await press(page, 'Send code');
  await field(page, 'Code').waitFor();
  await review(page, 'fresh-code');
  await page.reload();
  await field(page, 'Code').fill(await kith.mail.nextCode(person.email));
  await page.getByText('Confirmed.').waitFor();
  await press(page, 'Continue');
  expect(await downloadAfter(page, 'Download')).toBe('my-data.json');
});

test('a provider brings the user back to the same page, with a fresh session', async () => {
  const page = await askedToConfirm(await signUpAtIssuer());
  await press(page, 'Continue with Acme');
  await page.getByText('Confirmed.').waitFor();
  await press(page, 'Continue');
  expect(page.url()).toBe(`${kith.url}/account/data`);
  expect(await downloadAfter(page, 'Download')).toBe('my-data.json');
});

test('coming back from a provider as someone else does not leave their account open', async () => {
  const person = await signUpAtIssuer();
  await signUpAtIssuer();
  const page = await askedToConfirm(person);
  await press(page, 'Continue with Acme');
  await page.getByText('That is another account').waitFor();
  expect(page.url()).toBe(`${kith.url}/account/data`);
});
