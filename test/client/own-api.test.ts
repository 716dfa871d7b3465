import { ApolloClient, gql, InMemoryCache } from '@apollo/client';
import { ApolloServer } from '@apollo/server';
import { startStandaloneServer } from '@apollo/server/standalone';
import { GraphQLError } from 'graphql';
import { afterAll, expect, onTestFinished, test } from 'vitest';
import { createVerifier, type Auth } from '../../src/backend/index.js';
import { createKith, kithErrorOf, type SignedInUser } from '../../src/client/index.js';
import {
  AccountEventDocument,
  MeDocument,
  RestrictUserDocument,
  SetPermissionsDocument,
  SignOutDocument,
} from '../generated/operations.js';
import { appOn, memoryStorage } from '../support/app.js';
import { kithForFile } from '../support/kith.js';
import { networkTo } from '../support/network.js';
import { apiKey } from '../support/staff.js';

const kith = await kithForFile();
const moderator = await apiKey(kith, ['manage_users']);
const verifier = createVerifier({ url: kith.url, apiKey: moderator.token! });
const expired = () => new GraphQLError('Expired', { extensions: { code: 'TOKEN_EXPIRED' } });

/** What the app's API does next, and has done. */
const api = { refusals: 0, writes: 0, beforeReply: async () => {} };
const server = new ApolloServer<{ auth: Auth | null }>({
  // `me` is a name of Kith's too.
  typeDefs: 'type Query { me: ID } type Mutation { write: ID, refuse: ID }',
  resolvers: {
    Query: { me: (_root, _args, { auth }) => api.beforeReply().then(() => auth?.userId) },
    Mutation: { write: () => ++api.writes, refuse: () => expired() },
  },
  stopOnTerminationSignals: false,
});
const { url } = await startStandaloneServer(server, {
  listen: { host: '127.0.0.1', port: 0 },
  async context({ req }) {
    if (api.refusals-- > 0) await verifier.verify('Bearer stale');
    return { auth: await verifier.verify(req.headers.authorization) };
  },
});
afterAll(() => Promise.all([server.stop(), verifier.close()]));

async function signedInApp() {
  Object.assign(api, { refusals: 0, writes: 0, beforeReply: async () => {} });
  const [person, app] = [await kith.signUp({ firstName: 'Ada' }), appOn(kith.url)];
  await app.signIn(person.email);
  const client = new ApolloClient({ link: app.kith.linkTo(url), cache: new InMemoryCache() });
  const whoAmI = async () =>
    (await client.query<{ me: string }>({ query: gql('{ me }'), fetchPolicy: 'no-cache' })).data!
      .me;
  const mutate = (fields: string) => client.mutate({ mutation: gql(`mutation { ${fields} }`) });
  const refreshes = () => app.sent.filter((name) => name === 'KithRefresh').length;
  return { ...app, person, client, whoAmI, mutate, refreshes };
}

test('one Apollo Client serves both', async () => {
  const { client, person, whoAmI } = await signedInApp();
  expect(await whoAmI()).toBe(person.id);
  const { data } = await client.query({ query: MeDocument, context: { kith: true } });
  expect(data!.me!.email).toBe(person.email);
});

test('a refused token is refreshed, and the operation tried once more', async () => {
  const { person, whoAmI, mutate, refreshes } = await signedInApp();
  api.refusals = 1;
  expect(await whoAmI()).toBe(person.id);
  api.refusals = 1;
  await mutate('write');
  expect([api.writes, refreshes()]).toEqual([1, 2]);

  api.refusals = 5;
  expect(kithErrorOf(await whoAmI().catch((error) => error))?.code).toBe('UNAUTHENTICATED');
  expect(api.refusals).toBe(3);
});

test('so is one that a proxy refuses with a bare 401', async () => {
  const statuses = [401, 200];
  const { person, storage } = await signedInApp();
  const proxied: typeof fetch = async (input, init) =>
    input === url && statuses.shift() === 401
      ? new Response('Unauthorized', { status: 401 })
      : fetch(input, init);
  const link = createKith({ url: kith.url, storage, fetch: proxied }).linkTo(url);

  const { data } = await new ApolloClient({ link, cache: new InMemoryCache() }).query({
    query: gql('{ me }'),
  });

  expect([data, statuses]).toEqual([{ me: person.id }, []]);
});

test('while Kith is away at the start a query goes as nobody, and again once the user is known', async () => {
  const { person, storage } = await signedInApp();
  let isKithAway = true;
  const flaky: typeof fetch = (input, init) =>
    isKithAway && input !== url
      ? Promise.reject(new TypeError('fetch failed'))
      : fetch(input, init);
  const app = createKith({ url: kith.url, storage, fetch: flaky });
  const client = new ApolloClient({ link: app.linkTo(url), cache: new InMemoryCache() });
  let shown: unknown;
  const watch = client.watchQuery({ query: gql('{ me }') }).subscribe(({ data }) => (shown = data));
  onTestFinished(() => watch.unsubscribe());
  await expect.poll(() => shown).toEqual({ me: null });
  await expect(client.mutate({ mutation: gql('mutation { write }') })).rejects.toThrow(
    'fetch failed',
  );

  isKithAway = false;
  await app.getAccessToken();

  await expect.poll(() => shown).toEqual({ me: person.id });
});

test.each([undefined, 'localhost:4000'])('the url %s is refused at once', (address) => {
  expect(() => createKith({ url: address! })).toThrow("`url` must be Kith's address");
});

test('a mutation of which a part has run is not repeated', async () => {
  const { mutate } = await signedInApp();
  await expect(mutate('write refuse')).rejects.toThrow('Expired');
  expect(api.writes).toBe(1);
});

test('after a sign-out elsewhere, a mutation is not repeated as nobody', async () => {
  const { person, mutate, whoAmI } = await signedInApp();
  await person.run(SignOutDocument, { everywhere: true });
  api.refusals = 1;
  expect(kithErrorOf(await mutate('write').catch((error) => error))?.code).toBe('UNAUTHENTICATED');
  expect([api.writes, await whoAmI()]).toEqual([0, null]);
});

test('a reply for one user is not given to the next', async () => {
  const { whoAmI, signIn } = await signedInApp();
  const next = await kith.signUp();
  api.beforeReply = async () => {
    api.beforeReply = async () => {};
    await signIn(next.email);
  };
  expect(await whoAmI()).toBe(next.id);
});

test('watchUser follows rights, a change of user, an outage and a ban', async () => {
  const { kith: app, person, signIn, network } = await signedInApp();
  const next = await kith.signUp({ firstName: 'Bo' });
  const seen: (SignedInUser | null | undefined)[] = [];
  const errors: unknown[] = [];
  network.isDown = true;
  onTestFinished(
    app.watchUser(
      (user) => seen.push(user),
      (error) => errors.push(error),
    ),
  );
  await expect.poll(() => errors.length).toBeGreaterThan(0);
  expect(seen).toEqual([]);
  network.isDown = false;
  await expect.poll(() => seen[0]).toMatchObject({ firstName: 'Ada', isBlocked: false });

  await moderator.run(SetPermissionsDocument, { userId: person.id, permissions: ['pin'] });
  await expect.poll(() => seen.at(-1)?.permissions).toContain('pin');
  await signIn(next.email);
  await expect.poll(() => seen.at(-1)?.firstName).toBe('Bo');
  expect([...new Set(seen.map((user) => user?.firstName))]).toEqual(['Ada', undefined, 'Bo']);
  await moderator.run(RestrictUserDocument, { userId: next.id, kind: 'BAN', reason: 'Spam' });
  await expect.poll(() => seen.at(-1)).toBeNull();
});

test('watchUser catches up with what changed while its socket was down', async () => {
  const [person, network] = [await kith.signUp(), await networkTo(kith.url)];
  const { kith: app, signIn } = appOn(network.url);
  await signIn(person.email);
  let user: SignedInUser | null | undefined;
  network.refusesSockets = true;
  onTestFinished(app.watchUser((next) => (user = next)));
  await expect.poll(() => user?.isBlocked).toBe(false);

  await moderator.run(RestrictUserDocument, { userId: person.id, kind: 'BLOCK', reason: 'Spam' });
  network.refusesSockets = false;

  await expect.poll(() => user?.isBlocked).toBe(true);
});

test.each(['has ended', 'lives on'])(
  'a refresh of a session that %s leaves alone the token that another tab stored meanwhile',
  async (state) => {
    const [before, next] = [await kith.signUp(), await kith.signUp()];
    if (state === 'has ended') await before.run(SignOutDocument, {});
    const storage = memoryStorage(new Map([['kith.refreshToken', before.refreshToken]]));
    const { network, me } = appOn(kith.url, { storage });
    network.beforeReply = async () => {
      network.beforeReply = async () => {};
      await storage.setItem('kith.refreshToken', next.refreshToken);
    };

    expect((await me())?.id).toBe(next.id);
  },
);

test('a sign-out while the socket connects does not end the process', async () => {
  const [person, network] = [await kith.signUp(), await networkTo(kith.url)];
  const { kith: app, signIn, listen } = appOn(network.url);
  await signIn(person.email);
  network.holdsSockets = true;
  const heard = listen(AccountEventDocument);
  await expect.poll(() => network.heldSockets).toBe(1);

  await app.signOut();

  await expect.poll(() => heard.code).toBe('UNAUTHENTICATED');
});

test('signOut ends the session', async () => {
  const { kith: app } = await signedInApp();
  const header = `Bearer ${await app.getAccessToken()}`;
  await app.signOut();
  expect(await app.getAccessToken()).toBeNull();
  await expect
    .poll(() => verifier.verify(header).catch(({ code }) => code))
    .toBe('UNAUTHENTICATED');
});
