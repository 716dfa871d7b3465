import { randomUUID } from 'node:crypto';
import type { Page } from 'playwright-core';
import { afterAll, describe, expect, test } from 'vitest';
import { browserForFile } from '../support/browser.js';
import { askForLink } from '../support/codes.js';
import { configFile, prepareKith } from '../support/kith.js';
import { serveForFile } from '../support/loopback.js';
import { signedInPage } from '../support/pages.js';
import { newEmail, PASSWORD, type Person } from '../support/person.js';
import { startIssuer } from '../support/providers/issuer.js';
import { enrolTotp } from '../support/totp.js';
import { inspect } from './account-page.js';
import { arrivesAt, field, press, review } from './entry-page.js';

const serveSite = () =>
  serveForFile((_request, reply) =>
    reply.writeHead(200, { 'content-type': 'text/html' }).end('<link rel="icon" href="data:,">'),
  );
const [app, shop, stranger] = [await serveSite(), await serveSite(), await serveSite()];
const HOME = `${app}/home`;
/** Its escapes show any decoding that is done once too often. */
const BASKET = `${shop}/?q=a%26b%20c+d#/basket?item=1`;

const kith = await prepareKith({ APP_URL: HOME, ALLOWED_ORIGINS: shop });
afterAll(() => kith.stop());
const issuer = await startIssuer([`${kith.environment.PUBLIC_URL}/auth/acme/callback`]);
kith.environment.KITH_CONFIG = configFile({ oidcProviders: { acme: issuer.settings } });
await kith.restart();
const browser = await browserForFile();

const withReturnTo = (path: string, url = BASKET) => `${path}?return_to=${encodeURIComponent(url)}`;
const click = (page: Page, name: string) => page.getByRole('link', { name, exact: true }).click();
const leavesFor = (page: Page, url: string) =>
  expect.poll(() => page.url(), { timeout: 20_000 }).toBe(url);
const wayBack = (page: Page) => page.getByRole('link', { name: /^Back to/ });
const refusal = (page: Page) => page.getByText('You will not be sent there.');

async function open(pathOrUrl: string) {
  const page = await browser.newPage();
  await page.goto(new URL(pathOrUrl, kith.url).href);
  return page;
}

async function signIn(page: Page, { email }: Person) {
  await field(page, 'Email or username').fill(email);
  await field(page, 'Password').fill(PASSWORD);
  await press(page, 'Sign in');
}

async function mailedLink({ email }: Person, type: string) {
  return /^http\S+/m.exec((await kith.mail.next(email, new RegExp(`type=${type}`))).text)![0];
}

async function magicLinkFrom(page: Page, person: Person) {
  await press(page, 'Get a link by email');
  await field(page, 'Email').fill(person.email);
  await press(page, 'Send link');
  return mailedLink(person, 'magic');
}

async function askForReset({ email }: Person) {
  const page = await open(withReturnTo('/account/reset'));
  await field(page, 'Email').fill(email);
  await press(page, 'Send code');
  return page;
}

async function setPasswordAndSignIn(page: Page, person: Person) {
  await field(page, 'New password').fill(PASSWORD);
  await press(page, 'Set password');
  await click(page, 'Go to sign in');
  await signIn(page, person);
}

describe('return_to survives', () => {
  test('the links between entry pages, a reload and a second factor', async () => {
    const person = await kith.signUp();
    const authenticator = await enrolTotp(kith, person);
    const page = await open(withReturnTo('/account/sign-in'));
    await click(page, 'Forgot your password?');
    await click(page, 'Kith');
    await click(page, 'Create an account');
    await page.reload();
    await click(page, 'Sign in');
    const entries = await page.evaluate('history.length');
    await signIn(page, person);
    await field(page, 'Authenticator code').fill(authenticator.nextCode());
    await page.waitForURL((url) => url.href === BASKET);
    expect(await page.evaluate('history.length')).toBe(entries);
  });

  test('sign-up', async () => {
    const email = newEmail();
    const page = await open(withReturnTo('/account/sign-up'));
    await field(page, 'Email').fill(email);
    await press(page, 'Continue');
    await field(page, 'Code').fill(await kith.mail.nextCode(email));
    await press(page, 'Create account');
    await leavesFor(page, BASKET);
  });

  test('a provider, even at its longest', async () => {
    issuer.signedIn = { sub: randomUUID() };
    const longest = BASKET.padEnd(2048, '/');
    const page = await open(withReturnTo('/account/sign-in', longest));
    await press(page, 'Continue with Acme');
    await leavesFor(page, longest);
  });

  test('a reset by code', async () => {
    const person = await kith.signUp({ password: null });
    const page = await askForReset(person);
    await field(page, 'Code').fill(await kith.mail.nextCode(person.email));
    await setPasswordAndSignIn(page, person);
    await leavesFor(page, BASKET);
  });

  test('a reset by link, in another browser', async () => {
    const person = await kith.signUp({ password: null });
    await askForReset(person);
    const other = await open(await mailedLink(person, 'reset'));
    await setPasswordAndSignIn(other, person);
    await leavesFor(other, BASKET);
  });

  test('a magic link, in another browser', async () => {
    const person = await kith.signUp({ password: null });
    const other = await open(
      await magicLinkFrom(await open(withReturnTo('/account/sign-in')), person),
    );
    await press(other, 'Sign in');
    await leavesFor(other, BASKET);
  });
});

test('APP_URL is the default, and someone who is signed in goes on at once', async () => {
  const page = await open('/account/sign-in');
  await signIn(page, await kith.signUp());
  await leavesFor(page, HOME);

  for (const url of [BASKET, `${kith.url}/healthz`]) {
    await page.goto(kith.url + withReturnTo('/account/sign-up', url), { waitUntil: 'commit' });
    await leavesFor(page, url);
  }
  // Only the server knows this address, so the router did not take it.
  await page.getByText('"ok"').waitFor();
});

describe('the way back', () => {
  test.each(['/account', '/admin'])(
    'is APP_URL on %s, where its visitor comes back to',
    async (path) => {
      const page = await open(path);
      await signIn(page, await kith.signUp());
      await arrivesAt(page, path);
      expect(await wayBack(page).getAttribute('href')).toBe(HOME);
    },
  );

  test('lasts through sign-in and for the tab, and is never the hand-over', async () => {
    const page = await open(withReturnTo('/account/security'));
    await signIn(page, await kith.signUp());
    await arrivesAt(page, withReturnTo('/account/security'));
    expect(await wayBack(page).innerText()).toBe(`Back to ${new URL(shop).host}`);
    await click(page, 'Wallets');
    await page.reload();
    expect(await wayBack(page).getAttribute('href')).toBe(BASKET);
    await inspect(page, 'way-back');

    await page.goto(kith.url + withReturnTo('/account', `${kith.url}/hand-over?challenge=1`));
    await wayBack(page).click();
    await leavesFor(page, BASKET);
  });

  test('and its page last through a magic link in another browser', async () => {
    const person = await kith.signUp({ password: null });
    const other = await open(
      await magicLinkFrom(await open(withReturnTo('/account/data')), person),
    );
    await press(other, 'Sign in');
    await arrivesAt(other, withReturnTo('/account/data'));
    expect(await wayBack(other).getAttribute('href')).toBe(BASKET);
  });
});

describe('a refused return_to', () => {
  const HOSTILE = [
    stranger,
    stranger.replace('http:', ''),
    `${app}@${new URL(stranger).host}`,
    'javascript:alert(1)',
  ];
  const linksOf = (page: Page) => page.evaluate<string[]>('[...document.links].map((a) => a.href)');

  test.each(HOSTILE)('such as %s is named, and neither linked nor followed', async (url) => {
    const page = await open(`${withReturnTo('/account/sign-in', url)}&return_to=${shop}`);
    await refusal(page).waitFor();
    for (const link of await linksOf(page))
      expect(link).toMatch(/^http:\/\/localhost:\d+\/account\/[\w-]+$/);
    await signIn(page, await kith.signUp());
    await leavesFor(page, HOME);
  });

  test.each(HOSTILE)("such as %s is not followed from a link's fragment", async (url) => {
    const token = await askForLink(kith, (await kith.signUp({ password: null })).email);
    const page = await open(
      `/account/link#${new URLSearchParams({ type: 'magic', token, return_to: url })}`,
    );
    await refusal(page).waitFor();
    await press(page, 'Sign in');
    await leavesFor(page, HOME);
  });

  test('is no way back, and someone who is signed in is told of it too', async () => {
    const person = await kith.signUp({ password: null });
    const page = await signedInPage(
      await browser.newPage(),
      kith,
      person,
      withReturnTo('/account', stranger),
    );
    await refusal(page).waitFor();
    expect(await wayBack(page).getAttribute('href')).toBe(HOME);

    await page.goto(kith.url + withReturnTo('/account/sign-in', stranger));
    await refusal(page).waitFor();
    await review(page, 'refused-return');
    await press(page, 'Continue');
    await leavesFor(page, HOME);
  });
});
