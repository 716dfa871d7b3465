import { createRemoteJWKSet, jwtVerify } from 'jose';
import { expect, test } from 'vitest';
import { ask, setAsStaff, setOwn } from '../../support/custom-fields.js';
import { examplesIn } from '../../support/docs.js';
import { configFile, kithForFile } from '../../support/kith.js';
import { newEmail, type Person } from '../../support/person.js';
import { admin } from '../../support/staff.js';

const HASURA = 'https://hasura.io/jwt/claims';
const recipe = examplesIn('custom-fields.md', 'json').find((code) => code.includes(HASURA))!;
const LONG_TEXT = { type: 'string', maxLength: 4000 };
const userFields = {
  plan: { type: 'string', default: 'free' },
  seats: { type: 'int' },
  limits: { type: 'json' },
  notes: LONG_TEXT,
  first: { ...LONG_TEXT, write: 'owner' },
  second: { ...LONG_TEXT, write: 'owner' },
};
const claims = {
  ...JSON.parse(recipe).claims,
  ...Object.fromEntries(Object.keys(userFields).map((name) => [name, `$custom.${name}`])),
  email: '$email',
  may: '$permissions',
  fixed: { tier: 'gold', price: '$$5', list: [1, true, null, '$username', '${custom.seats}'] },
};
const kith = await kithForFile({
  KITH_CONFIG: configFile({ userFields, claims }),
  MFA_REQUIRED_ROLES: 'RESOLVER',
});
const keys = createRemoteJWKSet(new URL(`${kith.url}/.well-known/jwks.json`));
const boss = await admin(kith);
const change = ({ email }: Person, update: object) =>
  kith.db.collection('users').updateOne({ email }, update);
await change(boss, { $set: { assignedRoles: [], directPermissions: ['manage_users'] } });

async function nextClaimsOf(person: Person) {
  await person.refresh();
  return (await jwtVerify(person.token!, keys)).payload;
}

test('a token has the claims from sign-up on, and those without a value are left out', async () => {
  const person = await kith.signUp({ password: null });
  const { payload } = await jwtVerify(person.token!, keys);
  expect(payload).toMatchObject({
    sub: person.id,
    plan: 'free',
    email: person.email,
    fixed: { tier: 'gold', price: '$5', list: [1, true, null] },
    [HASURA]: {
      'x-hasura-user-id': person.id,
      'x-hasura-default-role': 'BUYER',
      'x-hasura-allowed-roles': ['BUYER', 'USER'],
      'x-hasura-plan': 'free',
    },
  });
  expect(payload).not.toHaveProperty('seats');
});

test('a change shows at the next refresh, in its type or as text', async () => {
  const person = await kith.signUp({ password: null });
  await setAsStaff(boss, person.id, { plan: '$email', seats: 5, limits: { rate: '$id' } });
  expect(await nextClaimsOf(person)).toMatchObject({
    plan: '$email',
    seats: 5,
    limits: { rate: '$id' },
    fixed: { list: [1, true, null, '5'] },
  });
});

test('an email counts only once it is verified', async () => {
  const person = await kith.signUp({ password: null });
  await ask(person, `mutation { updateProfile(input: { email: "${newEmail()}" }) { id } }`);
  expect((await nextClaimsOf(person)).email).toBe(person.email);
  await change(person, { $unset: { emailVerifiedAt: true } });
  expect(await nextClaimsOf(person)).not.toHaveProperty('email');
});

test('roles are those of the session, and a blocked user has only USER', async () => {
  const person = await kith.signUp({ password: null });
  await change(person, { $set: { assignedRoles: ['RESOLVER', 'BUYER'] } });
  expect(await nextClaimsOf(person)).toMatchObject({
    [HASURA]: { 'x-hasura-allowed-roles': ['BUYER', 'USER'] },
  });

  await change(person, { $set: { assignedRoles: ['HOST'] } });
  expect((await nextClaimsOf(person)).may).toContain('create_events');
  const block = `restrictUser(userId: "${person.id}", kind: BLOCK, reason: "Spam") { id }`;
  await ask(boss, `mutation { ${block} }`);
  expect(await nextClaimsOf(person)).toMatchObject({
    may: [],
    [HASURA]: { 'x-hasura-default-role': 'USER', 'x-hasura-allowed-roles': ['USER'] },
  });
});

test("an owner's long values neither lock her out nor push out what staff set", async () => {
  const person = await kith.signUp({ password: null });
  const notes = 'n'.repeat(4000);
  await setAsStaff(boss, person.id, { notes });
  await setOwn(person, { first: '😀'.repeat(500), second: 'b'.repeat(1500) });

  const payload = await nextClaimsOf(person);
  expect(payload).toMatchObject({ notes, second: 'b'.repeat(1500) });
  expect(payload).not.toHaveProperty('first');
  expect((await person.me()).id).toBe(person.id);
});

test('what staff set is left out too, the largest first, once no header would hold it', async () => {
  const person = await kith.signUp({ password: null });
  await setAsStaff(boss, person.id, { notes: '😀'.repeat(3000), seats: 2 });

  const payload = await nextClaimsOf(person);
  expect(payload).toMatchObject({ seats: 2 });
  expect(payload).not.toHaveProperty('notes');
});

test.each([
  ['claims.sub:', { sub: '$email' }],
  ['claims.permissions:', { permissions: ['manage_users'] }],
  ['claims.blocked:', { blocked: false }],
  ['claims.a.b.0:', { a: { b: ['$passwordHash'] } }],
  ['claims.a:', { a: '$custom.gone' }],
  ['claims.a:', { a: '$constructor' }],
  ['claims.a:', { a: '${id} and more' }],
  ['claims:', { a: 'x'.repeat(2000) }],
  ['claims:', ['$email']],
])('start-up refuses %s (%#)', async (key, claims) => {
  await expect(kith.addInstance({ KITH_CONFIG: configFile({ claims }) })).rejects.toThrow(
    `KITH_CONFIG, at ${key}`,
  );
});
