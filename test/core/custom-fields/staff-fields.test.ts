import { randomUUID } from 'node:crypto';
import { parse } from 'graphql';
import { decodeJwt } from 'jose';
import { mongo } from 'mongoose';
import { expect, test } from 'vitest';
import { ExportMyDataDocument } from '../../generated/operations.js';
import { times } from '../../support/client.js';
import {
  ask,
  fieldsForStaff,
  ownFields,
  setAsStaff,
  setOwn,
  USER_FIELDS,
} from '../../support/custom-fields.js';
import { emailChangesAt } from '../../support/email-change.js';
import { configFile, kithForFile } from '../../support/kith.js';
import { newEmail, PASSWORD } from '../../support/person.js';
import { everyFieldOf } from '../../support/schema.js';
import { admin, apiKey, staff } from '../../support/staff.js';

const claims = { risk: '$custom.riskNote', nested: ['${custom.riskNote}'] };
const kith = await kithForFile({ KITH_CONFIG: configFile({ userFields: USER_FIELDS, claims }) });
const boss = await admin(kith);

async function watchedPerson(password: string | null = null) {
  const person = await kith.signUp({ password });
  const note = randomUUID();
  await setAsStaff(boss, person.id, { riskNote: note, plan: 'pro' });
  await setAsStaff(boss, person.id, { riskNote: `${note} again` });
  return { person, note };
}

const HISTORY = 'profileUpdates { nodes { changedFields newValues previousValues } }';

test.each([
  ['register', (custom: string) => `register(input: { email: "${newEmail()}", ${custom} }) { to }`],
  [
    'signInWithCode',
    (custom: string) =>
      `signInWithCode(identifier: "a@example.com", code: "1", signup: { ${custom} }) { __typename }`,
  ],
  [
    'signInWithProvider',
    (custom: string) =>
      `signInWithProvider(input: { provider: "a", credential: "b" }, signup: { ${custom} }) { __typename }`,
  ],
  ['updateProfile', (custom: string) => `updateProfile(input: { ${custom} }) { id }`],
])("the input of %s lacks staff's fields", async (_name, callWith) => {
  for (const name of ['plan', 'riskNote']) {
    const call = ask(boss, `mutation { ${callWith(`custom: { ${name}: "pro" }`)} }`);
    await expect(call).rejects.toMatchObject({
      code: 'GRAPHQL_VALIDATION_FAILED',
      message: expect.stringContaining(`Field "${name}" is not defined`),
    });
  }
});

test('an owner changes none by a variable, by updateUser or by clearing all', async () => {
  const { person, note } = await watchedPerson();
  await expect(setOwn(person, { plan: 'free' })).rejects.toMatchObject({ code: 'BAD_USER_INPUT' });
  await expect(setAsStaff(person, person.id, { plan: 'free' })).rejects.toMatchObject({
    code: 'FORBIDDEN',
  });
  await setOwn(person, null);
  expect(await fieldsForStaff(boss, person.id, 'plan riskNote')).toEqual({
    plan: 'pro',
    riskNote: `${note} again`,
  });
});

test('an owner is refused the field on `me`, at sign-in and over a socket', async () => {
  const { person } = await watchedPerson(PASSWORD);
  const forbidden = { code: 'FORBIDDEN' };
  await expect(ownFields(person, 'riskNote')).rejects.toMatchObject(forbidden);
  const signIn = `signInWithPassword(identifier: "${person.email}", password: "${PASSWORD}") {
    ... on AuthPayload { user { custom { riskNote } } }
  }`;
  await expect(ask(kith.client(), `mutation { ${signIn} }`)).rejects.toMatchObject(forbidden);

  const feed = await person.subscribe(
    parse('subscription { accountEvent { user { custom { riskNote } } } }'),
  );
  await setOwn(person, { seats: 1 });
  await expect.poll(() => feed.error).toMatchObject(forbidden);
  expect(feed.events).toEqual([]);
});

test('nothing that an owner can ask for has its value or its name', async () => {
  const { person, note } = await watchedPerson();
  await person.refresh();
  const all = await ask(person, `{ me ${everyFieldOf('User')} settings { userFields { name } } }`);
  const seen = JSON.stringify([
    all,
    await person.run(ExportMyDataDocument),
    decodeJwt(person.token!),
  ]);

  expect(seen).toContain('custom.plan');
  for (const secret of [note, 'riskNote', 'staff_fields']) expect(seen).not.toContain(secret);
  expect(all.me.profileUpdates).toMatchObject({ nodes: [{ changedFields: ['custom.plan'] }] });
});

test('staff see it in the history and the audit log', async () => {
  const { person, note } = await watchedPerson();
  const { user, auditLog } = await ask(
    boss,
    `{
      user(id: "${person.id}") { ${HISTORY} }
      auditLog(userId: "${person.id}", type: "staff_fields.updated") { nodes { actorId details } }
    }`,
  );
  expect(user.profileUpdates).toMatchObject({
    nodes: [
      { previousValues: { 'custom.riskNote': note } },
      { newValues: { 'custom.riskNote': note, 'custom.plan': 'pro' } },
    ],
  });
  const entry = { actorId: boss.id, details: { fields: ['custom.riskNote'] } };
  expect(auditLog.nodes).toMatchObject([entry, entry]);
});

test("an owner's many edits push none of staff's out of the history", async () => {
  const { person, note } = await watchedPerson();
  const userId = new mongo.ObjectId(person.id);
  const changes = [{ path: 'custom.seats', from: 1, to: 2 }];
  const edit = () => ({ userId, changes, status: 'COMPLETED', createdAt: kith.clock.now() });
  const updates = kith.db.collection('profileupdates');
  await updates.insertMany(times(200, edit));
  await setOwn(person, { seats: 3 });

  expect(await updates.countDocuments({ userId })).toBe(202);
  expect(await updates.countDocuments({ 'changes.to': note })).toBe(1);
});

test("a revert link works past staff's many edits, and leaves their fields", async () => {
  const { changeEmail, linkTo, revert } = emailChangesAt(kith);
  const { person, note } = await watchedPerson();
  await changeEmail(person);
  const userId = new mongo.ObjectId(person.id);
  const changes = [{ path: 'custom.seats', from: 1, to: 2 }];
  const edit = {
    userId,
    changes,
    isByStaff: true,
    status: 'COMPLETED',
    createdAt: kith.clock.now(),
  };
  const updates = kith.db.collection('profileupdates');
  await updates.insertMany(times(200, () => ({ ...edit })));
  await setAsStaff(boss, person.id, { seats: 3 });

  await revert(await linkTo(person.email));

  expect(await updates.countDocuments({ userId, status: 'REVERTED' })).toBe(1);
  expect(await updates.countDocuments({ userId, isByStaff: true })).toBe(200);
  expect(await fieldsForStaff(boss, person.id, 'plan riskNote')).toEqual({
    plan: 'pro',
    riskNote: `${note} again`,
  });
});

test('it takes view_users, held by a key or by staff who are not blocked', async () => {
  const { person } = await watchedPerson();
  const key = await apiKey(kith, ['view_users']);
  expect((await fieldsForStaff(key, person.id, 'riskNote')).riskNote).toContain('again');

  const reader = await staff(kith, ['view_users']);
  expect(await ownFields(reader, 'riskNote')).toEqual({ riskNote: null });
  const block = `restrictUser(userId: "${reader.id}", kind: BLOCK, reason: "Left") { id }`;
  await ask(boss, `mutation { ${block} }`);
  await expect(ownFields(reader, 'riskNote')).rejects.toMatchObject({ code: 'FORBIDDEN' });
  const other = await staff(kith, ['manage_points', 'view_reports']);
  await expect(ownFields(other, 'riskNote')).rejects.toMatchObject({ code: 'FORBIDDEN' });
});

test('a field that opens to its owner keeps its past from her, as does one that closes', async () => {
  const { person, note } = await watchedPerson();
  const userFields = {
    ...USER_FIELDS,
    riskNote: { type: 'string' },
    plan: { ...USER_FIELDS.plan, read: 'staff' },
  };
  const changed = await kith.addInstance({ KITH_CONFIG: configFile({ userFields }) });
  const owner = person.at(changed);

  expect(await ownFields(owner, 'riskNote')).toEqual({ riskNote: `${note} again` });
  expect((await ask(owner, `{ me { ${HISTORY} } }`)).me).toMatchObject({
    profileUpdates: { nodes: [] },
  });
  expect((await owner.run(ExportMyDataDocument)).exportMyData).toMatchObject({
    profileupdates: [],
  });
  await changed.stop();
});
