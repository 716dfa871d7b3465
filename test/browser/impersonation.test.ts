import type { Page } from 'playwright-core';
import { expect, test } from 'vitest';
import { MINUTE } from '../../src/platform/time.js';
import { browserForFile } from '../support/browser.js';
import { isSignedIn } from '../support/hand-over.js';
import { personWith } from '../support/impersonation.js';
import { kithForFile } from '../support/kith.js';
import { expectAccessible, loaded, signedInPage, snapshots } from '../support/pages.js';
import { button, card, fill, section, submit } from './admin-page.js';

const kith = await kithForFile({ IMPERSONATION: 'on' });
const browser = await browserForFile();

const newAdmin = () =>
  personWith(kith, { firstName: 'Grace', lastName: 'Hopper', assignedRoles: ['ADMIN'] });
const newUser = () => personWith(kith, { firstName: 'Ada', lastName: 'Lovelace' });
const banner = (page: Page) => card(page, 'Impersonation').filter({ hasText: 'This ends at' });
const heading = (page: Page, name: string) => page.getByRole('heading', { name, level: 1 });
const firstName = (page: Page) => page.getByLabel('First name');

async function inspect(page: Page, name: string) {
  await expectAccessible(page);
  await snapshots(page, name);
}

async function start(page: Page) {
  await fill(page, { Reason: 'Her name is <b>misspelt</b>' });
  await submit(page);
  await banner(page).waitFor();
  await loaded(page);
}

test('staff impersonate a user in one tab, from the console and back', async () => {
  const [admin, ada] = await Promise.all([newAdmin(), newUser()]);
  const page = await signedInPage(await browser.newPage(), kith, admin, `/admin/users/${ada.id}`);
  await button(page, 'Impersonate').click();
  await inspect(page, 'impersonation-start');

  await start(page);
  expect(await banner(page).textContent()).toContain(
    'Grace Hopper, you are impersonating Ada Lovelace.',
  );
  await firstName(page).fill('Augusta');
  await firstName(page).press('Enter');
  await expect.poll(async () => (await ada.me()).firstName).toBe('Augusta');

  await page.goto(`${kith.url}/admin`);
  await expect.poll(() => firstName(page).inputValue(), { timeout: 30_000 }).toBe('Augusta');
  await section(page, 'Security');
  await page.reload();
  await page.getByText('Her name is <b>misspelt</b>').waitFor();
  await page.getByText('Support staff, acting as you', { exact: true }).waitFor();
  await page.getByRole('main').getByRole('button', { name: 'Sign out', exact: true }).click();
  await page.getByText('It is not possible while impersonating.').waitFor();
  await inspect(page, 'impersonation-banner');

  const otherTab = await page.context().newPage();
  await otherTab.goto(`${kith.url}/account`);
  expect(await firstName(otherTab).inputValue()).toBe('Grace');
  expect(await banner(otherTab).count()).toBe(0);
  await otherTab.close();

  await button(page, 'Stop').click();
  await heading(page, 'Augusta Lovelace').waitFor();
  expect(await banner(page).count()).toBe(0);
  expect([await isSignedIn(admin), await isSignedIn(ada)]).toEqual([true, true]);

  await button(page, 'Impersonate').click();
  await start(page);
  await page.clock.setSystemTime(Date.now() + 30 * MINUTE);
  kith.clock.advance(30 * MINUTE);
  await page.getByText('Its time has run out.').waitFor();
  await inspect(page, 'impersonation-ended');
  await page.reload();
  await heading(page, 'The impersonation has ended').waitFor();
  await button(page, 'Back to the console').click();
  await heading(page, 'Augusta Lovelace').waitFor();
  await page.getByText('Impersonation ended').first().waitFor();
});

test('an admin signs everyone out, herself too, once she has confirmed it', async () => {
  const [admin, ada] = await Promise.all([newAdmin(), newUser()]);
  const page = await signedInPage(await browser.newPage(), kith, admin, '/admin');

  await button(page, 'Sign everyone out').click();
  await submit(page);
  await inspect(page, 'sign-out-everyone');
  expect(await isSignedIn(ada)).toBe(true);
  await fill(page, { 'I understand that I will be signed out too.': true });
  await submit(page);

  await page.waitForURL(/\/account\/sign-in/);
  await expect.poll(() => isSignedIn(ada)).toBe(false);
});
