import { readdirSync, readFileSync } from 'node:fs';
import { ApolloClient, gql, InMemoryCache } from '@apollo/client';
import {
  buildSchema,
  extendSchema,
  getOperationAST,
  parse,
  print,
  validate,
  type DocumentNode,
} from 'graphql';
import { describe, expect, onTestFinished, test } from 'vitest';
import { FEATURES } from '../../../src/app.js';
import { createKith } from '../../../src/client/index.js';
import type { Feature } from '../../../src/core/feature.js';
import type { Environment } from '../../../src/platform/settings/given-settings.js';
import * as pages from '../../../src/web/pages/generated/operations.js';
import { SignInWithPasswordDocument, UpdateProfileDocument } from '../../generated/operations.js';
import { notes } from '../../library/notes.js';
import { memoryStorage } from '../../support/app.js';
import { USER_FIELDS } from '../../support/custom-fields.js';
import { post } from '../../support/http.js';
import { configFile, kithForFile } from '../../support/kith.js';
import { PASSWORD } from '../../support/person.js';
import { printedSchema } from '../../support/settings.js';
import { compose, POSTS_SDL } from './gateway.js';

const PREFIXED = {
  FEDERATION: 'on',
  FEDERATION_TYPE_PREFIX: 'Kith',
  KITH_CONFIG: configFile({ userFields: USER_FIELDS }),
};
const kith = await kithForFile({ ...PREFIXED, PLAYGROUND: 'on' });

async function problemsWith(sdl: string, environment: Environment) {
  return compose({ kith: { sdl: await printedSchema(environment) }, app: { sdl } }).problems.join(
    '\n',
  );
}

const subgraphWith = (types: string) =>
  `extend schema @link(url: "https://specs.apollo.dev/federation/v2.4", import: ["@shareable"]) ${types}`;

test('with FEDERATION off, there is no trace of it', async () => {
  const { url } = await kith.addInstance({ FEDERATION: 'off' });

  const { data } = await post(url, { query: '{ __schema { types { name fields { name } } } }' });

  expect(JSON.stringify(data)).not.toMatch(/"(_[a-z]|Kith)/i);
});

test('_service is open where introspection is, and gives what kith schema prints', async () => {
  const { data } = await post(kith.url, { query: '{ _service { sdl } }' });

  expect(data._service.sdl).toBe(await printedSchema(PREFIXED));
  expect(data._service.sdl).toContain('riskNote: String');
});

test("an app's own types are in the subgraph, under their own names", async () => {
  const added = parse(`
    interface Entry { title: String }
    type Memo implements Entry { title: String }
    extend type User { entries: [Entry] }`);
  const entries: Feature = { shapeSchema: (schema) => extendSchema(schema, added) };

  const sdl = await printedSchema(PREFIXED, [entries, ...FEATURES, notes]);

  expect(sdl).toContain('type NoteConnection');
  expect(sdl).toContain('type Memo implements Entry');
  expect(compose({ kith: { sdl }, app: { sdl: POSTS_SDL } }).problems).toEqual([]);
});

describe('composition', () => {
  test('shares a PageInfo that is alike', async () => {
    const app = subgraphWith(`
      type Query { page: PageInfo }
      type PageInfo @shareable { hasNextPage: Boolean!, endCursor: String }`);

    expect(await problemsWith(app, { FEDERATION: 'on' })).toBe('');
  });

  test('needs the prefix for types that differ', async () => {
    expect(await problemsWith(POSTS_SDL, { FEDERATION: 'on' })).toMatch(/Address/);
    expect(await problemsWith(POSTS_SDL, PREFIXED)).toBe('');
  });

  test('needs the root fields that clash omitted, which Kith still serves', async () => {
    const app = subgraphWith(
      'type Query { settings: [Channel], me: ID } type Channel { name: String }',
    );
    const FEDERATION_OMIT_FIELDS = 'settings, me, verifyContactCode, resendContactCode';
    const { url } = await kith.addInstance({ FEDERATION_OMIT_FIELDS });

    expect(await problemsWith(app, PREFIXED)).not.toBe('');
    expect(await problemsWith(app, { ...PREFIXED, FEDERATION_OMIT_FIELDS })).toBe('');
    expect((await post(url, { query: '{ me { id } }' })).data).toEqual({ me: null });
  });

  test('does without all subscriptions', async () => {
    const FEDERATION_OMIT_FIELDS = 'accessChanges,accountEvent,referralSignup';

    expect(await problemsWith(POSTS_SDL, { ...PREFIXED, FEDERATION_OMIT_FIELDS })).toBe('');
  });
});

test.each([
  [{ FEDERATION_TYPE_PREFIX: 'Kith' }, /FEDERATION is missing/],
  [{ ...PREFIXED, FEDERATION_TYPE_PREFIX: 'my-app' }, /FEDERATION_TYPE_PREFIX must be/],
  [{ ...PREFIXED, FEDERATION_TYPE_PREFIX: 'Public' }, /FEDERATION_TYPE_PREFIX .* is taken/],
  [{ ...PREFIXED, FEDERATION_OMIT_FIELDS: 'setings' }, /FEDERATION_OMIT_FIELDS names setings/],
])('a bad setting is named: %#', async (environment, problem) => {
  await expect(printedSchema(environment)).rejects.toThrow(problem);
});

describe('with a prefix', () => {
  test('the operations of the pages and the playground are valid', async () => {
    const schema = buildSchema(await printedSchema(PREFIXED));
    const journey = 'src/web/playground/journey';
    const operations = [
      ...Object.values<DocumentNode>(pages)
        .filter((document) => getOperationAST(document))
        .map(print),
      ...readdirSync(journey)
        .filter((name) => name.endsWith('.graphql'))
        .map((name) => readFileSync(`${journey}/${name}`, 'utf8')),
    ];

    expect(operations.length).toBeGreaterThan(50);
    expect(operations.flatMap((it) => validate(schema, parse(it)).map(String))).toEqual([]);
  });

  /** Asks for each part by itself. Gives what the cache then holds of them all. */
  async function cachedAfter(parts: string[], typePrefix?: string) {
    const ada = await kith.signUp();
    const address = { city: 'London', street: 'Strand' };
    await ada.run(UpdateProfileDocument, { input: { profile: { address } } });
    const { link, cacheConfig } = createKith({
      url: kith.url,
      storage: memoryStorage(),
      typePrefix,
    });
    const client = new ApolloClient({ link, cache: new InMemoryCache(cacheConfig) });
    onTestFinished(() => client.stop());
    const variables = { identifier: ada.email, password: PASSWORD };
    await client.mutate({ mutation: SignInWithPasswordDocument, variables });

    for (const part of parts) await client.query({ query: gql(`{ ${part} }`) });
    return client.readQuery({ query: gql(`{ ${parts.join(' ')} }`) });
  }

  test("the client signs in, and a cache that is not told the prefix, as the pages', merges", async () => {
    const cached = await cachedAfter([
      'settings { appName } me { id points { total } custom { plan } }',
      'settings { signInMethods } me { id points { used } custom { seats } }',
    ]);

    expect(cached).toMatchObject({
      settings: { __typename: 'KithSettings', appName: 'Kith' },
      me: { points: { total: 0, used: 0 }, custom: { plan: 'free', seats: null } },
    });
  });

  test('a cache that is told the prefix merges an address too', async () => {
    const parts = ['city', 'street'].map((it) => `me { id profile { id address { ${it} } } }`);

    expect(await cachedAfter(parts, 'Kith')).toMatchObject({
      me: { profile: { address: { __typename: 'KithAddress', city: 'London', street: 'Strand' } } },
    });
  });
});
