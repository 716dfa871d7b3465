import { parse } from 'graphql';
import { afterAll, expect, test } from 'vitest';
import {
  AccountEventDocument,
  DeleteAccountDocument,
  ExportMyDataDocument,
  RestrictUserDocument,
  SetPermissionsDocument,
} from '../generated/operations.js';
import { times, type Client } from '../support/client.js';
import { kithForTest, prepareKith } from '../support/kith.js';
import type { Person } from '../support/person.js';
import { admin, apiKey, staff } from '../support/staff.js';
import { addNote, holdNextNote, notes } from './notes.js';

const kith = await prepareKith({ NOTE_LENGTH: '10' });
afterAll(() => kith.stop());
kith.embedding = { features: [notes] };
await kith.restart();
const second = await kith.addInstance();
const boss = await admin(kith);

const MINE = parse('subscription { myNoteAdded { text } }');
const ANY = parse('subscription { anyNoteAdded { text } }');

const signUp = () => kith.signUp({ password: null });
const write = (person: Client, text: string) => person.run(addNote(text));
const stored = (text: string) => kith.db.collection('notes').countDocuments({ text });
const textsIn = ({ events }: { events: unknown[] }) =>
  events.map((event) => Object.values(event as object)[0].text);
const restrict = ({ id }: Person, kind: 'BAN' | 'BLOCK') =>
  boss.run(RestrictUserDocument, { userId: id, kind, reason: 'Spam' });

test('a field on User is paged, newest first', async () => {
  const person = await signUp();
  for (const text of ['one', 'two', 'three']) await write(person, text);
  const query = parse(`query ($after: String) {
    me { notes(first: 2, after: $after) { nodes { text } pageInfo { hasNextPage endCursor } } }
  }`);
  type Reply = { me: { notes: { nodes: object[]; pageInfo: { endCursor: string } } } };
  const page = async (after?: string) => ((await person.run(query, { after })) as Reply).me.notes;

  const first = await page();

  expect(first).toMatchObject({
    nodes: [{ text: 'three' }, { text: 'two' }],
    pageInfo: { hasNextPage: true },
  });
  expect(await page(first.pageInfo.endCursor)).toMatchObject({
    nodes: [{ text: 'one' }],
    pageInfo: { hasNextPage: false },
  });
});

test("the app's own permission admits a user or a key, and only a user is a viewer", async () => {
  const [host, key, other] = [
    await staff(kith, ['create_events']),
    await apiKey(kith, ['create_events']),
    await signUp(),
  ];
  const [HOST, ACTOR] = [parse('{ host { noteCount } }'), parse('{ actorId }')];
  await write(host, 'Agenda');

  expect(await host.run(HOST)).toMatchObject({ host: { noteCount: 1 } });
  expect(await host.run(ACTOR)).toEqual({ actorId: host.id });
  expect(await key.run(ACTOR)).toEqual({ actorId: expect.stringMatching(/^\w{24}$/) });
  await expect(key.run(HOST)).rejects.toMatchObject({ code: 'FORBIDDEN' });
  await expect(other.run(HOST)).rejects.toThrow('needs the permission create_events');

  const mayHost = (client: Client) => client.run(parse('{ mayHost }'));
  expect(await Promise.all([host, other, key, kith.client()].map(mayHost))).toEqual(
    [true, false, false, false].map((mayHost) => ({ mayHost })),
  );
  await restrict(host, 'BLOCK');
  expect(await mayHost(host)).toEqual({ mayHost: false });
});

test('a topic reaches another instance, with only what was committed, and no account event', async () => {
  const [person, other] = [await signUp(), await signUp()];
  const feed = await person.at(second).subscribe(MINE);
  const accountFeed = await person.at(second).subscribe(AccountEventDocument);

  await write(person, 'first');
  await write(other, 'not hers');
  await expect(write(person, 'rolled back')).rejects.toMatchObject({ field: 'text' });
  await write(person, 'second');
  await boss.run(SetPermissionsDocument, { userId: person.id, permissions: ['read_notes'] });

  await expect.poll(() => textsIn(feed)).toEqual(['first', 'second']);
  await expect
    .poll(() => accountFeed.events)
    .toMatchObject([{ accountEvent: { type: 'ACCESS_CHANGED' } }]);
  expect(await stored('rolled back')).toBe(0);
});

test('each note of a crowd is heard once', async () => {
  const person = await signUp();
  const feed = await person.at(second).subscribe(MINE);
  const texts = times(30, (index) => `crowd ${index}`);

  await Promise.all(texts.map((text) => write(person, text)));

  await expect.poll(() => textsIn(feed).sort()).toEqual(texts.sort());
});

test('a lost permission or a block keeps the next event from a listener', async () => {
  const [reader, blocked, author] = [
    await staff(kith, ['read_notes']),
    await staff(kith, ['read_notes']),
    await signUp(),
  ];
  const feeds = [await reader.subscribe(ANY), await blocked.subscribe(ANY)];
  await write(author, 'before');
  await expect.poll(() => feeds.map(textsIn)).toEqual([['before'], ['before']]);

  await boss.run(SetPermissionsDocument, { userId: reader.id, permissions: [] });
  await restrict(blocked, 'BLOCK');
  await write(author, 'after');

  await expect
    .poll(() => feeds.map(({ error }) => error))
    .toMatchObject([{ code: 'FORBIDDEN' }, { code: 'ACCOUNT_BLOCKED' }]);
  expect(feeds.map(textsIn)).toEqual([['before'], ['before']]);
});

test('a ban closes the socket, and refuses a write that was under way', async () => {
  const person = await signUp();
  const feed = await person.at(second).subscribe(MINE);
  const held = holdNextNote();
  const writing = write(person, 'too late').catch((error) => error);
  const goOn = await held;

  await restrict(person, 'BAN');
  goOn();

  expect(await writing).toMatchObject({ code: 'UNAUTHENTICATED' });
  expect(await stored('too late')).toBe(0);
  await expect.poll(() => feed.closeCode).toBe(4403);
});

test('notes are exported and erased, also one that is written during the erasure', async () => {
  const person = await signUp();
  await write(person, 'private');
  expect((await person.run(ExportMyDataDocument)).exportMyData).toHaveProperty('notes', [
    { id: expect.any(String), text: 'private', createdAt: expect.any(String) },
  ]);
  const held = holdNextNote();
  const writing = write(person, 'private').catch((error) => error);
  const goOn = await held;

  await person.run(DeleteAccountDocument);
  goOn();

  expect(await writing).toMatchObject({ code: 'NOT_FOUND' });
  expect(await stored('private')).toBe(0);
});

test('a listener is told when events may have been lost', async () => {
  const feed = await (await signUp()).subscribe(MINE);

  // The change stream cannot resume after this.
  await kith.db.collection('events').drop();

  await expect.poll(() => feed.error).toMatchObject({ code: 'UNAVAILABLE' });
});

test('a later Kith in this process has none of the fields', async () => {
  const plain = await kithForTest();
  for (const query of [
    '{ me { notes { nodes { text } } } }',
    '{ publicUsers(ids: []) { noteCount } }',
  ])
    await expect(plain.client().run(parse(query))).rejects.toThrow(/Cannot query field "note/);
});
