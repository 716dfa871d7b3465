import { readFileSync } from 'node:fs';
import { buildSchema, findBreakingChanges, printType } from 'graphql';
import { describe, expect, test } from 'vitest';
import { RegisterDocument, VerifyEmailCodeDocument } from '../../generated/operations.js';
import { runKith } from '../../support/cli.js';
import {
  ask,
  fieldsForStaff,
  ownFields,
  setAsStaff,
  setOwn,
  USER_FIELDS,
} from '../../support/custom-fields.js';
import { configFile, kithForFile } from '../../support/kith.js';
import { newEmail } from '../../support/person.js';
import { schema as plainSchema } from '../../support/schema.js';
import { printedSchema } from '../../support/settings.js';
import { admin } from '../../support/staff.js';

const kith = await kithForFile();
const boss = await admin(kith);
const restartWith = (userFields: object) =>
  kith.restart({ KITH_CONFIG: configFile({ userFields }) });
const newPerson = (custom?: object) => kith.signUp({ password: null, custom });
const OWN_TEXT = { type: 'string', write: 'owner' };
const schemaWith = (userFields: unknown) =>
  printedSchema({ KITH_CONFIG: configFile({ userFields }) });

describe('the schema', () => {
  test('comes from `kith schema`, which needs no database, and breaks no program', async () => {
    const KITH_CONFIG = configFile({ userFields: USER_FIELDS });
    const schema = buildSchema((await runKith(['schema'], { KITH_CONFIG })).stdout);
    const fieldsOf = (name: string) => printType(schema.getType(name)!).match(/^ {2}\w+: \S+$/gm);

    expect(fieldsOf('CustomFields')!.join('').trim()).toBe(
      'company: String  handle: String  height: Float  hiredOn: Date  layout: JSON  ' +
        'newsletter: Boolean!  plan: String!  riskNote: String  seats: Int',
    );
    expect(fieldsOf('PublicCustomFields')).toEqual(['  handle: String']);
    for (const name of ['RegisterInput', 'SignupInput', 'UpdateProfileInput'])
      expect(fieldsOf(name)).toContain('  custom: CustomFieldsInput');
    for (const name of ['CreateUserInput', 'UpdateUserInput'])
      expect(fieldsOf(name)).toContain('  custom: StaffCustomFieldsInput');
    expect(findBreakingChanges(plainSchema, schema)).toEqual([]);
  });

  test('has a `custom` only where a field belongs in it', async () => {
    expect(readFileSync('schema.graphql', 'utf8')).not.toMatch(/^ {2}custom:/m);
    expect(
      (await schemaWith({ plan: { type: 'string' } })).match(/(?<=^ {2}custom: ).*/gm),
    ).toEqual(['StaffCustomFieldsInput', 'StaffCustomFieldsInput', 'CustomFields!']);
  });
});

const many = (count: number, field: object) =>
  Object.fromEntries(Array.from({ length: count }, (_, at) => [`field${at}`, field]));

test.each([
  ['userFields:', []],
  ['userFields:', many(51, { type: 'int' })],
  ['userFields:', many(11, { type: 'int', unique: true })],
  ['userFields.first name:', { 'first name': OWN_TEXT }],
  ['userFields.id:', { id: OWN_TEXT }],
  ['userFields.constructor:', { constructor: OWN_TEXT }],
  ['userFields.a:', { a: 'string' }],
  [
    'userFields.a: Unrecognized key: "requierd". Choose from: type, write',
    { a: { type: 'int', requierd: true } },
  ],
  ['userFields.a.type:', { a: { type: 'text' } }],
  ['userFields.a.write:', { a: { type: 'int', write: 'public' } }],
  ['userFields.a.read:', { a: { ...OWN_TEXT, read: 'staff' } }],
  ['userFields.a.options:', { a: { type: 'int', options: ['1'] } }],
  ['userFields.a.options:', { a: { type: 'string', options: [' pro'] } }],
  ['userFields.a.options:', { a: { type: 'string', options: [''] } }],
  ['userFields.a.default:', { a: { type: 'int', default: '1' } }],
  ['userFields.a.default:', { a: { type: 'string', options: ['pro'], default: 'free' } }],
  ['userFields.a.default:', { a: { type: 'int', unique: true, default: 1 } }],
  ['userFields.a.maxLength:', { a: { type: 'int', maxLength: 3 } }],
  ['userFields.a.maxLength:', { a: { type: 'string', maxLength: 4001 } }],
  ['userFields.a.unique:', { a: { type: 'json', unique: true } }],
  ['userFields.a.searchable:', { a: { type: 'json', searchable: true } }],
])('bad config is refused at %s (%#)', async (key, userFields) => {
  await expect(schemaWith(userFields)).rejects.toThrow(`KITH_CONFIG, at ${key}`);
});

test('a field that is removed or retyped is hidden, and comes back whole', async () => {
  await restartWith(USER_FIELDS);
  const values = { company: 'Acme', seats: 3, layout: { wide: true } };
  const person = await newPerson(values);
  await setAsStaff(boss, person.id, { plan: 'pro' });

  await restartWith({
    seats: OWN_TEXT,
    layout: OWN_TEXT,
    plan: { type: 'string', options: ['basic'] },
    team: { ...OWN_TEXT, default: 'None' },
    city: OWN_TEXT,
  });
  await setOwn(person, { city: 'Oslo' });
  expect(await ownFields(person, 'seats layout plan team')).toEqual({
    seats: null,
    layout: null,
    plan: 'pro',
    team: 'None',
  });

  await kith.restart();
  await ask(person, 'mutation { updateProfile(input: { firstName: "Ada" }) { id } }');
  const { me } = await ask(person, '{ me { profileUpdates { nodes { changedFields } } } }');
  expect(JSON.stringify(me)).not.toContain('custom');

  await restartWith({ ...USER_FIELDS, newsletter: { type: 'boolean', default: true } });
  expect(await ownFields(person, 'company seats layout plan newsletter')).toEqual({
    ...values,
    plan: 'pro',
    newsletter: false,
  });
});

test('`unique` waits until users differ, and ends with its key', async () => {
  await restartWith({ badge: OWN_TEXT });
  const [one, other] = [await newPerson({ badge: 'B-7' }), await newPerson({ badge: 'b-7' })];
  const KITH_CONFIG = configFile({ userFields: { badge: { ...OWN_TEXT, unique: true } } });
  await expect(kith.addInstance({ KITH_CONFIG })).rejects.toThrow(
    `at userFields.badge.unique: The users ${one.id} and ${other.id} have the same value`,
  );

  await setOwn(other, { badge: 'B-8' });
  await Promise.all([kith.addInstance({ KITH_CONFIG }), kith.addInstance({ KITH_CONFIG })]);
  await restartWith({ badge: OWN_TEXT });
  await setOwn(other, { badge: 'B-7' });
  expect(await ownFields(other, 'badge')).toEqual({ badge: 'B-7' });
});

test('a sign-up that waits cannot write what has since become a staff field', async () => {
  await restartWith({ tier: OWN_TEXT });
  const email = newEmail();
  await kith.client().run(RegisterDocument, { input: { email, custom: { tier: 'gold' } } });
  const code = await kith.mail.nextCode(email);

  await restartWith({ tier: { type: 'string' } });
  const { verifyEmailCode } = await kith
    .client()
    .run(VerifyEmailCodeDocument, { input: { email, code } });
  expect(await fieldsForStaff(boss, verifyEmailCode.user.id, 'tier')).toEqual({ tier: null });
});

test('a required field is asked of whoever writes it, and not of older accounts', async () => {
  const older = await newPerson();
  await restartWith({
    company: { ...OWN_TEXT, required: true },
    region: { type: 'string', required: true },
  });
  const lacks = (name: string) => ({ code: 'BAD_USER_INPUT', field: `custom.${name}` });
  const create = (custom: object) =>
    ask(boss, 'mutation ($input: CreateUserInput!) { createUser(input: $input) { id } }', {
      input: { email: newEmail(), custom },
    });

  await expect(newPerson()).rejects.toMatchObject(lacks('company'));
  await expect(newPerson({ company: ' ' })).rejects.toMatchObject(lacks('company'));
  const person = await newPerson({ company: 'Acme' });
  await expect(setOwn(person, { company: null })).rejects.toMatchObject(lacks('company'));
  await expect(create({})).rejects.toMatchObject(lacks('region'));
  await create({ region: 'North' });
  await ask(older, 'mutation { updateProfile(input: { firstName: "Ada" }) { id } }');
});
