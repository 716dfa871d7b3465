import { afterAll, describe, expect, test } from 'vitest';
import { CURRENT_FORMAT } from '../../src/platform/database/format.js';
import {
  AwardPointsDocument,
  ReferralSignupDocument,
  RefreshSessionDocument,
  UsersDocument,
  VerifyEmailCodeDocument,
  type SignInOutcomeFragment,
} from '../generated/operations.js';
import { passkeyProof, presentPasskey } from '../support/authenticator.js';
import { Client } from '../support/client.js';
import { post } from '../support/http.js';
import { prepareKith } from '../support/kith.js';
import { Person } from '../support/person.js';
import { present, providersForFile } from '../support/providers/index.js';
import { everyFieldOf } from '../support/schema.js';
import { beginMfa, completeMfa, mfaTokenOf, TotpApp } from '../support/totp.js';
import { signInProof, signInWithWallet } from '../support/wallets.js';
import { keptEvmWallet, keptPasskey, keptTonWallet } from './devices.js';
import { FORMATS, loadDatabase, readJson } from './fixture.js';

/** Dates have moved, and links name this run's port. */
function comparable(json: unknown) {
  const text = JSON.stringify(json)
    .replace(/\d{4}-\d\d-\d\dT[\d:.]+Z/g, 'a date')
    .replace(/"(cursor|endCursor)":"[^"]+"/g, '"$1":"a cursor"')
    .replace(/localhost:\d+/g, 'localhost');
  return JSON.parse(text);
}

// If a change fails here, it needs a migration. The fixtures stay as they are.
describe.for(FORMATS)('a database of format %i', async (format) => {
  const credentials = readJson(format, 'credentials');
  const user = readJson(format, 'user');

  // Nothing stored holds PUBLIC_URL's port: a passkey is bound to the host name alone.
  const kith = await prepareKith({ KITH_SECRET: credentials.KITH_SECRET });
  afterAll(() => kith.stop());
  const { google, environment } = await providersForFile(kith.clock);
  Object.assign(kith.environment, environment);
  await loadDatabase(format, kith.db);
  await kith.restart();

  const recoveryCodes: string[] = credentials.recoveryCodes;
  const backEnd = new Client(kith.url, credentials.apiKey);

  const withRecoveryCode = (outcome: SignInOutcomeFragment) =>
    completeMfa(kith, mfaTokenOf(outcome), recoveryCodes.pop()!);

  async function byPasskey() {
    const { userHandle } = credentials.passkey;
    const proof = await passkeyProof(kith, keptPasskey(kith.url, credentials.passkey), {
      userHandle,
    });
    return new Person(kith.url, await presentPasskey(kith, proof));
  }

  // A later format's own fixture answers for the collections that it adds.
  test.runIf(format === CURRENT_FORMAT)('has records of every kind that lasts', async () => {
    const { collections } = readJson(format, 'database');
    const empty = [];
    for (const collection of await kith.db.collections()) {
      const expires = (await collection.indexes()).some((index) => 'expireAfterSeconds' in index);
      const { collectionName } = collection;
      if (!expires && !collections[collectionName]?.documents.length) empty.push(collectionName);
    }
    // Devices are newer than the fixture. The rest hold notes of work under way, which clears them.
    expect(empty.sort()).toEqual([
      'erasures',
      'impersonations',
      'importsessions',
      'knowndevices',
      'signouts',
    ]);
  });

  // Before any sign-in adds to what it reads.
  test('refreshes its session, and shows every field of the user as it did then', async () => {
    const { refreshToken } = credentials;
    const { refreshSession } = await kith.client().run(RefreshSessionDocument, { refreshToken });
    const { data, errors } = await post(
      kith.url,
      { query: `{ me ${everyFieldOf('User')} }` },
      { authorization: `Bearer ${refreshSession.tokens.accessToken}` },
    );
    expect(errors).toBeUndefined();
    expect(comparable(data.me)).toMatchObject(comparable(user));
  });

  test('signs in by password and TOTP', async () => {
    const code = new TotpApp(credentials.totpSecret, kith.clock);
    // In the minute after the fixture is written, the current step is spent.
    kith.clock.advance(60_000);
    const mfaToken = await beginMfa(kith, user.email, credentials.password);
    expect((await completeMfa(kith, mfaToken, code.nextCode())).id).toBe(user.id);
  });

  test('signs in by username, password and recovery code', async () => {
    const mfaToken = await beginMfa(kith, user.username, credentials.password);
    expect((await completeMfa(kith, mfaToken, recoveryCodes.pop()!)).id).toBe(user.id);
  });

  test('signs in by passkey', async () => {
    expect((await byPasskey()).id).toBe(user.id);
  });

  test.for([
    { chain: 'EVM', keptWallet: keptEvmWallet },
    { chain: 'TON', keptWallet: keptTonWallet },
  ])('signs in by $chain wallet', async ({ keptWallet }) => {
    const proof = await signInProof(kith.client(), keptWallet(credentials.walletSeed));
    expect((await withRecoveryCode(await signInWithWallet(kith.client(), proof))).id).toBe(user.id);
  });

  test('signs in by provider', async () => {
    const input = await google.input({ sub: credentials.googleSubject });
    expect((await withRecoveryCode(await present(kith, input))).id).toBe(user.id);
  });

  test('takes its API key, and carries on the ledger', async () => {
    const input = { userId: user.id, amount: 1, reason: 'Upgrade', idempotencyKey: 'upgrade' };
    const { awardPoints } = await backEnd.run(AwardPointsDocument, { input });
    expect(awardPoints.balance).toBe(user.points.available + 1);
  });

  test('finds its user by a search', async () => {
    for (const search of [user.fullName, user.username, user.email.slice(0, 8)]) {
      const { users } = await backEnd.run(UsersDocument, { filter: { search } });
      expect(users.nodes.map(({ id }) => id)).toContain(user.id);
    }
  });

  test('replays its referrals, and carries on with new ones', async () => {
    const feed = await (await byPasskey()).subscribe(ReferralSignupDocument, { after: 0 });
    const { id } = await kith.signUp({ referralCode: user.referralCode });
    await expect
      .poll(() => feed.events.map(({ referralSignup }) => referralSignup.userId))
      .toEqual([...credentials.referredIds, id]);
  });

  test('finishes a registration that was under way', async () => {
    const input = credentials.registration;
    const { verifyEmailCode } = await kith.client().run(VerifyEmailCodeDocument, { input });
    expect(verifyEmailCode.user.email).toBe(input.email);
  });

  test("keeps an erased account's ban", async () => {
    await expect(kith.signUp({ email: credentials.bannedEmail })).rejects.toMatchObject({
      code: 'ACCOUNT_BANNED',
    });
  });
});
