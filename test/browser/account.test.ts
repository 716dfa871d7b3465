import { readFile } from 'node:fs/promises';
import { mongo } from 'mongoose';
import type { Page } from 'playwright-core';
import { expect, onTestFinished, test } from 'vitest';
import {
  ActivateReferralDocument,
  MyDetailsDocument,
  RestrictUserDocument,
  UpdateProfileDocument,
} from '../generated/operations.js';
import { browserForFile } from '../support/browser.js';
import { USER_FIELDS } from '../support/custom-fields.js';
import { configFile, kithForFile } from '../support/kith.js';
import { expectAccessible, signedInPage, snapshots } from '../support/pages.js';
import { newEmail } from '../support/person.js';
import { admin } from '../support/staff.js';
import { card, HTML_NAME, inspect, press, shows } from './account-page.js';

const PICTURE = '<svg xmlns="http://www.w3.org/2000/svg" width="48" height="48"/>';

const kith = await kithForFile();
const browser = await browserForFile();
const actor = await admin(kith);

/** A page is told only of what happens after it has subscribed. */
function subscribed(page: Page) {
  return new Promise<void>((resolve) =>
    page.on('websocket', (socket) =>
      socket.on('framesent', ({ payload }) => payload.includes('ViewerChanged') && resolve()),
    ),
  );
}

test('the profile saves only what changed, and shows an error beside its field', async () => {
  const person = await kith.signUp({ firstName: 'Ada', lastName: 'Byron' });
  const page = await signedInPage(await browser.newPage(), kith, person);
  const website = page.getByLabel('Website', { exact: true });

  await page.getByLabel('First name').fill(HTML_NAME);
  await page.getByLabel('City').fill('Shiraz');
  await website.fill('not a website');
  await press(page, 'Save changes');
  await page.locator('[data-field="profile.website"]').getByRole('alert').waitFor();
  expect(await website.getAttribute('aria-invalid')).toBe('true');
  expect(await page.getByLabel('City').inputValue()).toBe('Shiraz');
  await inspect(page, 'profile');

  await website.fill('');
  await page.getByLabel('Time zone').selectOption('Asia/Tehran');
  await page.getByLabel('Allow notifications by email').uncheck();
  const saving = page.waitForRequest((request) => /EditProfile/.test(request.postData() ?? ''));
  await press(page, 'Save changes');
  expect((await saving).postDataJSON()).toHaveProperty('variables.input', {
    firstName: HTML_NAME,
    profile: { timezone: 'Asia/Tehran', address: { city: 'Shiraz' } },
    preferences: { notifications: { email: false } },
  });
  await shows(page.getByRole('banner'), `${HTML_NAME} Byron`);
  await shows(page, 'Saved');
  expect(await page.locator('main img').count()).toBe(0);
});

test('the header has the address until there is a name, and initials without a picture', async () => {
  const person = await kith.signUp({ password: null, firstName: null, lastName: null });
  const page = await signedInPage(await browser.newPage(), kith, person);
  const header = page.getByRole('banner');
  const setPicture = async (url: string) => {
    await page.getByLabel('Picture URL').fill(url);
    await press(page, 'Save changes');
    await shows(page, 'Saved');
  };
  await page.route('https://localhost/*', (route) =>
    route.fulfill({
      contentType: 'image/svg+xml',
      body: route.request().url().endsWith('/broken') ? 'not a picture' : PICTURE,
    }),
  );

  await shows(header, person.email);
  await page.evaluate(`Object.assign(new Image(), {
    src: document.querySelector('link[rel=icon]').href,
  }).decode()`);
  expect(await page.getByLabel('First name').inputValue()).toBe('');

  await page.getByLabel('First name').fill('Ada');
  await page.getByLabel('Last name').fill(`${'Wolfeschlegelstein'.repeat(4)} Byron`);
  await setPicture('https://localhost/ada');
  await shows(header, 'Ada Wolfeschlegelstein');
  await expect.poll(() => page.evaluate('document.querySelector(".avatar").naturalWidth')).toBe(48);
  await snapshots(page, 'account-long-name');

  await setPicture('https://localhost/broken');
  await expect.poll(() => header.locator('.avatar').textContent()).toMatch(/^A.?B$/);
});

test('time zones have current names, and a stored old one is selected and kept', async () => {
  const person = await kith.signUp({ password: null });
  await kith.db
    .collection('contacts')
    .updateOne({ userId: new mongo.ObjectId(person.id) }, { $set: { timezone: 'Asia/Calcutta' } });
  const page = await signedInPage(await browser.newPage(), kith, person);
  const zones = page.getByLabel('Time zone');

  const names = await zones.locator('option').allTextContents();
  expect(names.filter((name) => /Calcutta|Kolkata|Kiev|Kyiv/.test(name))).toEqual([
    'Asia/Kolkata',
    'Europe/Kyiv',
  ]);
  expect(await zones.inputValue()).toBe('Asia/Kolkata');
  await page.getByLabel('Bio').fill('Counts birds.');
  await press(page, 'Save changes');
  await shows(page, 'Saved');
  expect((await person.run(MyDetailsDocument)).me!.profile.timezone).toBe('Asia/Calcutta');
});

test('settings choose the profile fields and the reward, and a save keeps what is hidden', async () => {
  const person = await kith.signUp({ password: null });
  await person.run(UpdateProfileDocument, {
    input: {
      profile: { isPublic: true, bio: 'Counts birds.', address: { city: 'Bath' } },
      preferences: { currency: 'GBP', notifications: { email: false } },
    },
  });
  const before = (await person.run(MyDetailsDocument)).me!;
  await kith.restart({
    PROFILE_FIELDS: 'avatar,timezone',
    REFERRAL_REWARD: '0',
    KITH_CONFIG: configFile({ userFields: { handle: USER_FIELDS.handle } }),
  });
  onTestFinished(() => kith.restart());
  const page = await signedInPage(await browser.newPage(), kith, person);
  const isPublic = page.getByLabel('Make my profile public');

  expect(await page.locator('main label').allTextContents()).toEqual([
    'First name',
    'Last name',
    'Picture URL',
    'Make my profile public',
    'Handle',
    'Time zone',
  ]);
  await shows(page, 'Others then see these details: name, picture, bio, and Handle.');
  await snapshots(page, 'account-few-fields');
  await isPublic.uncheck();
  await press(page, 'Save changes');
  await isPublic.waitFor({ state: 'detached' });
  expect((await person.run(MyDetailsDocument)).me).toMatchObject({
    profile: { isPublic: false, bio: 'Counts birds.', address: { city: 'Bath' } },
    preferences: before.preferences,
  });

  await page.getByRole('link', { name: 'Referrals' }).click();
  await shows(card(page, 'People you referred'), /first purchase\.\s*$/);
});

test('a new email waits for its code, also across a reload', async () => {
  const person = await kith.signUp();
  const page = await signedInPage(await browser.newPage(), kith, person);
  const email = card(page, 'Email');
  const address = newEmail();

  await press(email, 'Change');
  await email.getByLabel('New email').fill(address);
  await press(email, 'Send code');
  await kith.mail.nextCode(address);
  await page.reload();
  await shows(email, address);
  await expectAccessible(page);
  await press(email, 'Send a new code');
  const code = await kith.mail.nextCode(address);
  expect((await person.me()).email).toBe(person.email);
  await email.getByLabel('Code').fill(code);
  await email.getByRole('button', { name: 'Change' }).waitFor();
  expect((await person.me()).email).toBe(address);
});

test('changed terms can be accepted, and a block shows on the open page', async () => {
  const person = await kith.signUp();
  await kith.restart({ TERMS_VERSION: '2', TERMS_URL: 'https://example.com/terms' });
  onTestFinished(() => kith.restart());
  const page = await browser.newPage();
  await Promise.all([subscribed(page), signedInPage(page, kith, person)]);

  await press(page, 'Accept the terms');
  await page.getByText('have changed').waitFor({ state: 'detached' });
  await actor.run(RestrictUserDocument, { userId: person.id, kind: 'BLOCK', reason: HTML_NAME });
  await shows(page, `The reason given: ${HTML_NAME}`);
  await expectAccessible(page);
  await page.getByRole('link', { name: 'Referrals' }).click();
  await shows(page, 'While your account is blocked, that earns you no points.');
});

test('a signup by the link shows once with no reload, its name as text, and points follow', async () => {
  const referrer = await kith.signUp({ firstName: HTML_NAME });
  await kith.signUp({ firstName: 'Earlier', referralCode: referrer.referralCode });
  const page = await signedInPage(await browser.newPage(), kith, referrer, '/account/referrals');
  const link = await card(page, 'Your link').locator('code').innerText();
  const signUpPage = new URL((await fetch(link)).url);
  const counts = () => card(page, 'Your link').locator('.stat strong').allInnerTexts();
  let loads = 0;
  page.on('load', () => loads++);
  expect(await counts()).toEqual(['1', '0', '0']);

  const friend = await kith.signUp({
    firstName: HTML_NAME,
    lastName: 'Friend',
    referralCode: signUpPage.searchParams.get('ref'),
  });
  const referred = card(page, 'People you referred');
  await shows(referred, `${HTML_NAME} Friend`);
  await shows(referred, 'makes a first purchase. You then earn 100 points.');
  expect(await counts()).toEqual(['2', '0', '0']);
  expect(await referred.getByRole('listitem').count()).toBe(2);
  expect(await page.getByRole('main').getByText(HTML_NAME).count()).toBe(1);

  await referrer.run(UpdateProfileDocument, { input: { profile: { isPublic: true } } });
  await actor.run(ActivateReferralDocument, { userId: friend.id });
  await shows(card(page, 'Points'), '+100');
  await shows(card(page, 'Leaderboard'), HTML_NAME);
  await expect.poll(counts).toEqual(['2', '1', '100']);
  expect(await page.locator('main img').count()).toBe(0);
  expect(loads).toBe(0);
  await inspect(page, 'referrals');
});

test('data comes as a file, and deletion waits for a confirmation', async () => {
  const person = await kith.signUp();
  const page = await signedInPage(await browser.newPage(), kith, person, '/account/data');
  await inspect(page, 'data');

  const [file] = await Promise.all([page.waitForEvent('download'), press(page, 'Download')]);
  expect(file.suggestedFilename()).toBe('my-data.json');
  expect(await readFile(await file.path(), 'utf8')).toContain(person.email);

  const dialog = page.getByRole('dialog');
  await press(page, 'Delete account');
  await press(dialog, 'Delete account');
  await expectAccessible(page);
  expect((await person.me()).email).toBe(person.email);
  await dialog.getByLabel('cannot be undone').check();
  await press(dialog, 'Delete account');
  await page.getByText('The account was deleted.').waitFor();
  await expect(kith.signIn(person.email)).rejects.toThrow();
});
