import { expect, test } from 'vitest';
import { kithForFile } from '../support/kith.js';

const kith = await kithForFile({ PUBLIC_URL: 'https://example.test/auth' });

const get = (url: string) => fetch(url, { redirect: 'manual' });

test.each([
  ['/healthz', 200],
  ['/auth/healthz', 200],
  ['/auth/graphql?query=%7B__typename%7D', 200],
  ['/authhealthz', 404],
  ['/auth/no/such/route', 404],
  // Both reach the provider's route, which misses its parameters.
  ['/auth/google', 400],
  ['/auth/auth/google', 400],
])('under /auth, %s answers %i', async (path, status) => {
  const reply = await fetch(kith.url + path, { headers: { 'apollo-require-preflight': '1' } });
  expect(reply.status).toBe(status);
});

test.each(['/', '/auth', '/auth/', '/auth?from=mail'])('%s leads to the account', async (path) => {
  expect((await get(kith.url + path)).headers.get('location')).toBe('/auth/account');
});

test('under /account, the account page does not redirect to itself', async () => {
  const { url } = await kith.addInstance({ PUBLIC_URL: 'https://example.test/account' });
  expect((await get(`${url}/`)).headers.get('location')).toBe('/account/account');
  expect((await get(`${url}/account`)).headers.get('location')).toBeNull();
});
