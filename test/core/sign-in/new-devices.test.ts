import { mongo } from 'mongoose';
import { expect, test } from 'vitest';
import { DAY, MINUTE } from '../../../src/platform/time.js';
import {
  DeleteAccountDocument,
  ExportMyDataDocument,
  MyNewDeviceNoticesDocument,
  ResetPasswordDocument,
  SetNewDeviceNoticesDocument,
  SignInWithPasswordDocument,
  SignOutDocument,
} from '../../generated/operations.js';
import { askForReset } from '../../support/codes.js';
import {
  BEHIND_A_PROXY,
  CHROME_ON_WINDOWS,
  FIREFOX_ON_LINUX,
  from,
  signInFrom,
} from '../../support/devices.js';
import { emailChangesAt } from '../../support/email-change.js';
import { APP, handOversAt } from '../../support/hand-over.js';
import { kithForFile, kithForTest } from '../../support/kith.js';
import { newEmail, PASSWORD, type Person } from '../../support/person.js';

const kith = await kithForFile({ ...BEHIND_A_PROXY, ALLOWED_ORIGINS: APP });
const devices = kith.db.collection('knowndevices');
const [HOME, OTHER] = [from(FIREFOX_ON_LINUX), from(CHROME_ON_WINDOWS)];

const signUpFrom = (headers = HOME) => signInFrom(kith, newEmail(), headers);
const ownedBy = ({ id }: Person) => ({ userId: new mongo.ObjectId(id) });
const setNotices = (person: Person, enabled: boolean) =>
  person.run(SetNewDeviceNoticesDocument, { enabled });

async function noticesTo({ email }: Person, subject = /^New sign-in/, at = kith) {
  await at.mail.hurry(() => at.outboxDrained());
  return at.mail.to(email).filter((mail) => subject.test(mail.subject));
}

test('a new device is told of once; a sign-up, a browser update and a hand-over are not', async () => {
  const ada = await signUpFrom();
  await signInFrom(kith, ada.email, from(FIREFOX_ON_LINUX.replaceAll('130', '131')));
  await handOversAt(kith).handOver(ada);
  expect(await noticesTo(ada)).toEqual([]);

  await signInFrom(kith, ada.email, OTHER);
  await signInFrom(kith, ada.email, OTHER);

  expect(await noticesTo(ada)).toMatchObject([
    { text: expect.stringContaining('Device: Chrome on Windows\n') },
  ]);
});

test('a known device in a new place is told of, once any place is known', async () => {
  const ada = await signUpFrom();
  for (const place of ['Lyon', 'Lyon', undefined, 'Oslo'])
    await signInFrom(kith, ada.email, from(FIREFOX_ON_LINUX, place));

  expect(await noticesTo(ada)).toMatchObject([{ text: expect.stringContaining('Place: Oslo\n') }]);
});

test('where nothing is known, as after an upgrade or an import, the first sign-in is not told', async () => {
  const ada = await signUpFrom();
  await devices.deleteMany(ownedBy(ada));

  await signInFrom(kith, ada.email, OTHER);
  expect(await noticesTo(ada)).toHaveLength(0);
  await signInFrom(kith, ada.email, HOME);
  expect(await noticesTo(ada)).toHaveLength(1);
});

test('after a sign-out everywhere, only the first device is still known', async () => {
  const ada = await signUpFrom();
  await signInFrom(kith, ada.email, OTHER);
  await ada.run(SignOutDocument, { everywhere: true });

  await signInFrom(kith, ada.email, HOME);
  expect(await noticesTo(ada)).toHaveLength(1);
  await signInFrom(kith, ada.email, OTHER);
  expect(await noticesTo(ada)).toHaveLength(2);
});

test('a reset puts out a thief who came first, used up the notices and turned them off', async () => {
  const ada = await kith.signUp();
  await devices.deleteMany(ownedBy(ada));
  const thief = await signInFrom(kith, ada.email, from(CHROME_ON_WINDOWS, 'A'));
  const signIn = (place: string) =>
    kith
      .client(from(CHROME_ON_WINDOWS, place))
      .run(SignInWithPasswordDocument, { identifier: ada.email, password: PASSWORD });
  await setNotices(thief, false);
  for (const place of 'BCDEF') await signIn(place);

  const { token } = await askForReset(kith, ada.email);
  await kith.client().run(ResetPasswordDocument, { input: { token, newPassword: PASSWORD } });
  await signIn('A');

  expect(await noticesTo(ada)).toHaveLength(1);
});

test("an email that a thief has just put in is not told the owner's whereabouts", async () => {
  const ada = await kith.signUp();
  const email = await emailChangesAt(kith).changeEmail(ada);

  await kith
    .client(from(CHROME_ON_WINDOWS, 'Lyon'))
    .run(SignInWithPasswordDocument, { identifier: email, password: PASSWORD });

  const { text } = await kith.mail.next(email, /Chrome on Windows/);
  expect(text).not.toMatch(/Lyon|IP address/);
});

test('a crowd sends five mails in a day, and what went untold is told later', async () => {
  const ada = await kith.signUp();
  const signIn = (place: string, password = PASSWORD) =>
    kith
      .client(from(CHROME_ON_WINDOWS, place))
      .run(SignInWithPasswordDocument, { identifier: ada.email, password });
  await expect(signIn('Oslo', 'a wrong one')).rejects.toThrow();
  await Promise.all([signIn('Lyon'), signIn('Lyon'), signIn('Lyon')]);
  expect(await noticesTo(ada)).toHaveLength(1);

  await Promise.all([...'ABCDEF'].map((place) => signIn(place)));
  await signIn('Oslo');
  expect(await noticesTo(ada)).toHaveLength(5);

  kith.clock.advance(DAY);
  await signIn('Oslo');
  expect(await noticesTo(ada)).toHaveLength(6);
});

test('thirty devices are kept, exported and erased', async () => {
  const ada = await signUpFrom();
  const old = (age: number) => ({ ...ownedBy(ada), system: 'Tizen', createdAt: new Date(age) });
  await devices.insertMany(Array.from({ length: 29 }, (_, age) => old(age)));
  await signInFrom(kith, ada.email, OTHER);

  const { exportMyData } = await ada.run(ExportMyDataDocument);
  const { knowndevices } = exportMyData as { knowndevices: object[] };
  expect(knowndevices).toHaveLength(30);
  expect(knowndevices.at(-1)).toMatchObject({ browser: 'Chrome', system: 'Windows' });

  await ada.run(DeleteAccountDocument);
  expect(await devices.countDocuments(ownedBy(ada))).toBe(0);
});

test('turning them off takes a fresh session, and is told once', async () => {
  const stale = await signUpFrom();
  kith.clock.advance(16 * MINUTE);
  await stale.refresh();
  await expect(setNotices(stale, false)).rejects.toMatchObject({
    code: 'REAUTHENTICATION_REQUIRED',
  });

  const ada = await signInFrom(kith, stale.email, HOME);
  await Promise.all([setNotices(ada, false), setNotices(ada, false)]);
  await signInFrom(kith, ada.email, OTHER);
  expect(await noticesTo(ada, /alerts are off/)).toHaveLength(1);
  expect(await noticesTo(ada)).toHaveLength(0);

  await setNotices(ada, true);
  await signInFrom(kith, ada.email, from('curl/8'));
  expect(await noticesTo(ada)).toHaveLength(1);
});

test('a revert link turns on what a thief turned off', async () => {
  const { changeEmail, linkTo, revert } = emailChangesAt(kith);
  const thief = await signUpFrom();
  await changeEmail(thief);
  await setNotices(thief, false);

  await revert(await linkTo(thief.email));

  const owner = await signInFrom(kith, thief.email, HOME);
  expect((await owner.run(MyNewDeviceNoticesDocument)).me?.newDeviceNotices).toBe(true);
});

test('NEW_DEVICE_NOTICES=off sends none, and stores nothing', async () => {
  const quiet = await kithForTest({ NEW_DEVICE_NOTICES: 'off' });
  const ada = await signInFrom(quiet, newEmail(), HOME);
  await signInFrom(quiet, ada.email, OTHER);

  expect(await noticesTo(ada, /^New sign-in/, quiet)).toEqual([]);
  expect(await quiet.db.collection('knowndevices').countDocuments()).toBe(0);
  expect((await ada.run(MyNewDeviceNoticesDocument)).me?.newDeviceNotices).toBeNull();
  await expect(setNotices(ada, true)).rejects.toMatchObject({ code: 'METHOD_DISABLED' });
});
