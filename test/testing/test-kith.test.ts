import { mongo } from 'mongoose';
import { afterAll, describe, expect, inject, onTestFinished, test } from 'vitest';
import { KITH_PERMISSIONS } from '../../src/core/access/roles.js';
import { startTestKith, type SessionCookie, type TestUser } from '../../src/testing/index.js';
import {
  ApiKeysDocument,
  MeDocument,
  RefreshSessionDocument,
  RequestPasswordResetDocument,
  RequestSignInCodeDocument,
  RestrictUserDocument,
  SignInWithCodeDocument,
  SignInWithPasswordDocument,
} from '../generated/operations.js';
import { Client } from '../support/client.js';
import { FIREFOX_ON_LINUX } from '../support/devices.js';
import { freePort } from '../support/free-port.js';
import { post } from '../support/http.js';
import { PASSWORD, signIn } from '../support/person.js';

const mongodbUri = inject('mongoUri');
const settings = { TERMS_VERSION: '1', MFA_REQUIRED_ROLES: 'ADMIN' };
const kith = await startTestKith({ mongodbUri, settings });
afterAll(kith.stop);

const anyone = new Client(kith.url);
const backEnd = new Client(kith.url, kith.apiKey);
const me = async ({ accessToken }: TestUser, { url } = kith) =>
  (await new Client(url, accessToken).run(MeDocument)).me!;

test("the API key has all of Kith's permissions", async () => {
  expect((await backEnd.run(ApiKeysDocument)).apiKeys).toMatchObject([
    { permissions: KITH_PERMISSIONS },
  ]);
});

describe('createUser', () => {
  test('needs no details, and gives a session that can be refreshed', async () => {
    const user = await kith.createUser();
    const { id, email, refreshToken } = user;

    expect(await me(user)).toMatchObject({
      id,
      email,
      isEmailVerified: true,
      roles: ['BUYER', 'USER'],
    });
    const { refreshSession } = await anyone.run(RefreshSessionDocument, { refreshToken });
    expect(refreshSession.user.id).toBe(id);
    expect(await kith.inbox.messages(email)).toEqual([]);
  });

  test('takes every detail', async () => {
    const inviter = await kith.createUser();
    const ada = await kith.createUser({
      email: 'Ada@Example.com',
      firstName: 'Ada',
      lastName: 'Byron',
      username: 'Countess',
      password: PASSWORD,
      roles: ['host'],
      permissions: ['shop:read'],
      referralCode: inviter.referralCode,
    });

    expect(ada.email).toBe('ada@example.com');
    expect(await me(ada)).toMatchObject({
      firstName: 'Ada',
      lastName: 'Byron',
      roles: ['HOST', 'USER'],
      permissions: ['create_events', 'manage_events', 'shop:read'],
    });
    expect((await signIn(kith.url, 'countess')).id).toBe(ada.id);
    expect((await me(inviter)).referralStats.totalReferrals).toBe(1);
  });

  test('meets MFA_REQUIRED_ROLES with twoFactor', async () => {
    const listKeys = async (twoFactor: boolean) => {
      const { accessToken } = await kith.createUser({ roles: ['ADMIN'], twoFactor });
      return new Client(kith.url, accessToken).run(ApiKeysDocument);
    };
    await expect(listKeys(false)).rejects.toMatchObject({ code: 'MFA_REQUIRED' });
    expect((await listKeys(true)).apiKeys).toHaveLength(1);
  });

  test('refuses what the API would, and leaves no account behind', async () => {
    const taken = await kith.createUser({ username: 'taken' });
    const email = 'refused@example.com';
    const refusals: [object, RegExp][] = [
      [{ email: taken.email }, /An account with this email exists/],
      [{ email, username: 'Taken' }, /username is taken/],
      [{ email, roles: ['WIZARD'] }, /There is no role WIZARD/],
      [{ email, password: 'short' }, /characters/],
      [{ email, role: 'HOST' }, /createUser does not take role\. Choose from: .*roles/],
    ];
    for (const [details, complaint] of refusals) {
      await expect(kith.createUser(details)).rejects.toThrow(complaint);
    }
    expect((await kith.createUser({ email })).email).toBe(email);
  });
});

describe('signInBrowser', () => {
  test('gives each browser a session of its own', async () => {
    const user = await kith.createUser();
    const jar: SessionCookie[] = [];
    const browser = { addCookies: (cookies: SessionCookie[]) => jar.push(...cookies) };
    await user.signInBrowser(browser);
    await user.signInBrowser(browser);
    const [first, second] = jar.map(({ name, value }) => ({
      cookie: `${name}=${value}`,
      'kith-refresh': 'cookie',
    }));
    const refresh = { query: 'mutation { refreshSession { user { id } } }' };

    await post(kith.url, { query: 'mutation { signOut }' }, first);

    expect(jar[0]).toMatchObject({
      domain: 'localhost',
      path: '/',
      httpOnly: true,
      sameSite: 'Lax',
    });
    expect((await post(kith.url, refresh, first)).errors).toHaveLength(1);
    expect((await post(kith.url, refresh, second)).data.refreshSession.user.id).toBe(user.id);
    expect((await me(user)).id).toBe(user.id);
  });

  test('is refused for a banned user, and for what is no browser', async () => {
    const user = await kith.createUser();
    await backEnd.run(RestrictUserDocument, { userId: user.id, kind: 'BAN', reason: 'Spam' });

    await expect(user.createCookie()).rejects.toMatchObject({ code: 'ACCOUNT_BANNED' });
    await expect(user.signInBrowser({} as never)).rejects.toThrow('page.context()');
  });
});

describe('the inbox', () => {
  test('waits for a code, and gives it once', async () => {
    const { id, email: identifier } = await kith.createUser();
    const [code] = await Promise.all([
      kith.inbox.nextCode(identifier.toUpperCase(), { timeoutMs: 60_000 }),
      anyone.run(RequestSignInCodeDocument, { identifier }),
    ]);

    const { signInWithCode } = await anyone.run(SignInWithCodeDocument, { identifier, code });
    expect(signInWithCode).toMatchObject({ user: { id } });
    await expect(kith.inbox.nextCode(identifier, { timeoutMs: 50 })).rejects.toThrow(
      `No new code reached ${identifier} within 50 ms.`,
    );
  });

  test('gives the newest of several codes, with no limit on sends', async () => {
    const { id, email: identifier } = await kith.createUser();
    await anyone.run(RequestSignInCodeDocument, { identifier });
    await anyone.run(RequestSignInCodeDocument, { identifier });

    const code = await kith.inbox.nextCode(identifier);
    const { signInWithCode } = await anyone.run(SignInWithCodeDocument, { identifier, code });
    expect(signInWithCode).toMatchObject({ user: { id } });
  });

  test('passes over the notice of a new device', async () => {
    const { email: identifier } = await kith.createUser({ password: PASSWORD });
    await anyone.run(RequestSignInCodeDocument, { identifier });
    const browser = new Client(kith.url, undefined, { 'user-agent': FIREFOX_ON_LINUX });
    await browser.run(SignInWithPasswordDocument, { identifier, password: PASSWORD });

    const messages = await kith.inbox.messages(identifier);
    expect(messages.filter(({ text }) => text.includes('Firefox on Linux'))).toHaveLength(1);
    const code = await kith.inbox.nextCode(identifier);
    expect(messages.filter(({ subject }) => subject.startsWith(code))).toHaveLength(1);
  });

  test('gives the code and the link of one mail', async () => {
    const { email } = await kith.createUser({ password: PASSWORD });
    await anyone.run(RequestPasswordResetDocument, { identifier: email });

    const [{ text }] = await kith.inbox.messages(email);
    expect(text.split('\n')).toContain(await kith.inbox.nextCode(email));
    expect(text.split('\n')).toContain(await kith.inbox.nextLink(email));
  });
});

test('the inbox gives a link whole, with its hash route and its return_to', async () => {
  const settings = { LINK_URL: 'http://localhost:3000/#/link' };
  const own = await startTestKith({ mongodbUri, settings });
  onTestFinished(own.stop);
  const { email } = await own.createUser();
  const returnTo = 'http://localhost:3000/#/basket';
  await post(own.url, {
    query: `mutation { requestMagicLink(email: "${email}", returnTo: "${returnTo}") { to } }`,
  });

  const [route, query] = (await own.inbox.nextLink(email)).split('?');

  expect(route).toBe(settings.LINK_URL);
  expect(new URLSearchParams(query).get('return_to')).toBe(returnTo);
});

test('a second Kith has its own port and data, which its stop removes', async () => {
  const server = new mongo.MongoClient(mongodbUri);
  onTestFinished(() => server.close());
  const databases = async () =>
    (await server.db().admin().listDatabases({ nameOnly: true })).databases
      .map(({ name }) => name)
      .filter((name) => name.startsWith('kith-testing-'));
  const before = await databases();
  const PORT = await freePort();
  const other = await startTestKith({ mongodbUri, settings: { PORT } });
  onTestFinished(other.stop);
  const user = await kith.createUser();

  expect(other.url).toBe(`http://localhost:${PORT}`);
  expect((await other.createUser({ email: user.email })).id).not.toBe(user.id);
  await expect(me(user, other)).rejects.toMatchObject({ code: 'UNAUTHENTICATED' });
  await expect(startTestKith({ mongodbUri, settings: { PORT } })).rejects.toThrow('EADDRINUSE');
  expect(await databases()).toHaveLength(before.length + 1);

  await Promise.all([other.stop(), other.stop()]);
  expect(await databases()).toEqual(before);
  await expect(other.createUser()).rejects.toThrow('has been stopped');
  await expect(other.inbox.nextCode(user.email)).rejects.toThrow('has been stopped');
});

test('the password in mongodbUri is still checked in the database that it names', async () => {
  const other = await startTestKith({
    mongodbUri: mongodbUri.replace('/kith?authSource=admin&', '/admin?'),
  });
  onTestFinished(other.stop);
  expect((await fetch(`${other.url}/readyz`)).status).toBe(200);
});

test.each([
  [{ port: 1 }, /startTestKith does not take port/],
  [{ settings: { APP_ULR: 'x' } }, /APP_ULR is no setting of Kith. Did you mean APP_URL\?/],
  [{ settings: { PORT: 'http' } }, /PORT must be a whole number/],
  [{ settings: { MONGODB_URI: mongodbUri } }, /give the option mongodbUri/],
  [{ settings: { PUBLIC_URL: 'http://localhost:1' } }, /set its PORT too/],
  [{ mongodbUri: 'localhost' }, /mongodbUri must start with mongodb:/],
])('bad options %# are refused', async (options, complaint) => {
  await expect(startTestKith(options as object)).rejects.toThrow(complaint);
});
