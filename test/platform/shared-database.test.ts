import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { loadDatabase } from '../compatibility/fixture.js';
import { PurgeUserDocument } from '../generated/operations.js';
import { runKith, scratchFolder } from '../support/cli.js';
import { times } from '../support/client.js';
import { prepareKith, SECRET, type TestKith } from '../support/kith.js';
import { admin } from '../support/staff.js';

const sources = readdirSync('src', { recursive: true, encoding: 'utf8' })
  .filter((file) => file.endsWith('.ts'))
  .map((file) => ({ file, text: readFileSync(join('src', file), 'utf8') }));
const NAMES = sources
  .flatMap(({ text }) => [...text.matchAll(/^@Stored\('(\w+)'\)/gm)].map(([, name]) => name))
  .sort();

async function unstartedKith() {
  const kith = await prepareKith();
  onTestFinished(() => kith.stop());
  return kith;
}

/** Names, options, indexes and documents. */
async function stateOf({ db }: TestKith) {
  const collections = await db.listCollections({ name: { $not: /^system\./ } }).toArray();
  const states = collections.map(async (info) => {
    const collection = db.collection(info.name);
    const indexes = info.type === 'view' ? [] : await collection.indexes();
    return [info.name, { info, indexes, documents: await collection.find().toArray() }];
  });
  return Object.fromEntries(await Promise.all(states));
}

const oldRow = () => ({ createdAt: new Date('2020-02-01'), expiresAt: new Date('2020-02-01') });

describe('a first start refuses, and changes nothing,', () => {
  test.for(NAMES)("beside an app's %s", async (name) => {
    const kith = await unstartedKith();
    await kith.db.collection(name).insertOne(oldRow());
    const before = await stateOf(kith);

    await expect(kith.addInstance()).rejects.toThrow(`that it needs: "${name}".`);
    expect(await stateOf(kith)).toEqual(before);
  });

  test('beside empty collections and a view, and names them all with the database', async () => {
    const kith = await unstartedKith();
    await kith.db.createCollection('installation');
    await kith.db.createCollection('events');
    await kith.db.createCollection('users', { viewOn: 'customers', pipeline: [] });
    const before = await stateOf(kith);

    await expect(kith.addInstance({}, 'dev')).rejects.toThrow(
      new RegExp(`"${kith.db.databaseName}".*"events", "installation", "users"`),
    );
    expect(await stateOf(kith)).toEqual(before);
  });

  test("beside an app's own installation named kith", async () => {
    const kith = await unstartedKith();
    await kith.db.collection<{ _id: string }>('installation').insertOne({ _id: 'kith' });
    const before = await stateOf(kith);

    await expect(kith.addInstance()).rejects.toThrow('"installation"');
    expect(await stateOf(kith)).toEqual(before);
  });

  test.for([
    ['import', 'users.csv'],
    ['import', 'users.csv', '--dry-run'],
    ['export'],
    ['keys', 'reseal'],
    ['admin', 'grant', 'ada@example.com'],
  ])('by `kith %s %s`', async (args) => {
    const kith = await unstartedKith();
    await kith.db.collection('events').insertOne(oldRow());
    const before = await stateOf(kith);
    const folder = scratchFolder();
    writeFileSync(join(folder, 'users.csv'), 'email\nada@example.com\n');

    const { exitCode, stderr } = await runKith(args, kith.environment, folder);

    expect([exitCode, stderr]).toEqual([1, expect.stringContaining('"events"')]);
    expect(await stateOf(kith)).toEqual(before);
  });
});

test('a start claims and makes every collection that the source declares', async () => {
  const kith = await unstartedKith();
  // In a process of its own, where no test has loaded a class that the app forgets.
  await runKith(['keys', 'rotate'], kith.environment);

  expect((await kith.db.collection('installation').findOne())?.collections).toEqual(NAMES);
  expect(Object.keys(await stateOf(kith)).sort()).toEqual(NAMES);
});

test('no collection is reached by a name that is not declared', () => {
  // `from: 'user'` is an option of Commander.
  const byName = /\.collection(<[^(]*>)?\(['`]|\b(from|coll|into): '(?!user')\w+'/;
  const files = sources.filter(({ text }) => byName.test(text)).map(({ file }) => file);
  // A migration's tools check each name themselves.
  expect(
    files.filter((file) => !/^(migrations|web|platform.database|dev.embedded-database)/.test(file)),
  ).toEqual([]);
});

test.for([
  { left: 'an empty installation', keepsRecord: false },
  { left: 'the record alone', keepsRecord: true },
])('instances finish a first start that died and left $left', async ({ keepsRecord }) => {
  const kith = await unstartedKith();
  await (await kith.addInstance()).stop();
  for (const name of NAMES.filter((it) => it !== 'installation'))
    await kith.db.dropCollection(name);
  if (!keepsRecord) await kith.db.collection('installation').deleteMany();

  await Promise.all(times(3, () => kith.addInstance()));

  expect(Object.keys(await stateOf(kith)).sort()).toEqual(NAMES);
});

test('a build without a feature refuses its data, which erasure would pass by, until it is dropped', async () => {
  const kith = await unstartedKith();
  await (await kith.addInstance()).stop();
  const installation = kith.db.collection<{ collections: string[] }>('installation');
  await installation.updateOne({}, { $push: { collections: 'notes' } });
  await kith.db.collection('notes').insertOne(oldRow());
  const refusal = /"notes" holds the data of a feature that this build of Kith lacks/;

  await expect(kith.addInstance()).rejects.toThrow(refusal);
  expect(await runKith(['export'], kith.environment)).toMatchObject({
    exitCode: 1,
    stdout: '',
    stderr: expect.stringMatching(refusal),
  });

  await kith.db.dropCollection('notes');
  const { url } = await kith.addInstance();
  expect((await fetch(`${url}/readyz`)).status).toBe(200);
});

describe('a release that adds a collection', () => {
  test('refuses a name that is taken, and claims it once it is free', async () => {
    const kith = await unstartedKith();
    await (await kith.addInstance()).stop();
    const installation = kith.db.collection<{ collections: string[] }>('installation');
    await installation.updateOne({}, { $pull: { collections: 'challenges' } });
    await kith.db.dropCollection('challenges');
    await kith.db.collection('challenges').insertOne(oldRow());
    const before = await stateOf(kith);

    await expect(kith.addInstance()).rejects.toThrow(/"challenges".*Rename/);
    expect(await stateOf(kith)).toEqual(before);

    await kith.db.renameCollection('challenges', 'quests');
    await kith.addInstance();
    expect((await installation.findOne())?.collections).toContain('challenges');
  });

  test('refuses before it migrates, if format 1 never made a collection of that name', async () => {
    const kith = await unstartedKith();
    await loadDatabase(1, kith.db);
    const existing = Object.keys(await stateOf(kith));
    const added = NAMES.filter((name) => !existing.includes(name));
    for (const name of added) await kith.db.collection(name).insertOne(oldRow());
    const before = await stateOf(kith);

    await expect(kith.addInstance()).rejects.toThrow(`needs: "${added.join('", "')}".`);
    expect(await stateOf(kith)).toEqual(before);
  });
});

test("beside an app's collections Kith runs, names the database, and erases and reseals only its own", async () => {
  const kith = await unstartedKith();
  const orders = kith.db.collection('orders');
  await orders.insertOne(oldRow());
  await kith.restart();
  const person = await kith.signUp();
  const { _id: userId } = (await kith.db.collection('users').findOne({ email: person.email }))!;
  const { sealedHashKey } = (await kith.db.collection('installation').findOne())!;
  await orders.insertOne({ userId, email: person.email, sealedHashKey });
  const before = (await stateOf(kith)).orders;

  await (await admin(kith)).run(PurgeUserDocument, { userId: person.id });
  const KITH_SECRET = `${'another secret '.repeat(3).trim()},${SECRET}`;
  const { exitCode } = await runKith(['keys', 'reseal'], { ...kith.environment, KITH_SECRET });

  expect(exitCode).toBe(0);
  expect((await stateOf(kith)).orders).toEqual(before);
  expect(kith.logs.join()).toContain(`"database":"${kith.db.databaseName}"`);
});
