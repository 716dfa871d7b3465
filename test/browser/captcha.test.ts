import type { Page } from 'playwright-core';
import { expect, onTestFinished, test } from 'vitest';
import { browserForFile } from '../support/browser.js';
import { EASY_ALTCHA } from '../support/captcha.js';
import { kithForFile, type TestKith } from '../support/kith.js';
import { expectAccessible, snapshots } from '../support/pages.js';
import { newEmail } from '../support/person.js';
import { turnstileForFile } from '../support/turnstile.js';
import { arrivesAt, field, press } from './entry-page.js';
import { PlaygroundPage } from './playground-page.js';

const turnstile = await turnstileForFile();
const withAltcha = await kithForFile({ CAPTCHA: 'altcha' });
const withTurnstile = await kithForFile({ ...turnstile.settings, PLAYGROUND: 'on' });
const browser = await browserForFile();

const NOT_COMPLETED = 'The check that you are not a robot was not completed.';

async function beginSignUp(page: Page, kith: TestKith, email: string) {
  await page.goto(`${kith.url}/account/sign-up`);
  await field(page, 'First name').fill('Ada');
  await field(page, 'Email').fill(email);
  await press(page, 'Continue');
}

const tickWidget = (page: Page) =>
  page.frameLocator('dialog iframe').getByLabel('Verify you are human').click();

test('the page solves ALTCHA once for a sign-up, and that solution is refused the second time', async () => {
  const [page, email] = [await browser.newPage(), newEmail()];
  const answered: { headers: Record<string, string>; body: string | null }[] = [];
  page.on('request', (request) => {
    const headers = request.headers();
    if (headers['kith-captcha']) answered.push({ headers, body: request.postData() });
  });
  // The solver is loaded only when it is needed. Held back, it keeps the status up for a look.
  let release = () => {};
  const released = new Promise<void>((resolve) => (release = resolve));
  await page.route('**/assets/pbkdf2-*.js', (route) => released.then(() => route.continue()));

  await beginSignUp(page, withAltcha, email);
  await page.getByRole('status').getByText('Checking that you are not a robot').waitFor();
  await expectAccessible(page);
  await snapshots(page, 'captcha-altcha');
  release();
  await field(page, 'Code').fill(await withAltcha.mail.nextCode(email));
  await press(page, 'Create account');
  await arrivesAt(page, '/account');

  expect(answered).toHaveLength(1);
  const [{ headers, body }] = answered;
  const again = { method: 'POST', headers, body: body!.replace(email, newEmail()) };
  const reply = await page.evaluate(async (it) => (await fetch('/graphql', it)).json(), again);
  expect(reply.errors).toMatchObject([
    { message: expect.stringContaining('used'), extensions: { code: 'CAPTCHA_REQUIRED' } },
  ]);
});

test('the page shows Turnstile, says when it fails or is closed, and goes on once it is ticked', async () => {
  const [page, email] = [await browser.newPage(), newEmail()];
  const dialog = page.getByRole('dialog', { name: 'Security check' });
  turnstile.state.widgetFails = true;
  onTestFinished(() => void (turnstile.state.widgetFails = false));

  await beginSignUp(page, withTurnstile, email);
  await tickWidget(page);
  await dialog.getByRole('alert').getByText('The check did not work').waitFor();
  await dialog.getByRole('button', { name: 'Close' }).click();
  await page.getByRole('alert').getByText(NOT_COMPLETED).waitFor();

  turnstile.state.widgetFails = false;
  await press(page, 'Continue');
  await dialog.locator('iframe').waitFor();
  await expectAccessible(page);
  await snapshots(page, 'captcha-turnstile');
  await tickWidget(page);

  await field(page, 'Code').waitFor();
  await withTurnstile.mail.nextCode(email);
  expect(await dialog.count()).toBe(0);
});

test.each(['altcha', 'turnstile'])('the playground answers %s', async (captcha) => {
  const { url } = await withTurnstile.addInstance({ ...EASY_ALTCHA, CAPTCHA: captcha });
  const page = await browser.newPage();
  await page.goto(`${url}/playground`);
  const playground = new PlaygroundPage(page);
  await playground.openTab('Register');

  await Promise.all([playground.run('expiresAt'), captcha === 'turnstile' && tickWidget(page)]);

  expect(await withTurnstile.mail.nextCode('ada@example.com')).toMatch(/^\d{6}$/);
});
