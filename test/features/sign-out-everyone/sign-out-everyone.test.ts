import { Types } from 'mongoose';
import { expect, test } from 'vitest';
import { MINUTE } from '../../../src/platform/time.js';
import {
  AccountEventDocument,
  ApiKeysDocument,
  MySessionsDocument,
  SignOutEveryoneDocument,
} from '../../generated/operations.js';
import { runKith } from '../../support/cli.js';
import { outcomesOf, times } from '../../support/client.js';
import { APP, handOversAt, isSignedIn } from '../../support/hand-over.js';
import { personWith } from '../../support/impersonation.js';
import { kithForFile } from '../../support/kith.js';
import { apiKey } from '../../support/staff.js';
import { beginMfa, completeMfa, enrolTotp } from '../../support/totp.js';
import { verifierFor } from '../../support/verifier.js';

const kith = await kithForFile({ ALLOWED_ORIGINS: APP });
const other = await kith.addInstance();
const backEnd = await apiKey(kith, ['manage_system']);
const { ticketFor, redeem, handOver } = handOversAt(kith);
const INVALID_TOKEN = { code: 'INVALID_TOKEN' };
const PATIENCE = { timeout: 30_000 };

const newStaff = () => personWith(kith, { directPermissions: ['manage_system'] });
const lastEntry = () =>
  kith.db.collection('auditevents').findOne({ type: 'everyone.signed_out' }, { sort: { _id: -1 } });

test("it ends everyone's sessions, the caller's too, on every instance and socket", async () => {
  const [staff, user] = await Promise.all([newStaff(), kith.signUp()]);
  const inApp = await handOver(user);
  const feed = await user.at(other).subscribe(AccountEventDocument);

  const { signOutEveryone } = await staff.run(SignOutEveryoneDocument);

  expect(signOutEveryone.isFinished).toBe(true);
  for (const person of [staff, user, inApp]) {
    await expect(person.at(other).run(MySessionsDocument)).rejects.toMatchObject({
      code: 'UNAUTHENTICATED',
    });
    await expect(person.refresh()).rejects.toMatchObject(INVALID_TOKEN);
  }
  await expect.poll(() => feed.closeCode, PATIENCE).toBe(4403);
  expect(String((await lastEntry())!.actorId)).toBe(staff.id);
  await backEnd.run(ApiKeysDocument);

  const again = await kith.signIn(user.email);
  const { me } = await again.run(MySessionsDocument, { includeEnded: true });
  expect(me!.sessions.map(({ revokedReason }) => revokedReason)).toEqual([
    null,
    'everyone_signed_out',
    'everyone_signed_out',
  ]);
});

test('it reaches a verifier that listens, and one that connects afterwards', async () => {
  // Past the doubt that the start of an instance and the test before cast on every token.
  kith.clock.advance(2 * MINUTE);
  const user = await personWith(kith);
  const listening = await verifierFor(other.url, backEnd.token!);
  expect(await listening.outcomeOf(user)).toBe('OK');

  await backEnd.run(SignOutEveryoneDocument);

  await expect.poll(() => listening.outcomeOf(user), PATIENCE).toBe('UNAUTHENTICATED');
  const later = await verifierFor(other.url, backEnd.token!);
  expect(await later.outcomeOf(user)).toBe('UNAUTHENTICATED');
});

test('it ends tickets, and sign-ins that wait for a second factor', async () => {
  const user = await kith.signUp();
  const app = await enrolTotp(kith, user);
  const [mfaToken, ticket] = [await beginMfa(kith, user.email), await ticketFor(user)];

  await backEnd.run(SignOutEveryoneDocument);

  await expect(redeem(ticket)).rejects.toMatchObject(INVALID_TOKEN);
  await expect(completeMfa(kith, mfaToken, app.nextCode())).rejects.toMatchObject(INVALID_TOKEN);
});

test('no refresh or hand-over beside it carries a session past it', async () => {
  const people = await Promise.all(times(8, () => personWith(kith)));
  const tickets = await Promise.all(people.map(ticketFor));
  let isOver = false;
  const refreshes = people.map(async (person) => {
    while (!isOver) await person.refresh();
  });
  const refusals = Promise.allSettled(refreshes);

  const [inApps] = await Promise.all([
    Promise.allSettled(tickets.map(redeem)),
    backEnd.run(SignOutEveryoneDocument).finally(() => (isOver = true)),
  ]);
  await refusals;

  const handedOver = inApps.flatMap((it) => (it.status === 'fulfilled' ? [it.value] : []));
  for (const person of [...people, ...handedOver]) {
    expect(await isSignedIn(person)).toBe(false);
    await expect(person.refresh()).rejects.toMatchObject(INVALID_TOKEN);
  }
});

test('a sign-in beside it either holds whole or has ended whole', async () => {
  const { email } = await kith.signUp();

  const [signIns] = await Promise.all([
    Promise.allSettled(times(3, () => kith.signIn(email))),
    backEnd.run(SignOutEveryoneDocument),
  ]);

  for (const signIn of signIns) {
    if (signIn.status === 'rejected') expect(signIn.reason.code).toBe('INVALID_CREDENTIALS');
    else {
      const holds = await isSignedIn(signIn.value);
      expect(await outcomesOf([signIn.value.refresh()])).toEqual([holds ? 'OK' : 'INVALID_TOKEN']);
    }
  }
  expect(await isSignedIn(await kith.signIn(email))).toBe(true);
});

test('it needs a fresh session', async () => {
  const staff = await newStaff();
  kith.clock.advance(16 * MINUTE);
  await staff.refresh();

  await expect(staff.run(SignOutEveryoneDocument)).rejects.toMatchObject({
    code: 'REAUTHENTICATION_REQUIRED',
  });
  expect(await isSignedIn(staff)).toBe(true);
});

test('with many users it goes on after the reply, and signs each out once', async () => {
  const users = kith.db.collection('users');
  const crowd = { authProvider: 'crowd' };
  await users.insertMany(
    times(10_500, () => ({ _id: new Types.ObjectId(), ...crowd, securityStamp: 0 })),
  );
  const [last, staff] = [await personWith(kith), await kith.signUp()];
  await users.updateOne({ email: staff.email }, { $set: { directPermissions: ['manage_system'] } });

  const { signOutEveryone } = await staff.run(SignOutEveryoneDocument);

  expect(signOutEveryone.isFinished).toBe(false);
  expect(await isSignedIn(staff)).toBe(false);
  const back = await kith.signIn(staff.email);
  await expect.poll(() => kith.db.collection('signouts').countDocuments(), PATIENCE).toBe(0);
  expect([await isSignedIn(last), await isSignedIn(back)]).toEqual([false, true]);
  expect(await users.distinct('securityStamp', crowd)).toEqual([1]);
  await users.deleteMany(crowd);
});

test('an instance finishes what one that died had begun', async () => {
  const user = await personWith(kith);
  const now = kith.clock.now();

  await kith.db.collection('signouts').insertOne({ startedAt: now, leasedUntil: now });

  await expect.poll(() => isSignedIn(user), PATIENCE).toBe(false);
});

test('the command does it while the server is stopped', async () => {
  const user = await personWith(kith);
  await kith.stopInstances();

  const { exitCode, stdout } = await runKith(['sign-out-everyone'], kith.environment);

  expect([exitCode, stdout]).toEqual([0, 'Everyone is signed out. API keys still work.\n']);
  expect(await lastEntry()).not.toHaveProperty('actorId', expect.any(Types.ObjectId));
  await kith.restart();
  await expect(user.refresh()).rejects.toMatchObject(INVALID_TOKEN);
});
