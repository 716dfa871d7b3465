import { extendSchema, parse } from 'graphql';
import { expect, test } from 'vitest';
import { sizeOf } from '../../src/platform/graphql/query-size.js';
import { schema } from '../support/schema.js';

const withPosts = extendSchema(
  schema,
  parse(`
    type Post { title: String }
    extend type User { posts(first: Int = 25): [Post], drafts(first: Int): [Post] }
  `),
);

test.each([
  ['{ users { __typename } }', 1 + 20],
  ['{ leaderboard { rank } }', 1 + 10],
  ['{ publicUsers(ids: []) { id } }', 1 + 100],
  ['{ me { sessions { id } } }', 2 + 10],
  ['{ me { posts { title } } }', 2 + 25],
  ['{ me { posts(first: 3) { title } } }', 2 + 3],
  ['{ me { posts(first: $count) { title } } }', 2 + 100],
  ['{ me { drafts { title } } }', 2 + 100],
])('%s costs %i', (query, cost) => {
  expect(sizeOf(parse(query), withPosts).cost).toBe(cost);
});
