import { expect, test } from 'vitest';
import { Languages } from '../../src/locales/languages.js';
import { browserForFile } from '../support/browser.js';
import { configFile, kithForFile } from '../support/kith.js';
import { localesDir } from '../support/locales.js';
import {
  chooseLanguage,
  expectAccessible,
  loaded,
  signedInPage,
  snapshots,
} from '../support/pages.js';
import { field } from './entry-page.js';

const HEBREW = {
  pages: { common: { header: { language: 'שפה' } }, signIn: { fields: { email: 'דוא״ל' } } },
  userFields: { plan: { label: 'תוכנית', options: { 'v1.pro': 'מקצועית' } } },
};

const kith = await kithForFile({
  LOCALES_DIR: localesDir({ 'he.json': HEBREW }),
  KITH_CONFIG: configFile({
    userFields: {
      plan: { type: 'string', write: 'owner', required: true, options: ['v1.pro', 'free'] },
    },
  }),
});
const browser = await browserForFile();

test('a language that a file alone adds is on the menu, and has English for what it lacks', async () => {
  const page = await browser.newPage();
  await page.goto(`${kith.url}/account/sign-up`);

  await page.getByLabel('Language').selectOption({ label: 'עברית' });

  await field(page, 'דוא״ל').waitFor();
  await page.reload();
  await page.getByLabel('תוכנית').selectOption({ label: 'מקצועית' });
  expect(await page.getByLabel('תוכנית').inputValue()).toBe('v1.pro');
  expect(await page.locator('html').getAttribute('dir')).toBe('rtl');
  await page.getByRole('heading', { name: 'Create your account' }).waitFor();
  await expectAccessible(page);
});

test("the pages open in the first of the browser's languages that is on offer", async () => {
  const page = await browser.newPage();
  await page.addInitScript(
    `Object.defineProperty(navigator, 'languages', { value: ['ja', 'fr-CA', 'en'] })`,
  );

  await page.goto(`${kith.url}/account/sign-in`);

  await loaded(page);
  expect(await page.locator('html').getAttribute('lang')).toBe('fr');
});

test('with one language there is no menu, whatever was chosen before', async () => {
  const { url } = await kith.addInstance({ LANGUAGES: 'es' });
  const page = await browser.newPage();
  await page.addInitScript(`localStorage.setItem('kith.language', 'fa')`);

  await page.goto(`${url}/account/sign-in`);

  await loaded(page);
  expect(await page.locator('html').getAttribute('lang')).toBe('es');
  expect(await page.locator('select, button[lang]').count()).toBe(0);
});

test('the security page fits a phone in each shipped language', async () => {
  const person = await kith.signUp({ password: null, custom: { plan: 'free' } } as object);
  const page = await signedInPage(await browser.newPage(), kith, person, '/account/security');
  const languages = new Languages();

  for (const language of ['de', 'es', 'fr', 'ar']) {
    await chooseLanguage(page, language);
    await page
      .getByText(languages.catalogueFor(language).pages.account.totp.title)
      .first()
      .waitFor();
    await snapshots(page, `security-${language}`);
  }
  await expectAccessible(page);
});
