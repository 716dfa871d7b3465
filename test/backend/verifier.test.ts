import { decodeJwt, decodeProtectedHeader, generateKeyPair, SignJWT, UnsecuredJWT } from 'jose';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { createVerifier } from '../../src/backend/index.js';
import { HOUR, MINUTE } from '../../src/platform/time.js';
import {
  ApiKeysDocument,
  ChangePasswordDocument,
  DeleteAccountDocument,
  RestoreUserDocument,
  RestrictUserDocument,
  RevokeApiKeyDocument,
  SetPermissionsDocument,
  SetRolesDocument,
  SignOutDocument,
} from '../generated/operations.js';
import { runKith } from '../support/cli.js';
import { times } from '../support/client.js';
import { emailChangesAt } from '../support/email-change.js';
import { configFile, kithForFile, kithForTest } from '../support/kith.js';
import { PASSWORD, type Person } from '../support/person.js';
import { apiKey } from '../support/staff.js';
import { verifierFor } from '../support/verifier.js';

const roles = [{ name: 'ADMIN' }, { name: 'EDITOR', permissions: ['edit'] }];
const kith = await kithForFile({
  TOKEN_AUDIENCE: 'shop',
  KITH_CONFIG: configFile({ roles, signupRoles: ['USER'] }),
});
const moderator = await apiKey(kith, ['manage_users']);
const key = (await apiKey(kith, [])).token!;
// A token of the second in which the instance began is in doubt.
kith.clock.advance(1000);

const newPerson = () => kith.signUp({ password: null });
const started = (options = {}) => verifierFor(kith.url, key, options);
const restrict = ({ id }: Person, kind: 'BAN' | 'SUSPEND' | 'LOCK' | 'BLOCK', until?: string) =>
  moderator.run(RestrictUserDocument, { userId: id, kind, reason: 'Spam', until });

/** Holds the verifier's clock, so that a busy machine does not pass for a silent socket. */
function withSteadyLease() {
  vi.spyOn(performance, 'now').mockReturnValue(performance.now());
  onTestFinished(() => void vi.restoreAllMocks());
}

function travel(milliseconds: number) {
  vi.useFakeTimers({ toFake: ['Date'], now: Date.now() + milliseconds, shouldAdvanceTime: true });
  onTestFinished(() => void vi.useRealTimers());
}

test('tells who calls, at no call to Kith', async () => {
  const people = await Promise.all(times(5, newPerson));
  const { verify, network, untilLive } = await started();
  const { sid, amr } = decodeJwt(people[0].token!);
  expect(await verify(people[0])).toMatchObject({
    userId: people[0].id,
    sessionId: sid,
    roles: ['USER'],
    permissions: [],
    claims: { aud: 'shop', amr },
  });

  await untilLive();
  withSteadyLease();
  network.calls = 0;
  for (const person of [...people, ...people])
    expect((await verify(person))!.userId).toBe(person.id);
  expect(network.calls).toBe(0);
});

test('gives null without a header, and a coded error for a bad one', async () => {
  const { token } = await newPerson();
  const { verifier, outcomeOf } = await started();
  const claims = decodeJwt(token!);
  const { privateKey } = await generateKeyPair('ES256');
  const header = decodeProtectedHeader(token!) as { alg: string };
  const forged = [
    'nonsense',
    key,
    new UnsecuredJWT(claims).encode(),
    await new SignJWT(claims).setProtectedHeader(header).sign(privateKey),
    await new SignJWT(claims).setProtectedHeader({ ...header, kid: 'other' }).sign(privateKey),
    await new SignJWT(claims)
      .setProtectedHeader({ ...header, alg: 'HS256' })
      .sign(new Uint8Array(32)),
  ];

  for (const none of [undefined, null, '']) expect(await verifier.verify(none)).toBeNull();
  for (const bad of forged) expect(await outcomeOf({ token: bad }), bad).toBe('UNAUTHENTICATED');
  await expect(verifier.verify(token)).rejects.toMatchObject({
    status: 401,
    extensions: { code: 'UNAUTHENTICATED' },
  });
});

test('a token expires, whether it is remembered or new', async () => {
  const [seen, unseen] = [await newPerson(), await newPerson()];
  const { outcomeOf } = await started();
  expect(await outcomeOf(seen)).toBe('OK');
  travel(HOUR);
  expect([await outcomeOf(seen), await outcomeOf(unseen)]).toEqual(times(2, () => 'TOKEN_EXPIRED'));
});

test("one request cannot change the next one's rights", async () => {
  const auth = await (await started()).verify(await newPerson());
  expect(() => (auth!.permissions as string[]).push('all')).toThrow(TypeError);
});

const ENDINGS: Record<string, (person: Person) => Promise<unknown>> = {
  'a sign-out': (person) => person.run(SignOutDocument, {}),
  'a sign-out everywhere': (person) => person.run(SignOutDocument, { everywhere: true }),
  'a ban': (person) => restrict(person, 'BAN'),
  'a suspension': (person) => restrict(person, 'SUSPEND'),
  'a lock': (person) => restrict(person, 'LOCK'),
  'a new password': (person) => person.run(ChangePasswordDocument, { newPassword: PASSWORD }),
  erasure: (person) => person.run(DeleteAccountDocument),
  async 'a revert link'(person) {
    const { changeEmail, revert, linkTo } = emailChangesAt(kith);
    await changeEmail(person);
    await revert(await linkTo(person.email));
  },
};

test.each(Object.keys(ENDINGS))('%s holds, also for a verifier that starts later', async (name) => {
  const person = await newPerson();
  const early = await started();
  expect(await early.outcomeOf(person)).toBe('OK');

  await ENDINGS[name](person);

  await expect.poll(() => early.outcomeOf(person)).toBe('UNAUTHENTICATED');
  expect(await (await started()).outcomeOf(person)).toBe('UNAUTHENTICATED');
});

test("a change costs one call for each of that user's tokens, however many requests come", async () => {
  const person = await kith.signUp();
  const leaving = await kith.signIn(person.email);
  await leaving.run(SignOutDocument, {});
  const { outcomeOf, network, untilLive } = await started();
  await outcomeOf(await newPerson());
  await untilLive();
  withSteadyLease();
  network.calls = 0;

  const crowd = () => Promise.all(times(40, (index) => outcomeOf(index % 2 ? person : leaving)));
  for (const outcomes of [await crowd(), await crowd()])
    expect(outcomes).toEqual(times(40, (index) => (index % 2 ? 'OK' : 'UNAUTHENTICATED')));

  expect(network.calls).toBe(2);
});

test('changed rights hold for a token from before', async () => {
  const person = await newPerson();
  const { verify } = await started();
  await verify(person);

  await moderator.run(SetRolesDocument, { userId: person.id, roles: ['EDITOR'] });
  await moderator.run(SetPermissionsDocument, { userId: person.id, permissions: ['pin'] });
  const granted = { roles: ['EDITOR', 'USER'], permissions: ['edit', 'pin'] };
  await expect.poll(() => verify(person)).toMatchObject({ ...granted, claims: granted });

  await person.refresh();
  await moderator.run(SetRolesDocument, { userId: person.id, roles: [] });
  await expect.poll(() => verify(person)).toMatchObject({ roles: ['USER'], permissions: ['pin'] });
});

test('a blocked user is refused, or let in without permissions, until the block ends', async () => {
  const person = await newPerson();
  await moderator.run(SetPermissionsDocument, { userId: person.id, permissions: ['pin'] });
  const { verifier, verify, outcomeOf } = await started();
  await restrict(person, 'BLOCK');
  await expect.poll(() => outcomeOf(person)).toBe('ACCOUNT_BLOCKED');
  expect(await verifier.verify(`Bearer ${person.token}`, { allowBlocked: true })).toMatchObject({
    permissions: [],
    claims: { blocked: true },
  });

  await moderator.run(RestoreUserDocument, { userId: person.id });
  await expect.poll(() => outcomeOf(person)).toBe('OK');

  await restrict(person, 'BLOCK', new Date(kith.clock.now().getTime() + MINUTE).toISOString());
  await person.refresh();
  await expect.poll(() => outcomeOf(person)).toBe('ACCOUNT_BLOCKED');
  travel(2 * MINUTE);
  expect(await verify(person)).toMatchObject({ permissions: ['pin'] });
});

test('an answer that a sign-out has overtaken is not kept', async () => {
  const [person, witness] = [await newPerson(), await newPerson()];
  await moderator.run(SetPermissionsDocument, { userId: person.id, permissions: ['pin'] });
  const { outcomeOf, network } = await started();
  await outcomeOf(witness);
  network.beforeReply = async () => {
    network.beforeReply = async () => {};
    await person.run(SignOutDocument, {});
    await witness.run(SignOutDocument, {});
    await expect.poll(() => outcomeOf(witness)).toBe('UNAUTHENTICATED');
  };

  expect(await outcomeOf(person)).toBe('OK');
  expect(await outcomeOf(person)).toBe('UNAUTHENTICATED');
});

describe.each(['cutSockets', 'silenceSockets'] as const)('after %s', (fault) => {
  test('it asks each time, refuses if it cannot, and misses nothing once it is back', async () => {
    const [staying, asked, unasked] = await Promise.all(times(3, newPerson));
    const { outcomeOf, network, untilLive, outages } = await started();
    for (const person of [staying, asked, unasked]) expect(await outcomeOf(person)).toBe('OK');

    network.refusesSockets = true;
    network[fault]();
    await untilLive(false);
    expect(await outcomeOf(asked)).toBe('OK');
    for (const person of [asked, unasked]) await person.run(SignOutDocument, {});
    expect(await outcomeOf(asked)).toBe('UNAUTHENTICATED');
    network.isHttpDown = true;
    expect(await outcomeOf(staying)).toBe('UNAVAILABLE');
    await expect.poll(() => outages).toEqual([expect.stringContaining(`${network.url} is down`)]);

    network.isHttpDown = network.refusesSockets = false;
    await untilLive();
    expect([await outcomeOf(staying), await outcomeOf(unasked)]).toEqual(['OK', 'UNAUTHENTICATED']);
  });
});

test('a Kith that is away at the start signs nobody out, and is found later', async () => {
  const person = await newPerson();
  const { outcomeOf, network } = await started();
  network.isHttpDown = true;
  expect(await outcomeOf(person)).toBe('UNAVAILABLE');

  // The issuer is known after this call, and the keys are not.
  network.isHttpDown = false;
  network.beforeReply = async () => void (network.isHttpDown = true);
  expect(await outcomeOf(person)).toBe('UNAVAILABLE');

  network.isHttpDown = false;
  network.beforeReply = async () => {};
  expect(await outcomeOf(person)).toBe('OK');
});

test('an onError that throws does not end the process, or the reconnecting', async () => {
  const logged = vi.spyOn(console, 'error').mockImplementation(() => undefined);
  onTestFinished(() => logged.mockRestore());
  const { network, untilLive } = await started({ onError: () => expect.unreachable() });
  network.refusesSockets = true;
  network.cutSockets();
  await expect.poll(() => logged).toHaveBeenCalled();
  network.refusesSockets = false;
  await untilLive();
});

test('a handshake that hangs is given up, and can be closed', async () => {
  const { verifier, network } = await started();
  network.holdsSockets = true;
  network.cutSockets();
  await expect.poll(() => network.heldSockets).toBe(2);
  await verifier.close();
  expect(verifier.status().isLive).toBe(false);
});

test('it keeps within its capacity, and still misses nothing', async () => {
  const [staying, ...leaving] = await Promise.all(times(12, newPerson));
  const { verifier, outcomeOf } = await started({ capacity: 3 });
  for (const person of [staying, ...leaving]) expect(await outcomeOf(person)).toBe('OK');

  for (const person of leaving) await person.run(SignOutDocument, {});

  await expect.poll(() => outcomeOf(leaving.at(-1)!)).toBe('UNAUTHENTICATED');
  for (const person of leaving) expect(await outcomeOf(person)).toBe('UNAUTHENTICATED');
  expect(await outcomeOf(staying)).toBe('OK');
  expect(verifier.status()).toMatchObject({ tokens: 3, changedUsers: 3 });
});

test('a token of a key that was just rotated in is accepted', async () => {
  const person = await newPerson();
  const { outcomeOf } = await started();
  expect(await outcomeOf(person)).toBe('OK');
  const { kid } = decodeProtectedHeader(person.token!);

  expect((await runKith(['keys', 'rotate'], kith.environment)).exitCode).toBe(0);
  await expect
    .poll(async () => (await person.refresh(), decodeProtectedHeader(person.token!).kid))
    .not.toBe(kid);

  expect(await outcomeOf(person)).toBe('OK');
});

test('a revoked key loses the feed, is reported, and lets no sign-out through', async () => {
  const own = await kithForTest();
  const [listener, person] = [await apiKey(own, ['manage_system']), await own.signUp()];
  const { outcomeOf, outages } = await verifierFor(own.url, listener.token!);
  const [{ id }] = (await listener.run(ApiKeysDocument)).apiKeys;

  await listener.run(RevokeApiKeyDocument, { id });
  own.clock.advance(5000);

  await expect.poll(() => outages).toEqual([expect.stringContaining('refuses the API key')]);
  await person.run(SignOutDocument, {});
  expect(await outcomeOf(person)).toBe('UNAUTHENTICATED');
});

test('a role table that a restart has changed holds for tokens from before', async () => {
  const tableWith = (permissions: string[]) => ({
    KITH_CONFIG: configFile({
      roles: [{ name: 'ADMIN' }, { name: 'USER', permissions }],
      signupRoles: ['USER'],
    }),
  });
  const own = await kithForTest(tableWith(['post']));
  const [listener, person] = [await apiKey(own, []), await own.signUp()];
  const { verify, untilLive } = await verifierFor(own.url, listener.token!);
  expect(await verify(person)).toMatchObject({ permissions: ['post'] });

  await own.restart(tableWith([]));

  await untilLive();
  expect(await verify(person)).toMatchObject({ permissions: [] });
});

test.each([
  [{ url: 'localhost:4000' }, /`url`/],
  [{ apiKey: undefined }, /api-keys create/],
  [{ capacity: 0 }, /`capacity`/],
])('%o is refused at once', (options, message) => {
  expect(() => createVerifier({ url: kith.url, apiKey: key, ...options })).toThrow(message);
});
