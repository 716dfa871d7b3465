import { expect, test } from 'vitest';
import { EditUserDocument, RestrictUserDocument } from '../generated/operations.js';
import { browserForFile } from '../support/browser.js';
import { kithForFile } from '../support/kith.js';
import { signedInPage } from '../support/pages.js';
import { newEmail } from '../support/person.js';
import { providersForFile, signInBy } from '../support/providers/index.js';
import { admin } from '../support/staff.js';
import { EvmWallet, link } from '../support/wallets.js';
import { act, button, card, fill, finish, inspect, submit } from './admin-page.js';

const { google, environment } = await providersForFile({ now: () => new Date() });
const kith = await kithForFile(environment);
const browser = await browserForFile();
const HTML = '<img src=x onerror=alert(1)>';

test('support staff mend an account from its page', async () => {
  const [boss, email, wallet] = [await admin(kith), newEmail(), new EvmWallet()];
  const { referralCode } = boss;
  const ada = await signInBy(kith, await google.input(), { referralCode });
  await link(ada, await wallet.prove(ada));
  const friend = await kith.signUp({
    password: null,
    firstName: 'Grace',
    lastName: 'Hopper',
    referralCode: ada.referralCode,
  });
  await boss.run(RestrictUserDocument, { userId: friend.id, kind: 'BLOCK', reason: 'Spam' });
  await boss.run(EditUserDocument, { userId: friend.id, input: { username: 'grace' } });
  const page = await signedInPage(await browser.newPage(), kith, boss, `/admin/users/${ada.id}`);
  const textOf = (name: string) => card(page, name).textContent();

  await card(page, 'Referrals').getByRole('link', { name: boss.email }).waitFor();
  await card(page, 'Referrals').getByRole('link', { name: 'Grace Hopper' }).waitFor();

  await button(page, 'Edit profile').click();
  await fill(page, { 'First name': 'Ada', Username: 'Grace', 'External id': 'crm-1815' });
  await fill(page, { City: 'Bath', Bio: HTML, 'Birth date': '1990-12-10' });
  await submit(page);
  await page.locator('[name=username][aria-invalid=true]').waitFor();
  await inspect(page, 'edit-profile');
  await finish(page, { Username: 'ada' });
  await page.getByRole('heading', { name: 'Ada', exact: true }).waitFor();
  for (const text of ['crm-1815', 'Bath', HTML, 'Dec 10, 1990'])
    expect(await textOf('Profile')).toContain(text);

  await button(page, 'Unlink Google').click();
  await submit(page);
  await page.getByRole('alert').getByText('no way to sign in').waitFor();
  await button(page, 'Cancel').click();
  await button(page, 'Add an email').click();
  await fill(page, { 'New email': friend.email });
  await submit(page);
  await page.locator('[name=email][aria-invalid=true]').waitFor();
  await inspect(page, 'add-email');
  await finish(page, { 'New email': email });
  await act(page, 'Add a phone', { 'New phone': '+1 202 555 0143', 'Mark as verified': true });
  expect(await textOf('Email and phone')).toMatch(/ Unverified.*\+12025550143 Verified/);
  expect(await textOf('History')).toContain(`Email: Not set → ${email}`);
  await inspect(page, 'user');

  await act(page, 'Verify the email');
  await act(page, 'Remove the phone');
  await act(page, 'Unlink Google');
  await act(page, `Unlink ${wallet.address}`);
  expect(await ada.me()).toMatchObject({ email, isEmailVerified: true });
  for (const text of ['No phone', 'No account is linked.', 'No wallet is linked.'])
    await page.getByText(text).waitFor();

  await page.getByRole('link', { name: 'Undelivered messages' }).click();
  await page.waitForURL(`**/admin/messages?user=${ada.id}`);
});

test('staff without a name go by their address, and cannot change their own', async () => {
  const boss = await admin(kith);
  await boss.run(EditUserDocument, { userId: boss.id, input: { externalId: 'crm-1' } });
  const page = await signedInPage(await browser.newPage(), kith, boss, `/admin/users/${boss.id}`);

  const entry = card(page, 'Audit log').getByRole('listitem').first();
  await entry.getByRole('link', { name: boss.email }).waitFor();
  expect(await entry.textContent()).not.toMatch(/By |New User/);
  expect(await page.getByRole('heading', { level: 1 }).textContent()).toBe(boss.email);
  expect(await card(page, 'Email and phone').getByRole('button').count()).toBe(0);
});
