import { expect, test } from 'vitest';
import { DAY } from '../../src/platform/time.js';
import { CreateUserDocument, UserStatsDocument } from '../generated/operations.js';
import { browserForFile } from '../support/browser.js';
import { Client } from '../support/client.js';
import { kithForFile } from '../support/kith.js';
import { chooseLanguage, loaded, signedInPage, snapshots } from '../support/pages.js';
import { PASSWORD } from '../support/person.js';
import { admin, apiKey, staff } from '../support/staff.js';
import { enrolTotp } from '../support/totp.js';
import {
  act,
  button,
  card,
  fill,
  finish,
  inspect,
  section,
  submit,
  userRows,
} from './admin-page.js';

const kith = await kithForFile();
const browser = await browserForFile();
const HTML = '<img src=x onerror=alert(1)>';

test('an admin works through the whole console', async () => {
  // From the start of a day, so that all sign-ups fall on one.
  kith.clock.advance(DAY - (kith.clock.now().getTime() % DAY));
  const backEnd = await apiKey(kith, ['manage_users']);
  for (let n = 0; n < 20; n++)
    await backEnd.run(CreateUserDocument, {
      input: { email: `guest${n}@example.com`, firstName: 'Guest' },
    });
  const ada = await kith.signUp({ firstName: 'Ada', lastName: 'Lovelace' });
  await enrolTotp(kith, ada);
  const page = await signedInPage(await browser.newPage(), kith, await admin(kith), '/admin');
  const rows = page.getByRole('main').getByRole('listitem');

  await page.getByRole('img', { name: 'last 30 days. The most in one day: 23.' }).waitFor();
  await inspect(page, 'overview');
  await button(page, '7 days').click();
  await expect.poll(() => page.getByRole('img').locator('rect').count()).toBe(7);
  expect(await card(page, 'By role').textContent()).toContain('ADMIN1');

  await section(page, 'Users');
  await button(page, 'Show more').click();
  await userRows(page).nth(22).waitFor();
  await page.getByText('23 users').waitFor();
  await inspect(page, 'all-users');
  await button(page, 'Create user').click();
  await fill(page, { 'First name': 'Grace', 'Last name': 'Hopper', Email: ada.email, HOST: true });
  await submit(page);
  await page.locator('[name=email][aria-invalid=true]').waitFor();
  await inspect(page, 'create-user');
  await finish(page, { Email: 'grace@example.com' });
  await page.getByRole('heading', { name: 'Grace Hopper' }).waitFor();
  expect((await kith.mail.next('grace@example.com')).text).toContain(kith.url);

  await section(page, 'Users');
  await page.getByLabel('Role').selectOption('HOST');
  await expect
    .poll(() => userRows(page).allTextContents())
    .toEqual([expect.stringContaining('Grace')]);
  await button(page, 'Clear').click();
  await page.getByRole('searchbox').fill('love');
  await page.keyboard.press('Enter');
  await page.waitForURL(/search=love/);
  await page.reload();
  await page.getByText('1 user', { exact: true }).waitFor();
  expect(await page.getByRole('searchbox').inputValue()).toBe('love');
  expect(await userRows(page).count()).toBe(1);
  await page.goBack();
  await page.getByText('24 users').waitFor();
  expect(await page.getByRole('searchbox').inputValue()).toBe('');
  await page.goForward();
  await page.getByText('1 user', { exact: true }).waitFor();
  await page.getByRole('link', { name: 'Ada Lovelace' }).click();
  await loaded(page);

  await act(page, 'Edit roles', { HOST: true });
  await act(page, 'Edit permissions', {
    'Find and read users': true,
    'Your application’s permissions': 'hide_posts',
  });
  const access = await card(page, 'Roles and permissions').textContent();
  for (const name of ['HOST', 'create_events', 'view_users', 'hide_posts'])
    expect(access).toContain(name);

  const gift = { Amount: '70', Reason: 'Welcome gift' };
  await act(page, 'Award points', gift);
  await act(page, 'Award points', gift);
  await button(page, 'Spend points').click();
  await fill(page, { Amount: '900', Reason: 'A ticket' });
  await submit(page);
  await page.locator('[name=amount][aria-invalid=true]').waitFor();
  await finish(page, { Amount: '40' });
  expect(await card(page, 'Points').textContent()).toContain('Available100Earned140Spent40');

  await button(page, 'Restrict').click();
  await fill(page, { Block: true, Reason: 'Spam', Ends: '2020-01-01T10:00' });
  await submit(page);
  await page.locator('[name=until][aria-invalid=true]').waitFor();
  await inspect(page, 'restrict');
  await finish(page, { Ends: '2099-01-01T10:00' });
  expect(await card(page, 'Restrictions').textContent()).toMatch(
    /Blocked: Spam.*Until Jan 1, 2099/,
  );
  await chooseLanguage(page, 'fa');
  await snapshots(page, 'admin-user-fa');
  await chooseLanguage(page, 'en');
  await button(page, 'Lift').click();
  await page.getByText('This account has no restrictions.').waitFor();

  expect(await card(page, 'Sessions').getByRole('listitem').count()).toBe(1);
  await act(page, 'Sign out everywhere');
  await page.getByText('Not signed in anywhere.').waitFor();
  await act(page, 'Reset second factor');
  expect(await card(page, 'Password and second factor').textContent()).toContain(
    'Authenticator appOff',
  );
  await card(page, 'Audit log').getByText('Second factor reset').waitFor();

  await section(page, 'Audit log');
  await button(page, 'Show more').click();
  await rows.nth(30).waitFor();
  await rows.filter({ hasText: 'By the API key Back end' }).first().waitFor();
  await page.getByLabel('User id').fill(ada.id);
  await page.getByLabel('Event').selectOption('Points awarded');
  await expect.poll(() => rows.count()).toBe(2);
  await rows.getByText('Details').first().click();
  await inspect(page, 'audit');

  await rows.getByRole('link', { name: 'Ada Lovelace' }).first().click();
  await loaded(page);
  await button(page, 'Purge user').click();
  await page.getByLabel('To confirm').fill('yes');
  await submit(page);
  await page.getByText('That does not match.').waitFor();
  await page.getByLabel('To confirm').fill(ada.email);
  await finish(page);
  await page.getByText('Deleted', { exact: true }).waitFor();
  const traces = new RegExp(`Lovelace|${ada.email}`);
  await expect.poll(() => page.getByRole('main').textContent()).not.toMatch(traces);

  await section(page, 'API keys');
  await act(page, 'Create key', { Name: 'Reports', 'Read statistics and the audit log': true });
  const secret = (await card(page, 'Your new key').locator('code').textContent())!;
  const reports = new Client(kith.url, secret);
  expect((await reports.run(UserStatsDocument, {})).userStats.total).toBe(23);
  await inspect(page, 'keys');
  await button(page, 'I have saved it').click();
  expect(await page.content()).not.toContain(secret);
  await rows.filter({ hasText: 'Reports' }).getByRole('button', { name: 'Revoke' }).click();
  await finish(page);
  await page.getByText('Revoked').waitFor();
  await expect(reports.run(UserStatsDocument, {})).rejects.toThrow();

  await section(page, 'Overview');
  await chooseLanguage(page, 'fa');
  await card(page, 'ثبت‌نام‌های روزانه').waitFor();
  await inspect(page, 'overview-fa');
});

test('a ban signs the user’s open page out, and HTML in a name or a reason stays text', async () => {
  const user = await kith.signUp({ firstName: HTML, lastName: 'Doe' });
  const theirs = await signedInPage(await browser.newPage(), kith, user, '/admin');
  const page = await signedInPage(
    await browser.newPage(),
    kith,
    await admin(kith),
    `/admin/users/${user.id}`,
  );

  await act(page, 'Restrict', { Ban: true, Reason: HTML });

  await theirs.waitForURL(/\/account\/sign-in/);
  expect(await page.getByRole('heading', { level: 1 }).textContent()).toBe(`${HTML} Doe`);
  expect(await card(page, 'Restrictions').textContent()).toContain(`Banned: ${HTML}`);
  expect(await page.locator('main img').count()).toBe(0);
});

test('points that are sent again after a lost answer count once', async () => {
  const user = await kith.signUp();
  const page = await signedInPage(
    await browser.newPage(),
    kith,
    await admin(kith),
    `/admin/users/${user.id}`,
  );
  await button(page, 'Award points').click();
  await fill(page, { Amount: '5', Reason: 'Once' });
  await page.route('**/graphql', async (route) => {
    if (!route.request().postData()?.includes('AdminAward')) return route.fallback();
    await route.fetch();
    await route.fulfill({ body: 'cut off' });
  });
  await submit(page);
  await page.getByRole('alert').waitFor();
  await page.unrouteAll();

  await finish(page);

  expect(await card(page, 'Points').textContent()).toContain('Available5Earned5');
});

test('each person gets only what their permissions allow', async () => {
  const user = await kith.signUp();
  const refused = await signedInPage(await browser.newPage(), kith, user, '/admin/users');
  expect(await refused.getByRole('heading').allTextContents()).toEqual(['No access']);
  await inspect(refused, 'refused');

  const page = await signedInPage(
    await browser.newPage(),
    kith,
    await staff(kith, ['view_users']),
    '/admin',
  );
  await page.waitForURL('**/admin/users');
  expect(await page.getByRole('navigation').getByRole('link').allTextContents()).toEqual([
    'Users',
    'Messages',
  ]);
  await page.goto(`${kith.url}/admin/users/${user.id}`);
  await page.getByText('No points yet.').waitFor();
  expect(await page.getByRole('main').getByRole('button').count()).toBe(0);
  await page.goto(`${kith.url}/admin/keys`);
  await page.getByRole('heading', { name: 'No access' }).waitFor();
});

test('on someone who holds more, staff can change the points and nothing else', async () => {
  const [higher, lower] = [await admin(kith), await staff(kith, ['manage_users', 'manage_points'])];
  const page = await signedInPage(
    await browser.newPage(),
    kith,
    lower,
    `/admin/users/${higher.id}`,
  );

  await page.getByText('No points yet.').waitFor();
  const buttons = await page.getByRole('main').getByRole('button').allTextContents();
  expect(buttons).toEqual(['Award points', 'Spend points']);
});

test('an admin with a stale session signs in again, and then has the key', async () => {
  const boss = await admin(kith);
  await kith.db.collection('sessions').updateMany({}, { $set: { authTime: new Date(0) } });
  const page = await signedInPage(await browser.newPage(), kith, boss, '/admin/keys');
  await button(page, 'Create key').click();
  await fill(page, { Name: 'Late' });
  await submit(page);

  const confirm = page.getByRole('dialog', { name: 'Confirm that it is you' });
  await confirm.getByLabel('Password', { exact: true }).fill(PASSWORD);
  await confirm.getByRole('button', { name: 'Sign in', exact: true }).click();

  expect(await card(page, 'Your new key').locator('code').textContent()).toMatch(/^kith_/);
});

test('an admin who needs a second factor is pointed to it', async () => {
  await kith.restart({ MFA_REQUIRED_ROLES: 'ADMIN' });
  const page = await signedInPage(await browser.newPage(), kith, await admin(kith), '/admin');

  const link = page.getByRole('link', { name: 'Set up a second factor' });
  expect(await link.getAttribute('href')).toBe('/account/security');
});
