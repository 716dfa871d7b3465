import { ApolloClient, gql, InMemoryCache } from '@apollo/client';
import { expect, onTestFinished, test, vi } from 'vitest';
import { HOUR } from '../../../src/platform/time.js';
import { SignOutDocument, UpdateProfileDocument } from '../../generated/operations.js';
import { appOn } from '../../support/app.js';
import { times } from '../../support/client.js';
import { ask, USER_FIELDS } from '../../support/custom-fields.js';
import { post } from '../../support/http.js';
import { configFile, kithForFile } from '../../support/kith.js';
import { PASSWORD } from '../../support/person.js';
import { apiKey } from '../../support/staff.js';
import { compose, POSTS_SDL, serveGateway, servePosts, type Post } from './gateway.js';

const kith = await kithForFile({
  FEDERATION: 'on',
  TRUST_PROXY: 'on',
  KITH_CONFIG: configFile({ userFields: USER_FIELDS }),
});
const backEnd = await apiKey(kith, ['manage_users']);
// Only now, since the operation that makes a key names the type ApiKey.
await kith.restart({ FEDERATION_TYPE_PREFIX: 'Kith' });

const posts: Post[] = [];
const { supergraph, problems } = compose({
  kith: { url: kith.url, sdl: (await ask(backEnd, '{ _service { sdl } }'))._service.sdl as string },
  posts: { url: await servePosts(posts), sdl: POSTS_SDL },
});
if (!supergraph) throw new Error(problems.join('\n'));
const gateway = { url: await serveGateway(supergraph) };

const bearer = ({ token }: { token?: string }) => ({ authorization: `Bearer ${token}` });

/** Someone with one post, whose topic is their id. */
async function author(firstName: string, password: string | null = null) {
  const person = await kith.signUp({ firstName, password });
  posts.push({ topic: person.id, title: `By ${firstName}`, userId: person.id });
  return person;
}

test("a post is joined to its author, beside the app's own Address and PageInfo", async () => {
  const ada = await author('Ada');
  const query = `{ posts(topic: "${ada.id}") {
    pageInfo { total }
    nodes { place { latitude } author { firstName custom { handle } } }
  } }`;
  const page = (author: object) => ({
    posts: { pageInfo: { total: 1 }, nodes: [{ place: { latitude: 51.5 }, author }] },
  });

  expect((await post(gateway.url, { query })).data).toEqual(
    page({ firstName: 'Someone', custom: null }),
  );

  await ask(
    ada,
    'mutation { updateProfile(input: { profile: { isPublic: true }, custom: { handle: "ada" } }) { __typename } }',
  );
  expect((await post(gateway.url, { query })).data).toEqual(
    page({ firstName: 'Ada', custom: { handle: 'ada' } }),
  );
});

test('a user is joined to her posts, and back', async () => {
  const ada = await author('Ada');

  const { me } = await ask(
    ada.at(gateway),
    '{ me { profile { id } posts { title owner { email } } } }',
  );

  expect(me).toMatchObject({
    profile: { __typename: 'KithProfile' },
    posts: [{ title: 'By Ada', owner: { email: ada.email } }],
  });
});

test("a post does not lead to someone else's User", async () => {
  const [ada, eve] = [await author('Ada'), await author('Eve')];
  const query = `{ posts(topic: "${ada.id}") { nodes { owner { email } } } }`;
  const ownerFor = async (headers: Record<string, string>) =>
    (await post(gateway.url, { query }, headers)).data.posts.nodes[0].owner;

  expect(await ownerFor({})).toEqual({ email: null });
  expect(await ownerFor(bearer(eve))).toEqual({ email: null });
  expect(await ownerFor(bearer(backEnd))).toEqual({ email: ada.email });
});

test('requests that are alike but for their token are not taken for one', async () => {
  const people = await Promise.all(times(5, () => author('Ada')));

  const replies = await Promise.all(people.map((it) => ask(it.at(gateway), '{ me { id } }')));

  expect(replies.map(({ me }) => me.id)).toEqual(people.map(({ id }) => id));
});

test('300 posts by as many users, each with a list, fit in the limits', async () => {
  const ids: string[] = [];
  for (let batch = 0; batch < 10; batch++) {
    const calls = times(
      30,
      (index) =>
        `u${index}: createUser(input: { email: "${batch}-${index}@example.com", firstName: "Ada" }) { id }`,
    );
    const created = await ask(backEnd, `mutation { ${calls.join(' ')} }`);
    ids.push(...Object.values(created).map(({ id }) => id as string));
  }
  posts.push(...ids.map((userId) => ({ topic: 'crowd', title: 'Hello', userId })));
  const query = `{ posts(topic: "crowd") { nodes {
    author { id firstName lastName avatar }
    owner { referrals { nodes { id createdAt } pageInfo { hasNextPage } } }
  } } }`;

  const { data, errors } = await post(gateway.url, { query }, bearer(backEnd));

  expect(errors).toBeUndefined();
  expect(data.posts.nodes).toMatchObject(
    ids.map((id) => ({ author: { id, firstName: 'Ada' }, owner: { referrals: { nodes: [] } } })),
  );
});

test("Kith is told the client's address and browser, and not an address that it claims", async () => {
  const { email } = await author('Ada', PASSWORD);
  const query = `mutation { signInWithPassword(identifier: "${email}", password: "${PASSWORD}") {
    ... on AuthPayload { user { sessions { isCurrent ipAddress userAgent } } }
  } }`;

  const headers = { 'user-agent': 'A browser', 'x-forwarded-for': '203.0.113.7' };
  const { data } = await post(gateway.url, { query }, headers);

  expect(data.signInWithPassword.user.sessions).toContainEqual({
    isCurrent: true,
    ipAddress: '127.0.0.1',
    userAgent: 'A browser',
  });
});

test('a subscription is joined to posts, and tells nothing after a sign-out', async () => {
  const elsewhere = await author('Ada', PASSWORD);
  const ada = await kith.signIn(elsewhere.email);
  const [leaving, staying] = [await listen(ada), await listen(elsewhere)];
  const rename = (firstName: string) =>
    elsewhere.run(UpdateProfileDocument, { input: { firstName } });

  // Nothing tells when the gateway has subscribed at Kith.
  let attempt = 0;
  await vi.waitUntil(
    async () => {
      await rename(`Ada ${attempt++}`);
      return [leaving, staying].every(({ text }) => text.includes('"posts":[{"title":"By Ada"}]'));
    },
    { timeout: 60_000 },
  );
  await ada.run(SignOutDocument);
  await rename('Augusta');

  await expect.poll(() => staying.text).toContain('Augusta');
  expect(leaving.text).not.toContain('Augusta');
});

/** Subscribes at the gateway by server-sent events. */
async function listen(person: { token?: string }) {
  const stop = new AbortController();
  onTestFinished(() => stop.abort());
  const query = 'subscription { accountEvent { user { firstName posts { title } } } }';
  const { body } = await fetch(`${gateway.url}/graphql`, {
    method: 'POST',
    headers: { ...bearer(person), accept: 'text/event-stream', 'content-type': 'application/json' },
    body: JSON.stringify({ query }),
    signal: stop.signal,
  });
  const stream = { text: '' };
  const sink = new WritableStream<string>({ write: (text) => void (stream.text += text) });
  body!
    .pipeThrough(new TextDecoderStream())
    .pipeTo(sink)
    .catch(() => undefined);
  return stream;
}

test("Kith's client refreshes when a join meets an expired token", async () => {
  const ada = await author('Ada', PASSWORD);
  const app = appOn(kith.url);
  await app.signIn(ada.email);
  const link = app.kith.linkTo(`${gateway.url}/graphql`);
  const client = new ApolloClient({ link, cache: new InMemoryCache() });
  const query = gql(`query Join { posts(topic: "${ada.id}") { nodes { owner { email } } } }`);
  kith.clock.advance(HOUR);

  const { data } = await client.query({ query });

  expect(data).toMatchObject({ posts: { nodes: [{ owner: { email: ada.email } }] } });
  expect(app.sent.filter((name) => name === 'Join')).toHaveLength(2);
});
