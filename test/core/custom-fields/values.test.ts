import { randomUUID } from 'node:crypto';
import { mongo } from 'mongoose';
import { describe, expect, test } from 'vitest';
import { DeleteAccountDocument, ExportMyDataDocument } from '../../generated/operations.js';
import { outcomesOf, times } from '../../support/client.js';
import {
  ask,
  fieldsForStaff,
  ownFields,
  setAsStaff,
  setOwn,
  USER_FIELDS,
} from '../../support/custom-fields.js';
import { configFile, kithForFile } from '../../support/kith.js';
import { newEmail, signUp } from '../../support/person.js';
import { admin, staff } from '../../support/staff.js';

const kith = await kithForFile({ KITH_CONFIG: configFile({ userFields: USER_FIELDS }) });
const boss = await admin(kith);
const newPerson = (custom?: object) => kith.signUp({ password: null, custom });
const REGISTER = 'mutation ($input: RegisterInput!) { register(input: $input) { to } }';
const CREATE = 'mutation ($input: CreateUserInput!) { createUser(input: $input) { id } }';

const EVERY_TYPE = {
  company: 'Ærø & <Sons>',
  seats: -2147483648,
  height: 1.75,
  newsletter: true,
  hiredOn: '2024-02-29',
  layout: { $set: [1, null, 'a\0'], 'a.b': { '': true } },
};
const NAMES = Object.keys(EVERY_TYPE).join(' ');

test('each type comes back from a sign-up as it was given, beside the defaults', async () => {
  const person = await newPerson(EVERY_TYPE);
  expect(await ownFields(person, `${NAMES} plan handle`)).toEqual({
    ...EVERY_TYPE,
    plan: 'free',
    handle: null,
  });
});

test('values may be written into the query', async () => {
  const person = await newPerson();
  const custom = '{ seats: 3, layout: { wide: [true] } }';
  const { updateProfile } = await ask(
    person,
    `mutation { updateProfile(input: { custom: ${custom} }) { custom { seats layout } } }`,
  );
  expect(updateProfile.custom).toMatchObject({ seats: 3, layout: { wide: [true] } });
});

test('omitted keeps a value, and null or a blank clears it or restores its default', async () => {
  const person = await newPerson(EVERY_TYPE);
  await setOwn(person, { company: ' ', layout: null, newsletter: null, seats: 0 });
  expect(await ownFields(person, NAMES)).toEqual({
    ...EVERY_TYPE,
    company: null,
    layout: null,
    newsletter: false,
    seats: 0,
  });
});

const nested = (levels: number) => JSON.parse('['.repeat(levels) + ']'.repeat(levels));

describe('a bad value', async () => {
  const person = await newPerson({ seats: 1 });

  test.each([
    ['company', 'x'.repeat(256)],
    ['company', 'two\nlines'],
    ['company', 'nul\0'],
    ['company', 7],
    ['seats', 2 ** 31],
    ['seats', 1.5],
    ['height', '1.8'],
    ['newsletter', 'yes'],
    ['hiredOn', '2023-02-29'],
    ['hiredOn', '2024-13-01'],
    ['hiredOn', '2024-02-01T10:00:00Z'],
    ['layout', 'x'.repeat(4000)],
    ['layout', nested(21)],
  ])('of %s names its field, and changes nothing (%#)', async (name, value) => {
    await expect(setOwn(person, { seats: 2, [name]: value })).rejects.toMatchObject({
      code: 'BAD_USER_INPUT',
      field: `custom.${name}`,
    });
    expect(await ownFields(person, 'seats')).toEqual({ seats: 1 });
  });

  test('is also a number that JSON cannot hold, and one outside the options', async () => {
    const query = 'mutation { updateProfile(input: { custom: { layout: [1e999] } }) { id } }';
    await expect(ask(person, query)).rejects.toMatchObject({ field: 'custom.layout' });
    await expect(setAsStaff(boss, person.id, { plan: 'gold' })).rejects.toMatchObject({
      field: 'custom.plan',
      message: 'Choose one of: free, pro.',
    });
  });
});

describe('a unique field', () => {
  test('goes to one of a crowd, whatever its case, and is free again after erasure', async () => {
    const handle = `Ada-${randomUUID()}`;
    const people = await Promise.all(times(6, () => newPerson()));
    const claims = people.map((person, at) =>
      setOwn(person, { handle: at % 2 ? handle : handle.toUpperCase() }).then(() => person),
    );
    expect(await outcomesOf(claims)).toEqual([...times(5, () => 'ALREADY_IN_USE'), 'OK']);

    const holder = await Promise.any(claims);
    await setOwn(holder, { handle: handle.toLowerCase() });
    await holder.run(DeleteAccountDocument);
    expect(await ownFields(await newPerson({ handle }), 'handle')).toEqual({ handle });
  });

  test('is refused at register and createUser', async () => {
    const custom = { handle: randomUUID() };
    await newPerson(custom);
    const input = { email: newEmail(), custom };
    const taken = { code: 'ALREADY_IN_USE', field: 'custom.handle' };
    await expect(ask(kith.client(), REGISTER, { input })).rejects.toMatchObject(taken);
    await expect(ask(boss, CREATE, { input })).rejects.toMatchObject(taken);
  });

  test('is refused only after the code where accounts are concealed', async () => {
    const custom = { handle: randomUUID() };
    await newPerson(custom);
    const { url, stop } = await kith.addInstance({ CONCEAL_ACCOUNTS: 'on' });
    const email = newEmail();
    await expect(signUp(url, kith.mail, { email, custom })).rejects.toMatchObject({
      code: 'ALREADY_IN_USE',
    });
    expect(await kith.db.collection('tempverifications').countDocuments({ email })).toBe(1);
    await stop();
  });

  test('counts a look for taken values against the client', async () => {
    const custom = { handle: randomUUID() };
    await newPerson(custom);
    const limited = await kith.addInstance({ RATE_LIMIT: 'on', FAILURES_PER_CLIENT: '2' });
    const input = { email: newEmail(), custom };
    const looks = times(4, () => ask(boss.at(limited), REGISTER, { input }));
    const outcomes = await outcomesOf(looks);
    expect(outcomes.join()).toBe('ALREADY_IN_USE,ALREADY_IN_USE,RATE_LIMITED,RATE_LIMITED');
    await limited.stop();
  });
});

test('others see public fields, of a public profile in good standing', async () => {
  const handle = randomUUID();
  const person = await newPerson({ handle, company: 'Private' });
  const seen = async (names = 'handle') => {
    const query = `{ publicUsers(ids: ["${person.id}"]) { custom { ${names} } } }`;
    return (await ask(kith.client(), query)).publicUsers;
  };

  expect(await seen()).toMatchObject([{ custom: null }]);
  await ask(person, 'mutation { updateProfile(input: { profile: { isPublic: true } }) { id } }');
  expect(await seen()).toMatchObject([{ custom: { handle } }]);
  await expect(seen('company')).rejects.toMatchObject({ code: 'GRAPHQL_VALIDATION_FAILED' });
  const ban = `restrictUser(userId: "${person.id}", kind: BAN, reason: "Spam") { id }`;
  await ask(boss, `mutation { ${ban} }`);
  expect(await seen()).toMatchObject([{ custom: null }]);
});

test('history and export have the values in their types, and erasure leaves none', async () => {
  const company = randomUUID();
  const person = await newPerson({ company });
  await setOwn(person, { company, seats: 4, layout: { company } });
  await setOwn(person, { layout: { company } });

  const { me } = await ask(person, '{ me { profileUpdates { nodes { newValues } } } }');
  expect(me.profileUpdates).toMatchObject({
    nodes: [{ newValues: { 'custom.seats': 4, 'custom.layout': { company } } }],
  });
  expect((await person.run(ExportMyDataDocument)).exportMyData).toMatchObject({
    user: { custom: { company, seats: 4, layout: { company }, plan: 'free' } },
    profileupdates: [{ changes: [{ to: 4 }, { from: null, to: { company } }] }],
  });

  await person.run(DeleteAccountDocument);
  expect(await kith.dump()).not.toContain(company);
  await expect(setAsStaff(boss, person.id, { plan: 'pro' })).rejects.toMatchObject({
    code: 'NOT_FOUND',
  });
});

test('a page of history may be larger than a document can', async () => {
  const person = await newPerson();
  const userId = new mongo.ObjectId(person.id);
  const changes = [{ path: 'custom.company', from: null, to: 'x'.repeat(200_000) }];
  const edit = () => ({ userId, changes, status: 'COMPLETED', createdAt: kith.clock.now() });
  await kith.db.collection('profileupdates').insertMany(times(100, edit));

  const { me } = await ask(person, '{ me { profileUpdates(first: 100) { nodes { id } } } }');
  expect(me.profileUpdates).toHaveProperty('nodes.length', 100);
  await kith.db.collection('profileupdates').deleteMany({ userId });
});

describe('staff', () => {
  test('make an account with any field, and edit it beside names and profile', async () => {
    const input = { email: newEmail(), custom: { plan: 'pro', riskNote: 'New', seats: 2 } };
    const id = (await ask(boss, CREATE, { input })).createUser.id as string;
    const edit = '{ firstName: "Ada", profile: { bio: "Hello" }, custom: { plan: null } }';
    const { updateUser } = await ask(
      boss,
      `mutation { updateUser(userId: "${id}", input: ${edit}) { firstName profile { bio } } }`,
    );
    expect(updateUser).toMatchObject({ firstName: 'Ada', profile: { bio: 'Hello' } });
    expect(await fieldsForStaff(boss, id, 'plan riskNote seats')).toEqual({
      plan: 'free',
      riskNote: 'New',
      seats: 2,
    });
  });

  test('cannot edit someone who holds more than they do', async () => {
    const manager = await staff(kith, ['manage_users']);
    await expect(setAsStaff(manager, boss.id, { plan: 'pro' })).rejects.toMatchObject({
      code: 'FORBIDDEN',
    });
  });

  test('lose none of the edits that they and the owner make at once', async () => {
    const person = await newPerson();
    await Promise.all([
      setOwn(person, { seats: 9 }),
      setAsStaff(boss, person.id, { plan: 'pro' }),
      setOwn(person, { height: 2 }),
    ]);
    expect(await ownFields(person, 'seats plan height')).toEqual({
      seats: 9,
      plan: 'pro',
      height: 2,
    });
  });

  test('find users by the start of a searchable text, or by whole values', async () => {
    const company = `Öl (a+b) ${randomUUID()}`;
    const [free, pro, older] = await Promise.all(times(3, () => newPerson({ company })));
    await setAsStaff(boss, pro.id, { plan: 'pro' });
    await kith.db
      .collection('users')
      .updateOne({ email: older.email }, { $unset: { 'custom.plan': true } });
    const found = async (filter: object) => {
      const query = 'query ($filter: UserFilter) { users(filter: $filter) { nodes { id } } }';
      const { nodes } = (await ask(boss, query, { filter })).users;
      return (nodes as { id: string }[]).map(({ id }) => id).sort();
    };

    expect(await found({ search: 'öL (A+b' })).toEqual([free.id, pro.id, older.id].sort());
    expect(await found({ search: '.*' })).toEqual([]);
    expect(await found({ custom: { company, plan: 'pro' } })).toEqual([pro.id]);
    expect(await found({ custom: { company, plan: 'free' } })).toEqual([free.id, older.id].sort());
    await expect(found({ custom: { seats: 1 } })).rejects.toMatchObject({ code: 'BAD_USER_INPUT' });
  });
});
