import { randomUUID } from 'node:crypto';
import type { Page } from 'playwright-core';
import { afterAll, afterEach, describe, expect, test } from 'vitest';
import { browserForFile } from '../support/browser.js';
import { configFile, prepareKith } from '../support/kith.js';
import { chooseLanguage, loaded } from '../support/pages.js';
import { newEmail, PASSWORD } from '../support/person.js';
import { startIssuer } from '../support/providers/issuer.js';
import { proxyForFile } from '../support/proxy.js';
import { admin } from '../support/staff.js';
import { arrivesAt, field, press } from './entry-page.js';
import { PlaygroundPage } from './playground-page.js';

/** The hard case, since the providers' routes start alike. */
const PREFIX = '/auth';

const browser = await browserForFile();

async function kithBehindProxy(strips: boolean) {
  const kith = await prepareKith(
    { PLAYGROUND: 'on', TON_CONNECT_ICON_URL: 'https://example.com/icon.png' },
    'dev',
  );
  afterAll(() => kith.stop());
  const proxy = await proxyForFile({ port: Number(kith.environment.PORT), prefix: PREFIX, strips });
  const issuer = await startIssuer([`${proxy.url}/auth/acme/callback`]);
  kith.environment.PUBLIC_URL = proxy.url;
  kith.environment.KITH_CONFIG = configFile({ oidcProviders: { acme: issuer.settings } });
  await kith.restart();
  return { kith, proxy, issuer };
}

const setups = [
  { name: 'strips the path', ...(await kithBehindProxy(true)) },
  { name: 'keeps the path', ...(await kithBehindProxy(false)) },
];

describe.each(setups)('behind a proxy that $name', ({ kith, proxy, issuer }) => {
  afterEach(() => expect(proxy.strays.splice(0), 'requests outside the path').toEqual([]));

  async function open(path: string) {
    const page = await browser.newPage();
    await page.goto(proxy.url + path);
    return page;
  }

  async function expectLinksUnderPrefix(page: Page) {
    await loaded(page);
    const links = await page.evaluate<string[]>('[...document.links].map((a) => a.href)');
    expect(links).not.toEqual([]);
    expect(links.filter((link) => !link.startsWith(`${proxy.url}/`))).toEqual([]);
  }

  test('the root leads to sign-in, a mailed link to the account, and a referral arrives live', async () => {
    const { email, referralCode } = await kith.signUp({ password: null });
    const page = await open('');
    await expectLinksUnderPrefix(page);
    await press(page, 'Get a link by email');
    await field(page, 'Email').fill(email);
    await press(page, 'Send link');
    await page.goto(/^http\S+/m.exec((await kith.mail.next(email, /type=magic/)).text)![0]);
    await press(page, 'Sign in');
    await arrivesAt(page, `${PREFIX}/account`);
    expect(await page.context().cookies()).toMatchObject([{ name: 'kith_refresh', path: '/' }]);

    await page.goto(`${proxy.url}/account/referrals`);
    await expectLinksUnderPrefix(page);
    const friendsEmail = newEmail();
    const friend = await open(`/r/${referralCode}`);
    await field(friend, 'Email').fill(friendsEmail);
    await press(friend, 'Continue');
    await field(friend, 'Code').fill(await kith.mail.nextCode(friendsEmail));
    await press(friend, 'Create account');
    await page
      .getByRole('region', { name: 'People you referred' })
      .getByText(friendsEmail)
      .waitFor();

    await chooseLanguage(page, 'fa');
    expect(
      await page.evaluate("document.fonts.load('1em Vazirmatn', 'ف').then((all) => all.length)"),
    ).toBe(1);
  });

  test('a provider signs in and keeps return_to, and deleting the account ends at sign-in', async () => {
    issuer.signedIn = { sub: randomUUID() };
    const page = await open(`/account/sign-in?return_to=${proxy.url}/account/data`);
    await press(page, 'Continue with Acme');
    await arrivesAt(page, `${PREFIX}/account/data`);
    await expectLinksUnderPrefix(page);
    await press(page, 'Delete account');
    const dialog = page.getByRole('dialog');
    await dialog.getByLabel('cannot be undone').check();
    await dialog.getByRole('button', { name: 'Delete account' }).click();
    await page.getByText('The account was deleted.').waitFor();
  });

  test('the console opens at the page that was asked for', async () => {
    const { email } = await admin(kith);
    const page = await open('/admin/users');
    await field(page, 'Email, phone or username').fill(email);
    await field(page, 'Password').fill(PASSWORD);
    await press(page, 'Sign in');
    await arrivesAt(page, `${PREFIX}/admin/users`);
    await expectLinksUnderPrefix(page);
  });

  test('the playground starts its workers, runs a query and names the inbox', async () => {
    const page = await browser.newPage();
    const started = page.waitForEvent('worker');
    await page.goto(`${proxy.url}/playground`);
    const playground = new PlaygroundPage(page);
    await playground.openTab('Register');
    await playground.run('expiresAt');
    expect((await started).url()).toContain(`${proxy.url}/playground/assets/`);
    await playground.openTab('Verify');
    await page.getByText(`${proxy.url}/dev/inbox`).waitFor();
  });

  test('the keys, the TON manifest and the dev inbox are served', async () => {
    const read = async (path: string) => (await fetch(proxy.url + path)).json();
    expect((await read('/.well-known/jwks.json')).keys).not.toEqual([]);
    expect((await read('/tonconnect-manifest.json')).url).toBe(proxy.url);
    const inbox = await open('/dev/inbox');
    await inbox.getByRole('link', { name: 'Reload' }).click();
    await inbox.getByRole('heading', { name: 'Dev inbox' }).waitFor();
  });
});
