import { describe, expect, test } from 'vitest';
import { createSessionHandler } from '../../src/backend/index.js';
import { DAY } from '../../src/platform/time.js';
import {
  MyAppsDocument,
  RefreshSessionDocument,
  RestrictUserDocument,
  ResumeServerSessionDocument,
  SignOutDocument,
} from '../generated/operations.js';
import { Client, times } from '../support/client.js';
import { APP, isSignedIn } from '../support/hand-over.js';
import { kithForFile } from '../support/kith.js';
import { networkTo } from '../support/network.js';
import type { Person } from '../support/person.js';
import { admin, apiKey } from '../support/staff.js';

const kith = await kithForFile({ APP_URL: APP, MFA_REQUIRED_ROLES: 'ADMIN' });
const handlerUrl = `${APP}/api/kith`;
const newPerson = () => kith.signUp({ password: null, firstName: 'Ada' });

/** A browser at an app with the handler. At Kith it is signed in as `person`. */
function browserOf(person?: Person, internalUrl?: string) {
  const handler = createSessionHandler({ url: kith.url, handlerUrl, internalUrl });
  const cookies = new Map<string, string>();
  const headers = () =>
    new Headers({ cookie: [...cookies].map((pair) => pair.join('=')).join('; ') });

  async function request(url: string, method = 'GET', extra: Record<string, string> = {}) {
    if (url.startsWith(kith.url)) {
      const cookie = `kith_refresh=${person?.refreshToken ?? ''}`;
      const reply = await fetch(url, { redirect: 'manual', headers: { cookie } });
      const renewed = /kith_refresh=([^;]+)/.exec(reply.headers.get('set-cookie') ?? '')?.[1];
      if (person && renewed) person.refreshToken = renewed;
      return reply;
    }
    const all = { ...Object.fromEntries(headers()), ...extra };
    const reply = await handler.handle(new Request(url, { method, headers: all }));
    for (const [, name, value] of reply.headers
      .getSetCookie()
      .map((it) => /(.*?)=(.*?);/.exec(it)!))
      if (value) cookies.set(name, value);
      else cookies.delete(name);
    return reply;
  }
  const step = async (url: string) => (await request(url)).headers.get('location')!;
  async function follow(url: string): Promise<string> {
    return /\/api\/kith\/|\/hand-over\?/.test(url.split('=')[0]) ? follow(await step(url)) : url;
  }
  return {
    cookies,
    request,
    step,
    follow,
    signIn: (returnTo?: string) => follow(handler.signInUrl(returnTo)),
    post: (route: string, origin = APP) => request(`${handlerUrl}/${route}`, 'POST', { origin }),
    render: () => handler.getSession(headers()),
    handler,
  };
}

async function signedIn(person: Person, internalUrl?: string) {
  const browser = browserOf(person, internalUrl);
  await browser.signIn();
  return browser;
}

test('a sign-in comes back to its page with a cookie that scripts cannot read', async () => {
  const person = await newPerson();
  const browser = browserOf(person);
  expect(await browser.render()).toBeNull();

  const callback = await browser.step(await browser.step(browser.handler.signInUrl('/a?b=c')));
  const { headers } = await browser.request(callback);

  expect(headers.get('location')).toBe(`${APP}/a?b=c`);
  expect(headers.getSetCookie()[0]).toMatch(
    /^__Host-kith_session=[^;]+; Max-Age=\d+; Path=\/; HttpOnly; Secure; SameSite=Lax$/,
  );
  const session = (await browser.render())!;
  expect(session.user).toMatchObject({ id: person.id, firstName: 'Ada', isBlocked: false });
  const { me } = await new Client(kith.url, session.accessToken).run(MyAppsDocument);
  expect(me!.sessions[0]).toMatchObject({ app: APP, isCurrent: true });
  expect(await (await browser.post('token')).json()).toEqual({ accessToken: expect.any(String) });
});

test("the session can be read from Node's own request too", async () => {
  const { cookies, handler } = await signedIn(await newPerson());
  const headers = { cookie: [...cookies][0].join('='), get: 'x', headers: 'y' };
  for (const request of [new Request(APP, { headers }), { headers }, headers])
    expect((await handler.getSession(request))?.user.firstName).toBe('Ada');
  await expect(handler.handle({ url: '/api/kith/sign-in' } as Request)).rejects.toThrow(
    'Fetch API',
  );
});

test('a signed-out visitor is sent to the page that was asked for', async () => {
  const browser = browserOf();
  expect(await browser.signIn()).toContain(`${kith.url}/account/sign-in?`);
  expect(await browser.follow(`${handlerUrl}/sign-up?ref=FRIEND`)).toMatch(/sign-up\?.*ref=FRIEND/);
  expect(await (await browser.post('token')).json()).toEqual({ accessToken: null });
});

test('rendering, in a crowd and over weeks, signs nobody out', async () => {
  const person = await newPerson();
  const browser = await signedIn(person);

  for (let round = 0; round < 4; round++) {
    kith.clock.advance(20 * DAY);
    const sessions = await Promise.all(times(10, browser.render));
    expect(sessions.map((session) => session?.user.id)).toEqual(times(10, () => person.id));
    await person.refresh();
  }

  kith.clock.advance(11 * DAY);
  expect(await browser.render(), 'after SESSION_MAX_TTL').toBeNull();
});

test('the cookie is no refresh token, no refresh token is the cookie, and neither is stored', async () => {
  const person = await newPerson();
  const browser = await signedIn(person);
  const token = browser.cookies.get('__Host-kith_session')!;
  const refused = { code: 'INVALID_TOKEN' };

  const client = kith.client();
  await expect(client.run(RefreshSessionDocument, { refreshToken: token })).rejects.toMatchObject(
    refused,
  );
  for (const other of [person.refreshToken, `${token.slice(0, 25)}${'a'.repeat(43)}`, ''])
    await expect(client.run(ResumeServerSessionDocument, { token: other })).rejects.toMatchObject(
      refused,
    );
  expect(await kith.dump()).not.toContain(token.slice(25));
  expect(await browser.render()).not.toBeNull();
});

test("the user has the session's rights, not the account's", async () => {
  const { user } = (await (await signedIn(await admin(kith))).render())!;
  expect(user).toMatchObject({ roles: ['USER'], permissions: [] });
});

test('a sign-out on either side ends both, and a ban shows at the next render', async () => {
  const [here, there, banned] = await Promise.all(times(3, newPerson));
  const browsers = await Promise.all([here, there, banned].map((person) => signedIn(person)));
  const moderator = await apiKey(kith, ['manage_users']);

  const reply = await browsers[0].post('sign-out?return_to=/bye');
  await there.run(SignOutDocument, {});
  await moderator.run(RestrictUserDocument, { userId: banned.id, kind: 'BAN', reason: 'Spam' });

  expect([reply.status, reply.headers.get('location')]).toEqual([303, `${APP}/bye`]);
  expect([browsers[0].cookies.size, await isSignedIn(here)]).toEqual([0, false]);
  expect(await Promise.all(browsers.map(({ render }) => render()))).toEqual([null, null, null]);
});

test('an outage is an error, and signs nobody out', async () => {
  const network = await networkTo(kith.url);
  const browser = await signedIn(await newPerson(), network.url);

  network.isHttpDown = true;
  await expect(browser.render()).rejects.toMatchObject({ code: 'UNAVAILABLE' });
  for (const route of ['token', 'sign-out']) expect((await browser.post(route)).status).toBe(503);

  network.isHttpDown = false;
  expect(await browser.render()).not.toBeNull();
});

test('another site can neither sign the user out nor get a token', async () => {
  const browser = await signedIn(await newPerson());
  for (const route of ['token', 'sign-out']) {
    for (const origin of ['https://evil.example', 'null', 'https://blog.example.org'])
      expect((await browser.post(route, origin)).status).toBe(403);
    expect((await browser.request(`${handlerUrl}/${route}`)).status).toBe(404);
  }
  expect(await browser.render()).not.toBeNull();
});

describe('a callback', () => {
  const callbackOf = async ({ step, handler }: ReturnType<typeof browserOf>) =>
    step(await step(handler.signInUrl('/page')));

  test("of someone else's does not sign the visitor in as them", async () => {
    const [intruder, visitor] = [await newPerson(), await newPerson()];
    const browser = browserOf(visitor);
    await browser.step(browser.handler.signInUrl());

    expect(await browser.follow(await callbackOf(browserOf(intruder)))).toBe(`${APP}/page`);

    expect((await browser.render())!.user.id).toBe(visitor.id);
  });

  test('in each of two tabs ends signed in', async () => {
    const browser = browserOf(await newPerson());
    for (const callback of [await callbackOf(browser), await callbackOf(browser)])
      expect(await browser.follow(callback)).toBe(`${APP}/page`);
    expect(await browser.render()).not.toBeNull();
  });

  test('without its verifier does not leave the user in the account of the one before', async () => {
    const [before, next] = [await signedIn(await newPerson()), await newPerson()];
    const browser = browserOf(next);
    for (const [name, value] of before.cookies) browser.cookies.set(name, value);

    await browser.follow(await callbackOf(browserOf(next)));

    expect((await browser.render())!.user.id).toBe(next.id);
  });

  test('in a browser that keeps no cookies gives up after one more try', async () => {
    const browser = browserOf(await newPerson());
    const first = await callbackOf(browser);
    browser.cookies.clear();
    const second = await browser.step(await browser.step(first));
    browser.cookies.clear();
    expect((await browser.request(second)).status).toBe(400);
  });
});

test.each([
  'https://evil.example/',
  '//evil.example',
  '/\\evil.example',
  '/\t/evil.example',
  `${APP}.evil.example/`,
  `${APP}@evil.example/`,
  `blob:${APP}/id`,
  'javascript:alert(1)',
  'https://',
])('return_to=%j is refused on every route', async (returnTo) => {
  const query = new URLSearchParams({ return_to: returnTo });
  const browser = browserOf();
  for (const route of ['sign-in', 'sign-up', 'callback'])
    expect((await browser.request(`${handlerUrl}/${route}?${query}`)).status).toBe(400);
  expect((await browser.post(`sign-out?${query}`)).status).toBe(400);
});

test.each([
  ['/.//evil.example', '/evil.example'],
  ['/api/kith/sign-in', '/'],
  [`/${'é'.repeat(500)}`, '/'],
])('return_to=%s ends at the app', async (returnTo, path) => {
  expect(await browserOf(await newPerson()).signIn(returnTo)).toBe(APP + path);
});
