import { afterAll, expect, test } from 'vitest';
import { browserForFile } from '../support/browser.js';
import { configFile, prepareKith } from '../support/kith.js';
import { expectAccessible, loaded, signedInPage, snapshots } from '../support/pages.js';
import { PASSWORD } from '../support/person.js';
import { startIssuer } from '../support/providers/issuer.js';
import { beginMfa, completeMfa, TotpApp } from '../support/totp.js';
import { card, confirm, inspect, press, shows } from './account-page.js';

const kith = await prepareKith();
afterAll(() => kith.stop());
const issuer = await startIssuer([`${kith.environment.PUBLIC_URL}/auth/acme/callback`]);
await kith.restart({ KITH_CONFIG: configFile({ oidcProviders: { acme: issuer.settings } }) });
const browser = await browserForFile();

async function openSecurity() {
  const person = await kith.signUp();
  const page = await signedInPage(await browser.newPage(), kith, person, '/account/security');
  return { person, page, dialog: page.getByRole('dialog') };
}

test('a passkey is added, renamed and removed, and the activity says so', async () => {
  const { page, dialog } = await openSecurity();
  const passkeys = card(page, 'Passkeys');
  const devtools = await page.context().newCDPSession(page);
  await devtools.send('WebAuthn.enable');
  const { authenticatorId } = await devtools.send('WebAuthn.addVirtualAuthenticator', {
    options: {
      protocol: 'ctap2',
      transport: 'internal',
      hasResidentKey: true,
      hasUserVerification: true,
      isUserVerified: true,
    },
  });

  await press(passkeys, 'Add a passkey');
  await dialog.getByLabel('Name').fill('Laptop');
  await press(dialog, 'Create passkey');
  await shows(passkeys.getByRole('listitem'), 'Laptop');
  await shows(card(page, 'Activity'), 'Passkey added');
  const { credentials } = await devtools.send('WebAuthn.getCredentials', { authenticatorId });
  expect(credentials).toHaveLength(1);

  await press(passkeys, 'Add a passkey');
  await press(dialog, 'Create passkey');
  await shows(dialog, 'already holds a passkey');
  await press(dialog, 'Close');

  await press(passkeys, 'Rename');
  await dialog.getByLabel('Name').fill('Desk');
  await press(dialog, 'Save');
  await shows(passkeys, 'Desk');
  await inspect(page, 'security');
  await confirm(passkeys, 'Remove');
  await shows(passkeys, 'You have no passkeys.');
});

test('TOTP turns on with a right code, shows its recovery codes once, and turns off', async () => {
  const { person, page, dialog } = await openSecurity();
  const totp = card(page, 'Two-step sign-in');
  const list = totp.getByRole('list', { name: 'Recovery codes' });
  const saveCodes = async () => {
    await list.waitFor();
    const codes = await list.getByRole('listitem').allInnerTexts();
    await press(totp, 'I have saved them');
    return codes;
  };

  await press(totp, 'Set up');
  const app = new TotpApp(await dialog.locator('code').innerText(), kith.clock);
  await page.evaluate('document.querySelector("dialog img").decode()');
  await dialog.getByLabel('Code from the app').fill(app.wrongCode());
  await dialog.locator('[data-field="code"]').getByRole('alert').waitFor();
  await expectAccessible(page);
  await snapshots(page, 'account-totp');
  await dialog.getByLabel('Code from the app').fill(app.nextCode());
  await list.waitFor();
  await snapshots(page, 'account-recovery-codes');
  await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
  await press(totp, 'Copy');
  await shows(totp, 'Copied');
  const codes = await saveCodes();
  expect(await page.evaluate('navigator.clipboard.readText()')).toBe(`${codes.join('\n')}\n`);
  const [old] = codes;
  expect(await page.content()).not.toContain(old);

  await confirm(totp, 'Renew codes');
  const [renewed] = await saveCodes();
  const mfaToken = await beginMfa(kith, person.email);
  await expect(completeMfa(kith, mfaToken, old)).rejects.toThrow();
  expect((await completeMfa(kith, mfaToken, renewed)).id).toBe(person.id);

  await confirm(totp, 'Turn off');
  expect((await kith.signIn(person.email)).id).toBe(person.id);
});

test('a new password keeps this page signed in, and devices can be signed out', async () => {
  const { person, page, dialog } = await openSecurity();
  const devices = card(page, 'Devices');
  const password = 'walnut lantern river 77';

  await press(page, 'Change password');
  await dialog.getByLabel('Current password').fill('not the password');
  const newPassword = dialog.getByLabel('New password');
  await newPassword.fill(password);
  await press(dialog.locator('[data-field="newPassword"]'), 'Show password');
  expect(await newPassword.getAttribute('type')).toBe('text');
  expect(await dialog.getByLabel('Current password').getAttribute('type')).toBe('password');
  await expectAccessible(page);
  await snapshots(page, 'account-password');
  await press(dialog, 'Save password');
  expect(await newPassword.getAttribute('type')).toBe('password');
  await dialog.locator('[data-field="currentPassword"]').getByRole('alert').waitFor();
  await dialog.getByLabel('Current password').fill(PASSWORD);
  await press(dialog, 'Save password');
  await shows(card(page, 'Activity'), 'Password changed');
  await shows(page, 'Your password is saved');

  const other = await kith.signIn(person.email, password);
  await page.reload();
  await loaded(page);
  await press(devices, 'Sign out');
  await shows(card(page, 'Activity'), 'Signed out');
  await expect.poll(() => devices.getByRole('listitem').count()).toBe(1);
  await expect(other.refresh()).rejects.toThrow();

  const third = await kith.signIn(person.email, password);
  await confirm(devices, 'Sign out everywhere');
  await page.waitForURL(/\/account\/sign-in/);
  await expect(third.refresh()).rejects.toThrow();
});

test('a provider is linked by a trip there and back, and unlinked', async () => {
  const { page } = await openSecurity();
  const accounts = card(page, 'Linked accounts');
  issuer.signedIn = { sub: 'ada', email: 'ada@acme.example', email_verified: true };

  await press(accounts, 'Link');
  await shows(accounts, 'ada@acme.example');
  expect(new URL(page.url()).hash).toBe('');
  await confirm(accounts, 'Unlink');
  await shows(accounts, 'Not linked');
});
