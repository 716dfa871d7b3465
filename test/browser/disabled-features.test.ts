import type { Page } from 'playwright-core';
import { expect, test } from 'vitest';
import { browserForFile } from '../support/browser.js';
import { kithForFile } from '../support/kith.js';
import { loaded, signedInPage } from '../support/pages.js';
import { award, change } from '../support/points.js';
import { admin } from '../support/staff.js';
import { card, shows } from './account-page.js';
import { button, section } from './admin-page.js';
import { arrivesAt } from './entry-page.js';
import { PlaygroundPage } from './playground-page.js';

const kith = await kithForFile();
const boss = await admin(kith);
const [friend, earner] = await Promise.all([
  kith.signUp({ password: null, referralCode: boss.referralCode }),
  kith.signUp({ password: null }),
]);
const browser = await browserForFile();

const tabs = (page: Page) => page.getByRole('navigation').getByRole('link').allTextContents();

/** All that the page shows once it has loaded. A call to what is off would show its refusal. */
async function textOf(page: Page) {
  await loaded(page);
  expect(await page.getByRole('alert').count()).toBe(0);
  return page.locator('body').textContent();
}

test('points have a page of their own without referrals', async () => {
  await kith.restart({ DISABLED_FEATURES: 'referrals' });
  const page = await signedInPage(await browser.newPage(), kith, earner, '/account/points');
  expect(await tabs(page)).toEqual(['Profile', 'Security', 'Wallets', 'Points', 'Data']);
  expect(await textOf(page)).not.toMatch(/referr/i);
  await award(boss, change(earner, 5));
  await page.reload();
  await shows(card(page, 'Points'), 'An order');
});

test('referrals go on without points', async () => {
  await kith.restart({ DISABLED_FEATURES: 'points' });
  const page = await signedInPage(await browser.newPage(), kith, friend, '/account/referrals');
  const text = await textOf(page);
  expect(text).toContain(friend.referralCode);
  expect(text).not.toMatch(/points|leaderboard/i);
});

test('with all three off, neither the pages, the console nor the tour speak of them', async () => {
  await kith.restart({ DISABLED_FEATURES: 'wallets,referrals,points', PLAYGROUND: 'on' });
  const OFF = /wallet|referr|points|leaderboard|invited/i;
  const page = await browser.newPage();
  await page.addInitScript('window.ethereum = {}');
  for (const entry of ['sign-in', 'sign-up']) {
    await page.goto(`${kith.url}/account/${entry}?ref=${boss.referralCode}`);
    expect(await textOf(page)).not.toMatch(OFF);
  }

  await signedInPage(page, kith, boss, '/account/wallets');
  await arrivesAt(page, '/account');
  expect(await tabs(page)).toEqual(['Profile', 'Security', 'Data']);
  expect(await textOf(page)).not.toMatch(OFF);

  await page.goto(`${kith.url}/admin/users/${friend.id}`);
  await button(page, 'Edit permissions').click();
  expect(await textOf(page)).not.toMatch(OFF);
  await button(page, 'Cancel').click();
  await section(page, 'Audit log');
  expect(await page.getByLabel('Event').textContent()).not.toMatch(OFF);

  await page.goto(`${kith.url}/playground`);
  await new PlaygroundPage(page).openTab('Profile');
  await shows(page, /Step\s5\sof\s5/);
  expect(await page.getByTitle(/^(Wallet|Listen|Invite|Join)$/).count()).toBe(0);
});
