import { expect, test } from 'vitest';
import { RequestMagicLinkDocument, RequestSignInCodeDocument } from '../generated/operations.js';
import { browserForFile } from '../support/browser.js';
import { configFile, kithForFile } from '../support/kith.js';
import { sampleMail } from '../support/mails.js';
import { expectAccessible, snapshots } from '../support/pages.js';
import { signUp } from '../support/person.js';

const html = `<p>Code {{code}}</p><script>document.body.append('A script ran')</script>`;
const KITH_CONFIG = configFile({ templates: { 'sign-in-code': { en: { html } } } });
const dev = await kithForFile({ SMTP_URL: undefined, KITH_CONFIG }, 'dev');
const browser = await browserForFile();

async function newestText() {
  await dev.outboxDrained();
  return dev.printed.at(-1)!;
}

const inbox = { nextCode: async () => /^ +(\d{6})$/m.exec(await newestText())![1] };
const { email } = await signUp(dev.url, inbox, { password: null });

test.each([
  ['password-reset', 'en', '#fd0'],
  ['email-changed', 'fa', '#111'],
] as const)('%s in %s and %s fits a phone, and passes axe', async (name, language, BRAND_COLOR) => {
  const page = await browser.newPage();
  await page.setContent(sampleMail(name, { language, BRAND_COLOR }).html);

  await expectAccessible(page);
  await snapshots(page, `mail-${name}`);
});

test("the dev inbox shows a mail's HTML, whose button opens a page that works", async () => {
  await dev.client().run(RequestMagicLinkDocument, { email });
  await expect.poll(newestText).toContain('sign-in link');
  const page = await browser.newPage();
  await page.goto(`${dev.url}/dev/inbox`);
  await snapshots(page, 'dev-inbox');

  const opened = page.context().waitForEvent('page');
  await page.frameLocator('iframe').getByRole('link', { name: 'Sign in', exact: true }).click();

  const tab = await opened;
  await tab.getByRole('heading', { level: 1 }).waitFor();
  expect(tab.url()).toContain(`${dev.url}/account`);
  await expectAccessible(page);
});

test('the dev inbox opens an earlier mail, and runs no script of it', async () => {
  await dev.client().run(RequestSignInCodeDocument, { identifier: email });
  await expect.poll(newestText).toContain('sign-in code');
  await dev.client().run(RequestMagicLinkDocument, { email });
  await expect.poll(newestText).toContain('sign-in link');
  // The browser logs that it blocked the script, which would fail a test's own page.
  const page = await (await browser.newPage()).context().browser()!.newPage();
  await page.goto(`${dev.url}/dev/inbox?to=${email}`);

  await page.getByRole('link', { name: /sign-in code/ }).click();

  await page.getByRole('heading', { name: /sign-in code/ }).waitFor();
  const body = page.frameLocator('iframe').locator('body');
  expect(await body.innerText()).toMatch(/^Code \d{6}$/);
  await page.close();
});
