import { mongo } from 'mongoose';
import { describe, expect, test, vi } from 'vitest';
import { accountsIn, emptyKith, runImport } from '../features/transfer/import-support.js';
import {
  ActivateReferralDocument,
  ExportMyDataDocument,
  LeaderboardDocument,
  LiftBarDocument,
  MyReferralsDocument,
  PublicUserDocument,
  PurgeUserDocument,
  ReferralSignupDocument,
  RegisterDocument,
  RestrictUserDocument,
  UpdateProfileDocument,
} from '../generated/operations.js';
import { addPasskey } from '../support/authenticator.js';
import { runKith, spawnKith } from '../support/cli.js';
import { Client } from '../support/client.js';
import { askForCode, useCode } from '../support/codes.js';
import { emailChangesAt } from '../support/email-change.js';
import { post } from '../support/http.js';
import { kithForFile, kithForTest, type TestKith } from '../support/kith.js';
import { newEmail, Person, signUp } from '../support/person.js';
import { award, change, ledgerOf, pointsOf } from '../support/points.js';
import { blankArguments, everyFieldOf, operationFor, rootFields } from '../support/schema.js';
import { admin } from '../support/staff.js';
import { EvmWallet, link, signInProof, signInWithWallet, walletsOf } from '../support/wallets.js';

// Some tests start processes.
vi.setConfig({ testTimeout: 180_000 });

const DISABLED_FEATURES = 'wallets,referrals,points';
const kith = await kithForFile({ TON_CONNECT_ICON_URL: 'https://example.com/icon.png' });
const off = await kith.addInstance({ DISABLED_FEATURES });
/** For the helpers that take a whole Kith. */
const atOff: TestKith = Object.assign(Object.create(kith), { url: off.url });
const boss = await admin(kith);

const newPerson = (referralCode?: string) => kith.signUp({ password: null, referralCode });
const bearer = ({ token }: Client) => ({ authorization: `Bearer ${token}` });
const referralsOf = async (person: Client) => (await person.run(MyReferralsDocument)).me!;

/** Referred, and with a referral, points and a wallet that signs in. */
async function veteran() {
  const person = await newPerson(boss.referralCode);
  const wallet = new EvmWallet();
  await newPerson(person.referralCode);
  await award(boss, change(person, 600));
  await link(person, await wallet.prove(person), true);
  return { person, wallet };
}

describe('with all three off', () => {
  test.for([
    ['createWalletChallenge', 'METHOD_DISABLED'],
    ['signInWithWallet', 'METHOD_DISABLED'],
    ['linkWallet', 'UNAUTHENTICATED'],
    ['unlinkWallet', 'UNAUTHENTICATED'],
    ['unlinkUserWallet', 'UNAUTHENTICATED'],
    ['activateReferral', 'UNAUTHENTICATED'],
    ['awardPoints', 'UNAUTHENTICATED'],
    ['spendPoints', 'UNAUTHENTICATED'],
    ['leaderboard', 'METHOD_DISABLED'],
  ])('%s is refused, and a visitor gets %s', async ([name, ofVisitor]) => {
    const field = rootFields.find((it) => it.name === name)!;
    const call = operationFor(field, blankArguments(field));

    const replies = [await post(off.url, call, bearer(boss)), await post(off.url, call)];

    const codes = replies.map(({ errors }) => errors[0].extensions.code);
    expect(codes).toEqual(['METHOD_DISABLED', ofVisitor]);
  });

  test('the feed of referrals is refused', async () => {
    const feed = await boss.at(off).subscribe(ReferralSignupDocument);

    await expect.poll(() => feed.error).toMatchObject({ code: 'METHOD_DISABLED' });
  });

  test('every field of a user answers, and all is back once they are on', async () => {
    const { person } = await veteran();
    const query = `{ me ${everyFieldOf('User')} }`;

    const whileOff = await post(off.url, { query }, bearer(person));

    const emptyPage = { nodes: [], edges: [], pageInfo: { hasNextPage: false, endCursor: null } };
    expect(whileOff.errors).toBeUndefined();
    expect(whileOff.data.me).toMatchObject({
      wallets: [],
      referredBy: null,
      referrals: emptyPage,
      pointTransactions: emptyPage,
      referralCode: person.referralCode,
      referralStats: { totalReferrals: 1 },
      points: { total: 600, level: 2 },
    });
    expect((await post(kith.url, { query }, bearer(person))).data.me).toMatchObject({
      wallets: [{ allowsSignIn: true }],
      referredBy: { id: boss.id },
      referrals: { nodes: [{}] },
      pointTransactions: { nodes: [{ amount: 600 }] },
    });
  });

  test('the settings and routes offer none of them', async () => {
    const query = '{ settings { signInMethods tonConnectEnabled levels { name } } }';

    expect((await post(off.url, { query })).data.settings).toEqual({
      signInMethods: ['password', 'code', 'link', 'passkey', 'provider'],
      tonConnectEnabled: false,
      levels: [],
    });
    expect((await fetch(`${off.url}/tonconnect-manifest.json`)).status).toBe(404);
    const { headers } = await fetch(`${off.url}/r/${boss.referralCode}`, { redirect: 'manual' });
    expect(new URL(headers.get('location')!).search).toBe('');
  });

  test('public profiles still work', async () => {
    const person = await newPerson();
    const input = { username: 'still_here', profile: { isPublic: true } };
    await person.run(UpdateProfileDocument, { input });

    const { publicUser } = await new Client(off.url).run(PublicUserDocument, input);

    expect(publicUser).toMatchObject({ id: person.id });
  });

  test('exportMyData, kith export and kith import still carry the data', async () => {
    const { person, wallet } = await veteran();

    const { exportMyData } = await person.at(off).run(ExportMyDataDocument);
    const { stdout } = await runKith(['export'], { ...kith.environment, DISABLED_FEATURES });
    const other = await emptyKith({ DISABLED_FEATURES });
    await runImport(other, stdout);

    expect(exportMyData).toMatchObject({
      wallets: [{ address: wallet.address }],
      referrals: [{ signedUpAs: { email: person.email } }],
      pointtransactions: [{ amount: 600 }],
    });
    const local = ['idempotencyKey', 'argumentsHash'];
    const { wallets, referrals, pointtransactions } = await accountsIn(kith, local);
    expect(await accountsIn(other, local)).toMatchObject({ wallets, referrals, pointtransactions });
  });
});

describe('without wallets', () => {
  test('a wallet does not count as the last way in', async () => {
    const SIGN_IN_METHODS = 'passkey,wallet';
    const { person } = await veteran();
    const { passkey } = await addPasskey(person);
    const remove = async (overrides: object) => {
      const { url } = await kith.addInstance({ SIGN_IN_METHODS, ...overrides });
      const query = `mutation { removePasskey(id: "${passkey.id}") { id } }`;
      return (await post(url, { query }, bearer(person))).errors?.[0].extensions.code;
    };

    expect(await remove({ DISABLED_FEATURES })).toBe('LAST_SIGN_IN_METHOD');
    expect(await remove({})).toBeUndefined();
  });

  test("an unverified email does not open the account of a wallet's owner", async () => {
    const { person, wallet } = await veteran();
    const _id = new mongo.ObjectId(person.id);
    await kith.db.collection('users').updateOne({ _id }, { $unset: { emailVerifiedAt: true } });

    const stranger = await useCode(atOff, person.email, await askForCode(atOff, person.email));

    expect(new Person(off.url, stranger).id).not.toBe(person.id);
    const visitor = kith.client();
    expect(await signInWithWallet(visitor, await signInProof(visitor, wallet))).toMatchObject({
      user: { id: person.id },
    });
  });

  test("a revert link still removes a thief's wallet", async () => {
    const { changeEmail, linkTo, revert } = emailChangesAt(atOff);
    const person = await newPerson();
    await changeEmail(person);
    await link(person, await new EvmWallet().prove(person), true);
    expect(await walletsOf(person)).toHaveLength(1);

    await revert(await linkTo(person.email));

    const userId = new mongo.ObjectId(person.id);
    expect(await kith.db.collection('wallets').countDocuments({ userId })).toBe(0);
  });

  test("erasing a banned user still removes and bars the user's wallet", async () => {
    const { person, wallet } = await veteran();
    const [staff, userId, { address }] = [boss.at(off), person.id, wallet];

    await staff.run(RestrictUserDocument, { userId, kind: 'BAN', reason: 'Fraud' });
    await staff.run(PurgeUserDocument, { userId });

    expect(await kith.db.collection('wallets').countDocuments({ address })).toBe(0);
    expect(await staff.run(LiftBarDocument, { kind: 'WALLET', identifier: address })).toEqual({
      liftBar: true,
    });
  });

  test('wallet is as if it were not in SIGN_IN_METHODS', async () => {
    const start = (SIGN_IN_METHODS: string) =>
      kith.addInstance({ SIGN_IN_METHODS, DISABLED_FEATURES });

    await expect(start('wallet')).rejects.toThrow(/DISABLED_FEATURES .* SIGN_IN_METHODS/);
    const visitor = new Client((await start('provider,wallet')).url);
    await expect(
      visitor.run(RegisterDocument, { input: { email: newEmail() } }),
    ).rejects.toMatchObject({ code: 'METHOD_DISABLED' });
  });
});

test('without referrals a code is ignored, and points work', async () => {
  const instance = await kith.addInstance({ DISABLED_FEATURES: 'referrals' });
  const referrer = await newPerson();
  const { referralCode } = referrer;

  await signUp(instance.url, kith.mail, { password: null, referralCode });
  await award(boss.at(instance), change(referrer, 9000));

  expect(await referralsOf(referrer)).toMatchObject({
    referralStats: { totalReferrals: 0 },
    referrals: { nodes: [] },
  });
  const { leaderboard } = await referrer.at(instance).run(LeaderboardDocument);
  expect(leaderboard[0]).toMatchObject({ points: 9000 });
});

test('without points a referral is counted and activated, and never paid', async () => {
  const instance = await kith.addInstance({ DISABLED_FEATURES: 'points' });
  const referrer = await newPerson();
  const { referralCode } = referrer;
  const { id: userId } = await signUp(instance.url, kith.mail, { password: null, referralCode });

  await boss.at(instance).run(ActivateReferralDocument, { userId });
  await boss.run(ActivateReferralDocument, { userId });

  expect(await referralsOf(referrer.at(instance))).toMatchObject({
    referralStats: { totalReferrals: 1, activeReferrals: 1, totalEarned: 0 },
    referrals: { nodes: [{ activatedAt: expect.any(String) }] },
  });
  expect(await pointsOf(referrer)).toMatchObject({ total: 0 });
  expect(await ledgerOf(referrer)).toEqual([]);
});

test('a referral that a crash left uncounted waits until referrals are on', async () => {
  const own = await kithForTest({ DISABLED_FEATURES });
  const referrer = await own.signUp({ password: null });
  const referrals = own.db.collection('referrals');
  const [referrerId, userId] = [new mongo.ObjectId(referrer.id), new mongo.ObjectId()];
  await referrals.insertOne({ referrerId, userId, isUncounted: true, createdAt: new Date() });

  // An instance sweeps as it starts, and finishes that before it stops.
  await own.restart();
  await own.stopInstances();
  expect(await referrals.findOne()).toMatchObject({ isUncounted: true });

  await own.restart({ DISABLED_FEATURES: undefined });
  await expect.poll(() => referrals.findOne()).toMatchObject({ sequence: 1 });
});

test.for([
  ['referrals', { referrals: 0, pointtransactions: 5 }],
  ['points', { referrals: 8, pointtransactions: 0 }],
] as const)('kith dev --seed adds no %s while they are off', async ([feature, counts]) => {
  const { environment, db } = await emptyKith({ DISABLED_FEATURES: feature, LOG_LEVEL: 'warn' });

  const dev = spawnKith(['dev', '--seed'], environment);
  await dev.printed(/Added 12 invented people/);

  for (const [name, count] of Object.entries(counts))
    expect(await db.collection(name).countDocuments()).toBe(count);
});
