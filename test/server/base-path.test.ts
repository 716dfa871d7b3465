import { expect, onTestFinished, test } from 'vitest';
import { createVerifier } from '../../src/backend/index.js';
import { SignOutDocument } from '../generated/operations.js';
import { kithForFile } from '../support/kith.js';
import { apiKey } from '../support/staff.js';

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

test('the hand-over leads to pages under the path, and back to itself there', async () => {
  const query = `return_to=https://example.test/app&challenge=${'a'.repeat(43)}`;
  const page = new URL((await get(`${kith.url}/auth/hand-over?${query}`)).headers.get('location')!);
  expect(page.pathname).toBe('/auth/account/sign-in');
  expect(page.searchParams.get('return_to')).toMatch(/^https:\/\/example.test\/auth\/hand-over\?/);
});

test('a verifier works under the path', async () => {
  const [person, { token }] = [await kith.signUp(), await apiKey(kith, [])];
  const verifier = createVerifier({ url: `${kith.url}/auth`, apiKey: token! });
  onTestFinished(() => verifier.close());
  const outcome = () => verifier.verify(`Bearer ${person.token}`).catch(({ code }) => code);
  await expect.poll(() => verifier.status().isLive).toBe(true);
  expect(await outcome()).toMatchObject({ userId: person.id });

  await person.run(SignOutDocument, {});

  await expect.poll(outcome).toBe('UNAUTHENTICATED');
});
