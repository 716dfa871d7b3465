import { afterAll, describe, expect, test } from 'vitest';
import { sendsPerAddress } from '../../src/core/verification/limits.js';
import {
  AppUrlDocument,
  RequestMagicLinkDocument,
  RequestPasswordResetDocument,
  ReturnUrlDocument,
  UpdateProfileDocument,
  VerifyContactCodeDocument,
} from '../generated/operations.js';
import { outcomesOf, times } from '../support/client.js';
import { askForLink, useLink } from '../support/codes.js';
import type { Received } from '../support/inbox.js';
import { kithForTest, prepareKith } from '../support/kith.js';
import { providersForFile } from '../support/providers/index.js';
import { departure, follow, fragmentOf } from '../support/providers/redirect.js';
import { newPhone, twilioForFile } from '../support/twilio.js';

const APP = 'https://app.example.test';
const BASKET = `${APP}/?q=a%26b#/basket?item=1`;

const twilio = await twilioForFile();
const kith = await prepareKith({
  APP_URL: `${APP}/home`,
  ALLOWED_ORIGINS: 'https://shop.example.test:8443,capacitor://localhost',
  ...twilio.settings,
});
afterAll(() => kith.stop());
const { google, environment } = await providersForFile(kith.clock);
Object.assign(kith.environment, environment);
await kith.restart();
google.atDialog = {};

const check = async (url: string) =>
  (await kith.client().run(ReturnUrlDocument, { url })).returnUrl;
const linkIn = ({ text }: Received) => new URL(/^http\S+/m.exec(text)![0]);
const statusAt = async (url: string) => (await fetch(url, { redirect: 'manual' })).status;

test('the settings name APP_URL', async () => {
  expect((await kith.client().run(AppUrlDocument)).settings.appUrl).toBe(`${APP}/home`);
});

test.each([
  [BASKET, BASKET],
  [`${kith.url}/hand-over?challenge=1`, `${kith.url}/hand-over?challenge=1`],
  ['https://shop.example.test:8443', 'https://shop.example.test:8443/'],
  ['capacitor://localhost/#/basket', 'capacitor://localhost/#/basket'],
  ['HTTPS://APP.Example.Test:443/A', `${APP}/A`],
  ['https://%61pp.example.test/', `${APP}/`],
  [' https://app.exam\tple.test/a\r\nb', `${APP}/ab`],
  [`${APP}\\@other.example.test/`, `${APP}/@other.example.test/`],
  ['https:app.example.test', `${APP}/`],
])('%j is given back as a browser would read it', async (given, normalised) => {
  expect(await check(given)).toBe(normalised);
});

test.each([
  ['another host', 'https://other.example.test/'],
  ['a longer host', 'https://app.example.test.other.test/'],
  ['a host with a prefix', 'https://myapp.example.test/'],
  ['a subdomain', 'https://a.app.example.test/'],
  ['a final dot', 'https://app.example.test./'],
  ['the app as a user name', 'https://app.example.test@other.example.test/'],
  ['a user name', 'https://user@app.example.test/'],
  ['a password', 'https://:secret@app.example.test/'],
  ['a backslash before the app', 'https://other.example.test\\@app.example.test/'],
  ['backslashes alone', '\\\\app.example.test'],
  ['a slash and a backslash', '/\\other.example.test'],
  ['no scheme', '//app.example.test/'],
  ['a path', '/account'],
  ['nothing', ''],
  ['a tab in the host', 'https://app.example.test\t.other.test/'],
  ['a newline in the host', 'https://app.example.test\n@other.example.test/'],
  ['javascript:', 'javascript://app.example.test/%0Aalert(1)'],
  ['javascript: in disguise', ' Java\nScript:alert(1)'],
  ['data:', 'data:text/html,https://app.example.test/'],
  ['blob:', 'blob:https://app.example.test/1'],
  ['another port', 'https://app.example.test:8443/'],
  ['a missing port', 'https://shop.example.test/'],
  ['another scheme', 'http://app.example.test/'],
  ['another host in capitals', 'HTTPS://OTHER.EXAMPLE.TEST/'],
  ['an encoded URL', encodeURIComponent(`${APP}/`)],
  ['an encoded slash', 'https://app.example.test%2F@other.example.test/'],
  ['an encoded dot', 'https://app.example.test%2Eother.test/'],
  ['the app in the fragment', 'https://other.example.test#@app.example.test/'],
  ['too many characters', `${APP}/${'a'.repeat(8192)}`],
])('%s is refused wherever a URL is taken', async (_name, returnTo) => {
  const client = kith.client();
  const email = 'nobody@example.com';
  const refusal = { code: 'BAD_USER_INPUT', field: 'returnTo' };
  await expect(check(returnTo)).rejects.toMatchObject({ ...refusal, field: 'url' });
  await expect(client.run(RequestMagicLinkDocument, { email, returnTo })).rejects.toMatchObject(
    refusal,
  );
  await expect(
    client.run(RequestPasswordResetDocument, { identifier: email, returnTo }),
  ).rejects.toMatchObject(refusal);
  expect(await statusAt(departure(kith.url, 'google', returnTo).url)).toBe(400);
});

test('the limit is 2048 characters, after encoding', async () => {
  const longest = `${APP}/`.padEnd(2048, 'a');
  expect(await check(longest)).toBe(longest);
  for (const url of [`${longest}a`, `${APP}/${'é'.repeat(400)}`])
    await expect(check(url)).rejects.toMatchObject({ code: 'BAD_USER_INPUT' });
});

describe('a mailed link', () => {
  test('carries return_to in its fragment only if one was given', async () => {
    const { email } = await kith.signUp({ password: null });
    await kith.client().run(RequestMagicLinkDocument, { email, returnTo: BASKET });
    const { token, return_to } = fragmentOf(linkIn(await kith.mail.next(email, /type=magic/)));
    expect(return_to).toBe(BASKET);
    expect(await useLink(kith, token)).toHaveProperty('tokens');

    await kith.client().run(RequestPasswordResetDocument, { identifier: email, returnTo: null });
    const reset = linkIn(await kith.mail.next(email, /type=reset/));
    expect(Object.keys(fragmentOf(reset))).toEqual(['type', 'token']);
  });

  test('keeps the hash route of LINK_URL, and a refused request counts against no limit', async () => {
    const limited = await kithForTest({
      APP_URL: APP,
      LINK_URL: `${APP}/#/link`,
      RATE_LIMIT: 'on',
    });
    const { email } = await limited.signUp({ password: null });
    const ask = (returnTo: string) =>
      limited.client().run(RequestMagicLinkDocument, { email, returnTo });
    const refused = times(sendsPerAddress('magic').max + 1, () =>
      ask('https://other.example.test/'),
    );
    expect(new Set(await outcomesOf(refused))).toEqual(new Set(['BAD_USER_INPUT']));
    await ask(`${APP}/`);
    expect(linkIn(await limited.mail.next(email, /type=magic/)).href).toMatch(
      /^https:\/\/app\.example\.test\/#\/link\?type=magic&token=[\w-]+&return_to=https%3A%2F%2Fapp\.example\.test%2F$/,
    );
  });

  test('that is sent past the limit carries return_to too', async () => {
    const limited = await kithForTest({ APP_URL: APP, RATE_LIMIT: 'on' });
    const { email } = await limited.signUp({ password: null });
    for (let sent = 0; sent < sendsPerAddress('magic').max; sent++)
      await useLink(limited, await askForLink(limited, email));
    await expect(
      limited.client().run(RequestMagicLinkDocument, { email, returnTo: BASKET }),
    ).rejects.toMatchObject({ code: 'RATE_LIMITED' });
    expect(fragmentOf(linkIn(await limited.mail.next(email, /type=magic/))).return_to).toBe(BASKET);
  });

  test.each([
    ['carries a short return_to', BASKET, BASKET],
    ['leaves out a long return_to', `${APP}/${'a'.repeat(300)}`, undefined],
  ])('by SMS %s', async (_name, returnTo, carried) => {
    const person = await kith.signUp({ password: null });
    const phone = newPhone();
    await person.run(UpdateProfileDocument, { input: { phone } });
    const code = await twilio.sms.nextCode(phone);
    await person.run(VerifyContactCodeDocument, { channel: 'PHONE', code });
    await kith.client().run(RequestPasswordResetDocument, { identifier: phone, returnTo });
    expect(fragmentOf(linkIn(await twilio.sms.next(phone, /type=reset/))).return_to).toBe(carried);
  });
});

describe("a provider's redirect", () => {
  test.each([
    ['#/basket', '#/basket?provider=google&ticket=T'],
    ['#!/basket?item=1', '#!/basket?item=1&provider=google&ticket=T'],
    ['#/basket?provider=acme&error=UNAVAILABLE', '#/basket?provider=google&ticket=T'],
    ['#reviews', '#provider=google&ticket=T'],
  ])('from %s returns to %s', async (from, to) => {
    const back = await follow(departure(kith.url, 'google', `${APP}/${from}`).url);
    expect(back.href.replace(/ticket=[\w-]+/, 'ticket=T')).toBe(`${APP}/${to}`);
  });

  test('checks and follows only the first of two return_to', async () => {
    const other = 'https://other.example.test/';
    const twice = (first: string, second: string) =>
      `${departure(kith.url, 'google', first).url}&return_to=${encodeURIComponent(second)}`;
    expect((await follow(twice(APP, other))).origin).toBe(APP);
    expect(await statusAt(twice(other, APP))).toBe(400);
  });

  test('takes a page whose own return_to is the longest allowed', async () => {
    const page = `${APP}/sign-in?return_to=${encodeURIComponent(`${APP}/`.padEnd(2048, '/'))}`;
    expect((await follow(departure(kith.url, 'google', page).url)).href).toContain(
      `${page}#provider=`,
    );
  });

  test.each([
    ['', '/hand-over?challenge=1', 400],
    ['', '/%68and-over', 400],
    ['', '/auth/google', 400],
    ['/auth', '/auth/account/sign-in', 302],
    ['/auth', '/auth/admin', 302],
    ['/auth', '/shop', 302],
    ['/auth', '/auth/auth/google', 400],
    ['/auth', '/auth/google', 400],
    ['/auth', '/auth/r/CODE', 400],
    ['/auth', '/auth/auth/r/CODE', 400],
    ['/auth', '/auth/account/..%2Fr/CODE', 400],
    ['/auth', '/auth/hand-over/', 400],
  ])('under %j answers a return to %s with %i', async (basePath, path, status) => {
    const instance = await kith.addInstance({ PUBLIC_URL: kith.url + basePath });
    expect(await statusAt(departure(instance.url, 'google', kith.url + path).url)).toBe(status);
  });
});
