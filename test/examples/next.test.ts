import { expect, test } from 'vitest';
import { field, press } from '../browser/entry-page.js';
import { RestrictUserDocument } from '../generated/operations.js';
import { browserForFile } from '../support/browser.js';
import { times } from '../support/client.js';
import { freePort } from '../support/free-port.js';
import { snapshots } from '../support/pages.js';
import { newEmail, PASSWORD } from '../support/person.js';
import { BLOCK_THIRD_PARTY_COOKIES, exampleForFile } from './example.js';

// Another site than Kith's, which is at localhost.
const app = `http://127.0.0.1:${await freePort()}`;
const { kith } = await exampleForFile('next', { APP_URL: app }, app);
const browser = await browserForFile([BLOCK_THIRD_PARTY_COOKIES]);

async function atOrders() {
  const person = await kith.signUp({ firstName: 'Ada' });
  const page = await browser.newPage();
  await page.goto(`${app}/orders`);
  await field(page, 'Email, phone or username').fill(person.email);
  await field(page, 'Password').fill(PASSWORD);
  await press(page, 'Sign in');
  await page.getByRole('heading', { name: `Orders of ${person.email}` }).waitFor();
  await page.waitForLoadState('networkidle');
  const statusOfOrders = async () =>
    (await page.request.get(`${app}/orders`, { maxRedirects: 0 })).status();
  return { person, page, statusOfOrders };
}

test('a protected route leads through sign-up and back, and the server renders for the user', async () => {
  const email = newEmail();
  const page = await browser.newPage();
  await page.goto(app);
  await page.getByRole('heading', { name: 'Welcome, stranger' }).waitFor();
  await page.getByRole('link', { name: 'Your orders' }).click();
  await page.getByRole('link', { name: 'Create an account' }).click();
  await kith.fillSignUp(page, 'Ada', email);
  await page.getByRole('heading', { name: `Orders of ${email}` }).waitFor();
  expect(page.url()).toBe(`${app}/orders`);
  await snapshots(page, 'example-next');

  const render = async () => (await page.request.get(app)).text();
  for (const html of await Promise.all(times(20, render)))
    expect(html).toMatch(/<button>Sign out<\/button><h1>Welcome, (<!-- -->)?Ada/);
  await page.reload();
  await page.getByRole('button', { name: 'Sign out' }).waitFor();
  expect(await page.evaluate('document.cookie + JSON.stringify(localStorage)')).not.toMatch(
    /kith_session|refreshToken/,
  );
});

test("the app's own buttons sign out of both, and in again", async () => {
  const { page, person, statusOfOrders } = await atOrders();
  await page.goto(`${app}/?from=button`, { waitUntil: 'networkidle' });

  await press(page, 'Sign out');
  await page.getByRole('heading', { name: 'Welcome, stranger' }).waitFor();
  expect(await statusOfOrders()).toBe(307);

  await press(page, 'Sign in');
  await field(page, 'Email, phone or username').fill(person.email);
  await field(page, 'Password').fill(PASSWORD);
  await press(page, 'Sign in');
  await page.getByRole('heading', { name: 'Welcome, Ada' }).waitFor();
  expect(page.url()).toBe(`${app}/?from=button`);
});

test("a sign-out on Kith's pages closes the open protected page", async () => {
  const { page, statusOfOrders } = await atOrders();
  const account = await page.context().newPage();
  await account.goto(`${kith.url}/account`);

  await press(account, 'Sign out');

  await field(page, 'Password').waitFor();
  expect(await statusOfOrders()).toBe(307);
});

test('so does a ban', async () => {
  const { page, person, statusOfOrders } = await atOrders();
  expect(await statusOfOrders()).toBe(200);

  await kith.admin.run(RestrictUserDocument, { userId: person.id, kind: 'BAN', reason: 'Spam' });

  expect(await statusOfOrders()).toBe(307);
  await field(page, 'Password').waitFor();
});
