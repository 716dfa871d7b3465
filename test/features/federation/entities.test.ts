import { describe, expect, test } from 'vitest';
import { HOUR } from '../../../src/platform/time.js';
import {
  DeleteAccountDocument,
  PublicUsersDocument,
  RestrictUserDocument,
  SignOutDocument,
  UpdateProfileDocument,
} from '../../generated/operations.js';
import { times } from '../../support/client.js';
import { ask, USER_FIELDS } from '../../support/custom-fields.js';
import { post } from '../../support/http.js';
import { configFile, kithForFile } from '../../support/kith.js';
import { admin, apiKey } from '../../support/staff.js';

const kith = await kithForFile({
  FEDERATION: 'on',
  KITH_CONFIG: configFile({ userFields: USER_FIELDS }),
});
const backEnd = await apiKey(kith, ['manage_users']);
const nobody = kith.client();

type Caller = { url: string; token?: string };

const send = ({ url, token }: Caller, body: object) =>
  post(url, body, token ? { authorization: `Bearer ${token}` } : {});
const queryFor = (fields: string) =>
  `query ($all: [_Any!]!) { _entities(representations: $all) { ${fields} } }`;
const entities = (caller: Caller, all: unknown, fields: string) =>
  send(caller, { query: queryFor(fields), variables: { all } });

const user = ({ id }: { id: string }) => ({ __typename: 'User', id });
const publicUser = ({ id }: { id: string }) => ({ __typename: 'PublicUser', id });
const BOTH = '... on User { email } ... on PublicUser { firstName lastName }';

const signUp = () => kith.signUp({ firstName: 'Ada', lastName: 'Byron', password: null });
async function signUpInPublic() {
  const person = await signUp();
  await person.run(UpdateProfileDocument, { input: { profile: { isPublic: true } } });
  return person;
}

test('entities come in the order asked, with null for an id that is unknown or odd', async () => {
  const [ada, other] = [await signUpInPublic(), await signUp()];
  const odd = [{ id: '0'.repeat(24) }, { id: 'twelve chars' }, { id: '' }];
  const all = [publicUser(ada), user(other), user(ada), ...odd.map(user), ...odd.map(publicUser)];

  const { data, errors } = await entities(ada, all, BOTH);

  expect(errors).toBeUndefined();
  expect(data._entities).toEqual([
    { firstName: 'Ada', lastName: 'Byron' },
    null,
    { email: ada.email },
    ...times(6, () => null),
  ]);
});

test('nothing of a representation is believed but its type and id', async () => {
  const ada = await signUp();
  const claimed = { email: 'x@example.com', firstName: 'Eve', isProfileShown: true, _id: ada.id };
  const all = [user(ada), publicUser(ada)].map((it) => ({ ...it, ...claimed }));
  const fields = `${BOTH} ... on PublicUser { custom { handle } }`;

  expect((await entities(ada, all, fields)).data._entities).toEqual([
    { email: ada.email },
    { firstName: 'Ada', lastName: null, custom: null },
  ]);
});

test.each([
  'User',
  7,
  [[]],
  {},
  { __typename: 'User' },
  { __typename: 'User', id: { $ne: null } },
  { __typename: 'User', id: 7 },
  { __typename: 'Session', id: '0'.repeat(24) },
  { __typename: 'constructor', id: '0'.repeat(24) },
])('the representation %j is refused', async (odd) => {
  const { errors } = await entities(backEnd, [user({ id: '' }), odd], '__typename');

  expect(errors).toMatchObject([
    {
      message: expect.stringContaining('index 1'),
      extensions: { code: 'BAD_USER_INPUT', field: 'representations' },
    },
  ]);
});

test('a field for staff stays closed to the owner, who is told her current session', async () => {
  const ada = await signUp();
  await ask(
    backEnd,
    `mutation { updateUser(userId: "${ada.id}", input: { custom: { riskNote: "Odd" } }) { id } }`,
  );
  const fields = '... on User { custom { plan riskNote } sessions { isCurrent } }';

  expect(await entities(ada, [user(ada)], fields)).toMatchObject({
    data: {
      _entities: [{ custom: { plan: 'free', riskNote: null }, sessions: [{ isCurrent: true }] }],
    },
    errors: [{ extensions: { code: 'FORBIDDEN' } }],
  });
  expect((await entities(backEnd, [user(ada)], fields)).data._entities).toEqual([
    { custom: { plan: 'free', riskNote: 'Odd' }, sessions: [{ isCurrent: false }] },
  ]);
});

test('a role that needs a second factor shows no User without one', async () => {
  const [boss, ada] = [await admin(kith), await signUp()];
  const strict = await kith.addInstance({ MFA_REQUIRED_ROLES: 'ADMIN' });

  expect((await entities(boss, [user(ada)], BOTH)).data._entities).toEqual([{ email: ada.email }]);
  expect((await entities(boss.at(strict), [user(ada)], BOTH)).data._entities).toEqual([null]);
});

test('a PublicUser is what publicUsers gives: public, private, banned or erased', async () => {
  const people = [
    await signUpInPublic(),
    await signUp(),
    await signUpInPublic(),
    await signUpInPublic(),
  ];
  const [, shy, banned, erased] = people;
  await backEnd.run(RestrictUserDocument, { userId: banned.id, kind: 'BAN', reason: 'Spam' });
  await erased.run(DeleteAccountDocument);

  for (const [caller, nameOfShy] of [
    [nobody, 'Someone'],
    [shy, 'Ada'],
    [backEnd, 'Ada'],
  ] as const) {
    const { data } = await entities(caller, people.map(publicUser), BOTH);
    const { publicUsers } = await caller.run(PublicUsersDocument, {
      ids: people.map(({ id }) => id),
    });

    expect(publicUsers).toMatchObject(data._entities);
    expect(data._entities).toEqual([
      { firstName: 'Ada', lastName: 'Byron' },
      ...[nameOfShy, 'Someone', 'Someone'].map((firstName) => ({ firstName, lastName: null })),
    ]);
  }
  expect((await entities(backEnd, [user(erased)], BOTH)).data._entities).toEqual([{ email: null }]);
});

test('a token is refused after a sign-out, a ban and an erasure', async () => {
  const people = [await signUp(), await signUp(), await signUp()];
  await people[0].run(SignOutDocument);
  await backEnd.run(RestrictUserDocument, { userId: people[1].id, kind: 'BAN', reason: 'Spam' });
  await people[2].run(DeleteAccountDocument);

  for (const person of people) {
    expect(await entities(person, [user(person)], BOTH)).toMatchObject({
      data: null,
      errors: [{ extensions: { code: 'UNAUTHENTICATED' } }],
    });
  }
});

test('users are read in batches', async () => {
  const people = await Promise.all(times(10, signUpInPublic));
  await kith.db.command({ profile: 2 });

  const { data } = await entities(backEnd, [...people.map(user), ...people.map(publicUser)], BOTH);

  await kith.db.command({ profile: 0 });
  const readsOf = (name: string) =>
    kith.db.collection('system.profile').countDocuments({ 'command.find': name });
  expect(data._entities.filter(Boolean)).toHaveLength(20);
  // Work in the background may add a read.
  for (const name of ['users', 'contacts']) expect([1, 2, 3]).toContain(await readsOf(name));
});

describe('the limits', () => {
  const unknown = (count: number) => times(count, () => user({ id: '0'.repeat(24) }));
  /** It costs 1,002 for each user, so 249 of them fit. */
  const COSTLY = `... on User { __typename activity(first: 100) { nodes { ${'id '.repeat(9)} } } }`;
  const outcomeOf = ({ errors }: { errors?: { message: string }[] }) => errors?.[0].message ?? 'OK';
  const TOO_COSTLY = expect.stringContaining('more than 250000 fields');

  test('allow 1,000 representations', async () => {
    expect(outcomeOf(await entities(nobody, unknown(1000), BOTH))).toBe('OK');
    expect(outcomeOf(await entities(nobody, unknown(1001), BOTH))).toMatch(/1000 representations/);
  });

  test('allow no more through aliases', async () => {
    const field = '_entities(representations: $all) { __typename }';
    const query = `query ($all: [_Any!]!) { a: ${field} ...More } fragment More on Query { b: ${field} }`;
    const outcomeFor = async (count: number) =>
      outcomeOf(await send(nobody, { query, variables: { all: unknown(count) } }));

    expect(await outcomeFor(500)).toBe('OK');
    expect(await outcomeFor(501)).toMatch(/1000 representations/);
  });

  test('count each representation, also in a query that has passed before', async () => {
    const outcomes = [];
    for (const count of [250, 1, 249, 250])
      outcomes.push(outcomeOf(await entities(nobody, unknown(count), COSTLY)));

    expect(outcomes).toEqual([TOO_COSTLY, 'OK', 'OK', TOO_COSTLY]);
  });

  test('count aliases together, through fragments too', async () => {
    const query = `query ($all: [_Any!]!) { a: _entities(representations: $all) { ...Costly } ...More }
      fragment More on Query { b: _entities(representations: $all) { ...Costly } }
      fragment Costly on _Entity { ${COSTLY} }`;
    const outcomeFor = async (count: number) =>
      outcomeOf(await send(nobody, { query, variables: { all: unknown(count) } }));

    expect([await outcomeFor(124), await outcomeFor(125)]).toEqual(['OK', TOO_COSTLY]);
  });

  test("count a list in the query, a variable's default and the variables of a GET", async () => {
    const list = `[${'{ __typename: "User", id: "" }'.repeat(250)}]`;
    const search = new URLSearchParams({
      query: queryFor(COSTLY),
      variables: JSON.stringify({ all: times(250, () => ({ __typename: 'User', id: '' })) }),
    });
    const headers = { 'apollo-require-preflight': 'yes' };

    const replies = [
      await send(nobody, { query: `{ _entities(representations: ${list}) { ${COSTLY} } }` }),
      await send(nobody, { query: queryFor(COSTLY).replace('[_Any!]!', `[_Any!]! = ${list}`) }),
      await (await fetch(`${kith.url}/graphql?${search}`, { headers })).json(),
    ];

    expect(replies.map(outcomeOf)).toEqual(times(3, () => TOO_COSTLY));
  });
});

test('an expired token is refused, so that its client refreshes', async () => {
  const ada = await signUp();
  kith.clock.advance(HOUR);

  for (const representation of [user(ada), publicUser(ada)]) {
    expect((await entities(ada, [representation], BOTH)).errors).toMatchObject([
      { extensions: { code: 'TOKEN_EXPIRED' } },
    ]);
  }
});
