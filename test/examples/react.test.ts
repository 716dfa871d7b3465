import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { Page } from 'playwright-core';
import { describe, expect, test } from 'vitest';
import { field, press } from '../browser/entry-page.js';
import { RestrictUserDocument, UpdateProfileDocument } from '../generated/operations.js';
import { browserForFile } from '../support/browser.js';
import { MovableClock } from '../support/clock.js';
import { freePort } from '../support/free-port.js';
import { post } from '../support/http.js';
import { snapshots } from '../support/pages.js';
import { newEmail, PASSWORD, type Person } from '../support/person.js';
import { npm } from '../support/shell.js';
import { enrolTotp } from '../support/totp.js';
import { BLOCK_THIRD_PARTY_COOKIES, exampleForFile } from './example.js';

const port = await freePort();
// Kith is at localhost, which is another site than 127.0.0.1.
const SITES = [
  { site: "Kith's site", app: `http://localhost:${port}`, storedTokens: 0 },
  { site: 'another site', app: `http://127.0.0.1:${port}`, storedTokens: 1 },
];
const { kith, folder } = await exampleForFile('react', { PORT: String(port) }, SITES[1].app);
const browser = await browserForFile([BLOCK_THIRD_PARTY_COOKIES]);

const PAGE = '/some/page?q=a%20b&flag#/basket?item=1';
const greeting = (page: Page, name: string) => page.getByText(`Hello, ${name}`).waitFor();
const signedOut = (page: Page) => page.getByRole('button', { name: 'Sign up' }).waitFor();

async function enterPassword(page: Page, { email }: Person) {
  await field(page, 'Email, phone or username').fill(email);
  await field(page, 'Password').fill(PASSWORD);
  await press(page, 'Sign in');
}

async function askForLink(page: Page, { email }: Person) {
  await press(page, 'Get a link by email');
  await field(page, 'Email').fill(email);
  await press(page, 'Send link');
  return kith.nextLink(email);
}

/** Posts, and gives the function that repeats this with the same token, as its thief could. */
async function addPost(page: Page, text: string) {
  const sending = page.waitForRequest((request) => /addPost/.test(request.postData() ?? ''));
  await field(page, 'Your post').fill(text);
  await press(page, 'Post');
  await page.getByText(text).waitFor();
  const request = await sending;
  const headers = { authorization: request.headers().authorization };
  return async () =>
    (await post(SITES[1].app, request.postDataJSON(), headers)).errors?.[0].extensions.code;
}

test("it passes the tarballs' types, and Kith's part is under 30 lines", async () => {
  await npm(folder, 'run', 'typecheck');
  const lines = (await readFile(join(folder, 'src/kith.tsx'), 'utf8')).split('\n');
  expect(lines.length).toBeLessThan(30);
});

test('this browser sends no third-party cookie', async () => {
  const page = await browser.newPage();
  const cookie = { name: 'probe', value: '1', domain: 'localhost', path: '/', secure: true };
  await page.context().addCookies([{ ...cookie, sameSite: 'None' }]);
  const sent = [];
  for (const { app } of SITES) {
    const asking = page.waitForRequest(`${kith.url}/graphql`);
    await page.goto(app);
    sent.push((await (await asking).allHeaders()).cookie);
    await signedOut(page);
  }
  expect(sent).toEqual(['probe=1', undefined]);
});

describe.each(SITES)('on $site', ({ app, storedTokens }) => {
  async function atSignIn() {
    const page = await browser.newPage();
    await page.goto(app + PAGE);
    await press(page, 'Sign in');
    await field(page, 'Password').waitFor();
    return page;
  }

  async function signedIn() {
    const person = await kith.signUp({ firstName: 'Ada' });
    const page = await atSignIn();
    await enterPassword(page, person);
    await greeting(page, 'Ada');
    return { person, page };
  }

  test('sign-up by code comes back to the page, where posts have names and referrals arrive', async () => {
    const page = await browser.newPage();
    await page.goto(app + PAGE);
    await press(page, 'Sign up');
    await kith.fillSignUp(page, 'Ada', newEmail());
    await greeting(page, 'Ada');
    expect(page.url()).toBe(app + PAGE);

    await addPost(page, `First on ${app}`);
    await page.getByText(`Ada: First on ${app}`).waitFor();
    const referralCode = (await page.locator('code').innerText()).split('/').at(-1);
    await kith.signUp({ firstName: 'Bo', referralCode, password: null });
    await page.getByText(/^Bo.* joined$/).waitFor();
    await snapshots(page, 'example-react');
    const keys = await page.evaluate<string[]>('Object.keys(localStorage)');
    expect(keys.filter((key) => /refreshToken|handOver/.test(key))).toHaveLength(storedTokens);

    await page.addInitScript(`new MutationObserver(() => {
      window.hasFlashed ||= document.body?.textContent.includes('Sign up');
    }).observe(document, { childList: true, subtree: true })`);
    await page.reload();
    await greeting(page, 'Ada');
    expect(await page.evaluate('window.hasFlashed')).toBe(false);
  });

  test('a magic link and a second factor come back, in the new tab and the first', async () => {
    const person = await kith.signUp({ firstName: 'Ada' });
    const totp = await enrolTotp({ clock: new MovableClock() }, person);
    const first = await atSignIn();
    const link = await askForLink(first, person);

    const second = await first.context().newPage();
    await second.goto(link);
    await press(second, 'Sign in');
    await field(second, 'Authenticator code').fill(totp.nextCode());

    for (const page of [first, second]) {
      await greeting(page, 'Ada');
      expect(page.url()).toBe(app + PAGE);
    }
  });

  test('a magic link that opens in another browser signs in there, and only there', async () => {
    const person = await kith.signUp({ firstName: 'Ada' });
    const asking = await atSignIn();
    const other = await browser.newPage();
    await other.goto(await askForLink(asking, person));
    await press(other, 'Sign in');

    await greeting(other, 'Ada');
    expect(other.url()).toBe(app + PAGE);
    await asking.goto(app);
    await signedOut(asking);
  });

  test("a sign-out on Kith's pages reaches the open app and its API", async () => {
    const { page } = await signedIn();
    const replay = await addPost(page, `Before leaving ${app}`);
    const account = await page.context().newPage();
    await account.goto(app + PAGE);
    await press(account, 'Account');
    const wayBack = account.getByRole('link', { name: /^Back to/ });
    expect(await wayBack.getAttribute('href')).toBe(app + PAGE);

    await press(account, 'Sign out');

    await signedOut(page);
    await expect.poll(replay).toBe('UNAUTHENTICATED');
  });

  test("a sign-out in the app reaches Kith's open pages", async () => {
    const { page } = await signedIn();
    const account = await page.context().newPage();
    await account.goto(`${kith.url}/account`);
    await account.getByRole('button', { name: 'Sign out' }).waitFor();

    await press(page, 'Sign out');

    await signedOut(page);
    await field(account, 'Password').waitFor();
    await press(page, 'Sign in');
    await expect.poll(() => page.url()).toContain(`${kith.url}/account/sign-in`);
  });

  test('a new name and a ban reach the open app, and the ban its API', async () => {
    const { page, person } = await signedIn();
    const replay = await addPost(page, `Spam on ${app}`);
    await person.run(UpdateProfileDocument, { input: { firstName: 'Eve' } });
    await greeting(page, 'Eve');

    await kith.admin.run(RestrictUserDocument, { userId: person.id, kind: 'BAN', reason: 'Spam' });

    await signedOut(page);
    await expect.poll(replay).toBe('UNAUTHENTICATED');
  });

  test("another user's sign-in on Kith's pages does not leave the app with the first", async () => {
    const { page } = await signedIn();
    const next = await kith.signUp({ firstName: 'Bo' });
    const tab = await page.context().newPage();
    await tab.goto(await askForLink(await atSignIn(), next));

    await press(tab, 'Sign in');

    await greeting(tab, 'Bo');
    await greeting(page, 'Bo');
    expect(await page.getByText('Hello, Ada').count()).toBe(0);
  });

  test("someone else's ticket in a link signs nobody in", async () => {
    const intruder = await kith.signUp();
    const query = new URLSearchParams({ return_to: app, challenge: 'a'.repeat(43) });
    const { headers } = await fetch(`${kith.url}/hand-over?${query}`, {
      redirect: 'manual',
      headers: { cookie: `kith_refresh=${intruder.refreshToken}` },
    });
    const page = await atSignIn();

    await page.goto(headers.get('location')!);

    await expect.poll(() => page.url()).toContain(`${kith.url}/account/sign-in`);
    await field(page, 'Password').waitFor();
  });
});

test("on another site, a sign-in replaces a session that has outlived Kith's cookie", async () => {
  const { app } = SITES[1];
  const [ada, bo] = [
    await kith.signUp({ firstName: 'Ada' }),
    await kith.signUp({ firstName: 'Bo' }),
  ];
  const page = await browser.newPage();
  await page.goto(app);
  await press(page, 'Sign in');
  await enterPassword(page, ada);
  await greeting(page, 'Ada');
  const replay = await addPost(page, 'Before the cookie went');
  await page.context().clearCookies();

  await page.evaluate("import('/src/kith.tsx').then(({ kith }) => void kith.signIn())");
  await enterPassword(page, bo);

  await greeting(page, 'Bo');
  await expect.poll(replay).toBe('UNAUTHENTICATED');
});

test("on Kith's site, a sign-in made elsewhere shows when the user comes back", async () => {
  const person = await kith.signUp({ firstName: 'Ada' });
  const page = await browser.newPage();
  await page.goto(SITES[0].app);
  await signedOut(page);
  const tab = await page.context().newPage();
  await tab.goto(`${kith.url}/account`);
  await enterPassword(tab, person);
  await tab.getByRole('button', { name: 'Sign out' }).waitFor();

  // Under Playwright every page always has the focus.
  await page.evaluate("dispatchEvent(new Event('focus'))");

  await expect.poll(() => page.locator('header').innerText()).toContain('Hello, Ada');
});
