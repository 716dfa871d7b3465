import { decodeJwt } from 'jose';
import { describe, expect, test } from 'vitest';
import { MINUTE } from '../../../src/platform/time.js';
import {
  ChangePasswordDocument,
  DeleteAccountDocument,
  MyActivityDocument,
  MyAppsDocument,
  RequestPasswordResetDocument,
  ResetPasswordDocument,
  RestrictUserDocument,
  RevokeSessionDocument,
  SignInWithPasswordDocument,
  SignInWithTicketDocument,
  SignOutDocument,
} from '../../generated/operations.js';
import { Client, outcomesOf, times } from '../../support/client.js';
import { emailChangesAt } from '../../support/email-change.js';
import { APP, handOversAt, isSignedIn } from '../../support/hand-over.js';
import { tokenIn } from '../../support/inbox.js';
import { kithForFile, kithForTest } from '../../support/kith.js';
import { PASSWORD, Person } from '../../support/person.js';
import { apiKey } from '../../support/staff.js';
import { enrolTotp } from '../../support/totp.js';

const kith = await kithForFile({
  APP_URL: `${APP}/home`,
  ALLOWED_ORIGINS: 'capacitor://localhost',
});
const { visit, ticketFor, redeem, handOver } = handOversAt(kith);
const moderator = await apiKey(kith, ['manage_users']);
const newPerson = () => kith.signUp({ password: null });
const sessionOf = (person: Person) => decodeJwt(person.token!).sid as string;
const whoIsIn = (...people: Person[]) => Promise.all(people.map(isSignedIn));

describe('the route', () => {
  test('sends a signed-out browser to a page that leads back to it', async () => {
    const returnTo = `${APP}/a?b=c#/d`;
    const { location } = await visit({ return_to: returnTo, page: 'sign-up', ref: 'FRIEND' });

    const page = new URL(location!);
    expect(page.origin + page.pathname).toBe(`${kith.url}/account/sign-up`);
    expect(page.searchParams.get('ref')).toBe('FRIEND');
    const again = new URL(page.searchParams.get('return_to')!);
    expect(again.origin + again.pathname).toBe(`${kith.url}/hand-over`);
    expect(again.searchParams.get('return_to')).toBe(returnTo);
  });

  test.each([
    ['/', '/?kith_ticket=T'],
    ['/a?q=x%20y&flag#/basket?n=1', '/a?q=x%20y&flag&kith_ticket=T#/basket?n=1'],
    ['/?kith_ticket=planted&kith%5Fticket=too&a=1', '/?a=1&kith_ticket=T'],
  ])('sends a signed-in one back to %s with a ticket', async (path, expected) => {
    const { refreshToken } = await newPerson();
    const { location, proof } = await visit({ return_to: APP + path }, refreshToken);
    expect(location!.replace(proof.ticket, 'T')).toBe(APP + expected);
  });

  test.each([
    '',
    '/path',
    '//evil.example',
    'https://evil.example/',
    `${APP}.evil.example/`,
    `${APP}@evil.example/`,
    `${APP}:8443/`,
    'https://evil.example\\@app.example.org/',
    'https://user@app.example.org/',
    'http://app.example.org/',
    `blob:${APP}/id`,
    'capacitor://localhost/',
    'javascript://app.example.org/%0Aalert(1)',
    `${APP}/${'%'.repeat(1000)}`,
  ])('refuses return_to=%s', async (returnTo) => {
    const { refreshToken } = await newPerson();
    const { refusal } = await visit({ return_to: returnTo }, refreshToken);
    expect(refusal).toMatchObject({ code: 'BAD_USER_INPUT', field: 'return_to' });
  });

  test.each(['challenge', 'page'])('refuses a bad %s', async (field) => {
    expect((await visit({ [field]: 'short' })).refusal).toMatchObject({ field });
  });

  test('gives no ticket for an access token, a replaced cookie or a foreign page', async () => {
    const person = await newPerson();
    const old = person.refreshToken;
    await person.refresh();
    kith.clock.advance(MINUTE);

    const visits = await Promise.all([
      visit({}, undefined, { authorization: `Bearer ${person.token}` }),
      visit({}, old),
      visit({}, person.refreshToken, { origin: 'https://evil.example' }),
    ]);

    for (const { location } of visits) expect(location).toContain('/account/sign-in?');
    await person.refresh();
  });

  test("does not hand an app's session over again", async () => {
    const inApp = await handOver(await newPerson());
    expect((await visit({}, inApp.refreshToken)).refusal).toMatchObject({ code: 'FORBIDDEN' });
  });

  test('counts against the limit on challenges', async () => {
    const limited = await kithForTest({
      APP_URL: APP,
      RATE_LIMIT: 'on',
      CHALLENGES_PER_CLIENT: '2',
    });
    const { refreshToken } = await limited.signUp({ password: null });
    const visits = await Promise.all(times(3, () => handOversAt(limited).visit({}, refreshToken)));
    expect(visits.flatMap(({ refusal }) => refusal?.code ?? [])).toEqual(['RATE_LIMITED']);
  });
});

describe('a ticket', () => {
  test('gives a session that is listed and audited, and no stronger, fresher or longer', async () => {
    const person = await kith.signUp();
    await enrolTotp(kith, person);
    kith.clock.advance(5 * MINUTE);
    await person.refresh();

    const inApp = await handOver(person);

    const { amr, auth_time, sub, sid } = decodeJwt(person.token!);
    expect(decodeJwt(inApp.token!)).toMatchObject({ amr, auth_time, sub });
    expect((await inApp.run(MyAppsDocument)).me!.sessions).toMatchObject([
      { app: APP, isCurrent: true },
      { app: null, id: sid },
    ]);
    const [handed, source] = await kith.db
      .collection('sessions')
      .find({ userId: (await kith.db.collection('users').findOne({ email: person.email }))!._id })
      .sort({ _id: -1 })
      .toArray();
    expect(handed.continuedSince).toEqual(source.createdAt);
    expect(JSON.stringify(await person.run(MyActivityDocument))).toContain('session.handed_over');
    await Promise.all([inApp.refresh(), person.refresh()]);
  });

  test("leaves Kith's cookie alone", async () => {
    const browser = kith.client({ 'kith-refresh': 'cookie' });
    const proof = await ticketFor(await newPerson());
    const { signInWithTicket } = await browser.run(SignInWithTicketDocument, proof);
    expect(signInWithTicket.tokens.refreshToken).toBeTruthy();
    expect(browser.replyHeaders.get('set-cookie')).toBeNull();
  });

  test('needs its verifier, works once in a crowd, and is stored as a hash', async () => {
    const proof = await ticketFor(await newPerson());
    expect(await kith.dump()).not.toContain(proof.ticket);
    await expect(redeem({ ...proof, verifier: 'another' })).rejects.toMatchObject({
      code: 'INVALID_TOKEN',
    });
    expect(await outcomesOf(times(8, () => redeem(proof)))).toEqual([
      ...times(7, () => 'INVALID_TOKEN'),
      'OK',
    ]);
  });

  test('expires', async () => {
    const proof = await ticketFor(await newPerson());
    kith.clock.advance(2 * MINUTE);
    await expect(redeem(proof)).rejects.toMatchObject({ code: 'INVALID_TOKEN' });
  });
});

const ENDINGS: Record<string, (person: Person) => Promise<unknown>> = {
  'a sign-out': (person) => person.run(SignOutDocument, {}),
  'a revocation': (person) => person.run(RevokeSessionDocument, { id: sessionOf(person) }),
  'a ban': ({ id }) =>
    moderator.run(RestrictUserDocument, { userId: id, kind: 'BAN', reason: 'x' }),
  erasure: (person) => person.run(DeleteAccountDocument),
  'a new password': (person) => person.run(ChangePasswordDocument, { newPassword: PASSWORD }),
  async 'a reset'({ email }) {
    await kith.client().run(RequestPasswordResetDocument, { identifier: email });
    const input = {
      token: tokenIn(await kith.mail.next(email, /type=reset/)),
      newPassword: PASSWORD,
    };
    await kith.client().run(ResetPasswordDocument, { input });
  },
  async 'a revert link'(person) {
    const { changeEmail, revert, linkTo } = emailChangesAt(kith);
    await changeEmail(person);
    await revert(await linkTo(person.email));
  },
  async 'a reused refresh token'(person) {
    const stolen = person.refreshToken;
    await person.refresh();
    kith.clock.advance(MINUTE);
    person.refreshToken = stolen;
    await expect(person.refresh()).rejects.toMatchObject({ code: 'INVALID_TOKEN' });
  },
};

test.each(Object.keys(ENDINGS))(
  "%s at Kith ends the app's session and its tickets",
  async (name) => {
    const person = await newPerson();
    const inApp = await handOver(person);
    const waiting = await ticketFor(person);

    await ENDINGS[name](person);

    expect(await isSignedIn(inApp)).toBe(false);
    await expect(inApp.refresh()).rejects.toMatchObject({ code: 'INVALID_TOKEN' });
    await expect(redeem(waiting)).rejects.toMatchObject({ code: 'INVALID_TOKEN' });
  },
);

test("a sign-out in one app ends that browser's sessions, and no other's", async () => {
  const person = await kith.signUp();
  const [first, second] = [await handOver(person), await handOver(person)];
  const elsewhere = await kith.signIn(person.email);
  const elsewhereInApp = await handOver(elsewhere);

  await kith.client().run(SignOutDocument, { refreshToken: first.refreshToken });

  expect(await whoIsIn(person, first, second)).toEqual([false, false, false]);
  expect(await whoIsIn(elsewhere, elsewhereInApp)).toEqual([true, true]);
});

test("revoking an app's session ends it alone", async () => {
  const person = await newPerson();
  const inApp = await handOver(person);
  await person.run(RevokeSessionDocument, { id: sessionOf(inApp) });
  expect(await whoIsIn(person, inApp)).toEqual([true, false]);
});

test('signing in again keeps the app signed in, and linked', async () => {
  const person = await kith.signUp();
  const inApp = await handOver(person);
  const credentials = { identifier: person.email, password: PASSWORD };
  const { signInWithPassword } = await person.run(SignInWithPasswordDocument, credentials);
  const again = new Person(kith.url, signInWithPassword);
  await again.run(RevokeSessionDocument, { id: sessionOf(person) });
  expect(await whoIsIn(person, again, inApp)).toEqual([false, true, true]);

  await again.run(SignOutDocument, {});

  expect(await isSignedIn(inApp)).toBe(false);
});

test("another user's sign-in ends a session only if it takes that session's cookie", async () => {
  const [person, other] = [await newPerson(), await kith.signUp()];
  const inApp = await handOver(person);
  const signInWith = (headers: Record<string, string>) =>
    new Client(kith.url, person.token, headers).run(SignInWithPasswordDocument, {
      identifier: other.email,
      password: PASSWORD,
    });
  const cookie = `kith_refresh=${person.refreshToken}`;

  await signInWith({ cookie });
  await signInWith({ 'kith-refresh': 'cookie' });
  expect(await whoIsIn(person, inApp)).toEqual([true, true]);

  await signInWith({ 'kith-refresh': 'cookie', cookie });
  expect(await whoIsIn(person, inApp)).toEqual([false, false]);
});

test("a thief's hand-over is found out at the owner's next refresh, however often it was made", async () => {
  const owner = await kith.signUp();
  const elsewhere = await kith.signIn(owner.email);
  const ownersCookie = owner.refreshToken;
  let stolen!: Person;
  for (let count = 0; count < 105; count++) stolen = await handOver(owner);
  expect((await owner.run(MyAppsDocument)).me!.sessions).toHaveLength(6);

  kith.clock.advance(MINUTE);
  owner.refreshToken = ownersCookie;
  await expect(owner.refresh()).rejects.toMatchObject({ code: 'INVALID_TOKEN' });

  expect(await whoIsIn(stolen, elsewhere)).toEqual([false, true]);
});

test("an app's long-replaced token signs out its own session alone", async () => {
  const person = await newPerson();
  const inApp = await handOver(person);
  const old = inApp.refreshToken;
  await inApp.refresh();
  kith.clock.advance(MINUTE);

  await kith.client().run(SignOutDocument, { refreshToken: old });

  expect(await whoIsIn(person, inApp)).toEqual([true, false]);
});

test("a ticket's session replaces the caller's", async () => {
  const person = await newPerson();
  const before = await handOver(person);
  const { signInWithTicket } = await before.run(SignInWithTicketDocument, await ticketFor(person));
  const after = new Person(kith.url, signInWithTicket);
  expect(await whoIsIn(person, before, after)).toEqual([true, false, true]);
});

test('no ticket that races a sign-out leaves a session', async () => {
  for (let round = 0; round < 10; round++) {
    const person = await newPerson();
    const proofs = await Promise.all(times(4, () => ticketFor(person)));
    const redemptions = proofs.map((proof) => redeem(proof).catch((error) => error.code));
    // Each round lets the sign-out fall at another point.
    await Promise.all(redemptions.slice(0, round % 3));
    await person.run(SignOutDocument, {});

    for (const outcome of await Promise.all(redemptions)) {
      if (outcome instanceof Person) expect(await isSignedIn(outcome)).toBe(false);
      else expect(outcome).toBe('INVALID_TOKEN');
    }
  }
});

test('a ticket is refused between the two steps of a sign-out, and leaves no session', async () => {
  const person = await newPerson();
  const proof = await ticketFor(person);
  const { _id: userId } = (await kith.db.collection('users').findOne({ email: person.email }))!;
  await kith.db.collection('sessions').updateOne({ userId }, { $unset: { refreshTokenHash: 1 } });

  await expect(redeem(proof)).rejects.toMatchObject({ code: 'INVALID_TOKEN' });

  expect((await person.run(MyAppsDocument)).me!.sessions).toMatchObject([{ app: null }]);
});
