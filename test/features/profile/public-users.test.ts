import { expect, test } from 'vitest';
import { HOUR } from '../../../src/platform/time.js';
import {
  DeleteAccountDocument,
  PublicUsersDocument,
  RestrictUserDocument,
  UpdateProfileDocument,
} from '../../generated/operations.js';
import { Client, times } from '../../support/client.js';
import { kithForFile, kithForTest } from '../../support/kith.js';
import { admin, apiKey, staff } from '../../support/staff.js';

const kith = await kithForFile();
const moderator = await admin(kith);
const UNKNOWN = 'a'.repeat(24);
const NO_DETAILS = { lastName: null, username: null, avatar: null, bio: null, website: null };
let people = 0;

async function ada(isPublic: boolean) {
  const person = await kith.signUp({ firstName: 'Ada', lastName: 'Byron', password: null });
  const input = { username: `ada${people++}`, profile: { isPublic, bio: 'Counts.' } };
  await person.run(UpdateProfileDocument, { input });
  return person;
}

const seenBy = async (client: Client, ...ids: string[]) =>
  (await client.run(PublicUsersDocument, { ids })).publicUsers;

test('users come in the order asked, with null for an id that nobody has', async () => {
  const [open, closed] = [await ada(true), await ada(false)];

  expect(
    await seenBy(kith.client(), closed.id, UNKNOWN, open.id, 'no id', closed.id),
  ).toMatchObject([
    { id: closed.id, firstName: 'Someone', ...NO_DETAILS },
    null,
    { id: open.id, firstName: 'Ada', lastName: 'Byron', bio: 'Counts.' },
    null,
    { id: closed.id },
  ]);
  expect(await seenBy(kith.client())).toEqual([]);
});

test('it takes 100 ids, in one read of each collection, and no more', async () => {
  const ids = [(await ada(true)).id, (await ada(false)).id];
  const hundred = times(100, (at) => ids[at % 2]);
  await kith.db.command({ profile: 2 });
  expect(await seenBy(kith.client(), ...hundred)).toHaveLength(100);
  await kith.db.command({ profile: 0 });

  const reads = kith.db.collection('system.profile');
  expect(await reads.countDocuments({ 'command.find': 'contacts' })).toBe(1);
  const byId = { 'command.find': 'users', 'command.filter._id': { $exists: true } };
  expect(await reads.countDocuments(byId)).toBe(1);
  await expect(seenBy(kith.client(), ...hundred, UNKNOWN)).rejects.toMatchObject({
    code: 'BAD_USER_INPUT',
    field: 'ids',
  });
});

test('a key, the owner and view_users get the first name of a private profile, and no more', async () => {
  const owner = await ada(false);
  const viewers = [await staff(kith, ['view_users']), await staff(kith, ['manage_users'])];
  for (const caller of [owner, await apiKey(kith, []), ...viewers]) {
    expect(await seenBy(caller, owner.id)).toMatchObject([{ firstName: 'Ada', ...NO_DETAILS }]);
  }
  const stranger = await staff(kith, ['view_reports']);
  expect(await seenBy(stranger, owner.id)).toMatchObject([{ firstName: 'Someone' }]);
});

test('view_users does not count while blocked, or without a second factor that the role needs', async () => {
  const { id } = await ada(false);
  const blocked = await staff(kith, ['view_users']);
  await moderator.run(RestrictUserDocument, { userId: blocked.id, kind: 'BLOCK', reason: 'Spam' });
  const strict = await kith.addInstance({ MFA_REQUIRED_ROLES: 'ADMIN' });

  expect(await seenBy(moderator, id)).toMatchObject([{ firstName: 'Ada' }]);
  expect(await seenBy(moderator.at(strict), id)).toMatchObject([{ firstName: 'Someone' }]);
  expect(await seenBy(blocked, id)).toMatchObject([{ firstName: 'Someone' }]);
});

test('PUBLIC_NAMES gives anyone the first name, and no more', async () => {
  const { id } = await ada(false);
  const { url } = await kith.addInstance({ PUBLIC_NAMES: 'on' });
  expect(await seenBy(new Client(url), id)).toMatchObject([{ firstName: 'Ada', ...NO_DETAILS }]);
});

test('deleted and restricted users are hidden from everyone', async () => {
  const [deleted, restricted] = [await ada(true), await ada(true)];
  await deleted.run(DeleteAccountDocument);
  await moderator.run(RestrictUserDocument, { userId: restricted.id, kind: 'BAN', reason: 'Spam' });

  const hidden = { firstName: 'Someone', ...NO_DETAILS };
  for (const caller of [kith.client(), moderator, await apiKey(kith, [])]) {
    expect(await seenBy(caller, deleted.id, restricted.id)).toMatchObject([hidden, hidden]);
  }
});

test('a bad or expired token gets its error, even where it would add nothing', async () => {
  const open = await kithForTest({ PUBLIC_NAMES: 'on' });
  const person = await open.signUp({ password: null });
  open.clock.advance(HOUR);

  await expect(seenBy(person, person.id)).rejects.toMatchObject({ code: 'TOKEN_EXPIRED' });
  for (const token of ['nonsense', 'kith_unknown']) {
    await expect(seenBy(new Client(open.url, token), person.id)).rejects.toMatchObject({
      code: 'UNAUTHENTICATED',
    });
  }
});
