import { decodeJwt } from 'jose';
import { describe, expect, test } from 'vitest';
import { DAY, HOUR } from '../../../src/platform/time.js';
import {
  AccountEventDocument,
  ApiKeysDocument,
  AuditLogDocument,
  CreateApiKeyDocument,
  MeDocument,
  MyActivityDocument,
  RevokeApiKeyDocument,
  RolesDocument,
  SignOutDocument,
  UpdateProfileDocument,
} from '../../generated/operations.js';
import { Client, times } from '../../support/client.js';
import { post } from '../../support/http.js';
import { kithForFile } from '../../support/kith.js';
import { signIn } from '../../support/person.js';
import { everyFieldOf } from '../../support/schema.js';
import { admin, apiKey, staff } from '../../support/staff.js';
import { enrolTotp } from '../../support/totp.js';

const kith = await kithForFile();

describe('an API key', () => {
  test('acts with its permissions and as no user, is stored hashed, and stops when revoked', async () => {
    const boss = await admin(kith);
    const { secret, apiKey } = (
      await boss.run(CreateApiKeyDocument, { name: 'Shop', permissions: ['MANAGE_USERS'] })
    ).createApiKey;
    const backEnd = new Client(kith.url, secret);

    expect((await backEnd.run(RolesDocument)).roles).toHaveLength(6);
    expect((await backEnd.run(MeDocument)).me).toBeNull();
    expect((await boss.run(ApiKeysDocument)).apiKeys[0]).toMatchObject({
      permissions: ['manage_users'],
      lastUsedAt: expect.any(String),
    });
    expect(await kith.dump()).not.toContain(secret.slice(5));

    await boss.run(RevokeApiKeyDocument, { id: apiKey.id });
    await expect(backEnd.run(RolesDocument)).rejects.toMatchObject({ code: 'UNAUTHENTICATED' });
  });

  test('expires', async () => {
    const expiresAt = new Date(kith.clock.now().getTime() + HOUR).toISOString();
    const { createApiKey } = await (
      await admin(kith)
    ).run(CreateApiKeyDocument, { name: 'Brief', permissions: ['view_users'], expiresAt });
    kith.clock.advance(HOUR);
    await expect(
      new Client(kith.url, createApiKey.secret).run(RolesDocument),
    ).rejects.toMatchObject({ code: 'UNAUTHENTICATED' });
  });

  test('is neither made nor revoked by someone who holds less', async () => {
    const operator = await staff(kith, ['manage_system']);
    await apiKey(kith, ['manage_users']);
    const [{ id }] = (await operator.run(ApiKeysDocument)).apiKeys;

    await expect(
      operator.run(CreateApiKeyDocument, { name: 'More', permissions: ['view_users'] }),
    ).rejects.toMatchObject({ code: 'FORBIDDEN' });
    await expect(operator.run(RevokeApiKeyDocument, { id })).rejects.toMatchObject({
      code: 'FORBIDDEN',
    });
  });
});

test('a role that inherits one of MFA_REQUIRED_ROLES grants nothing until the session has two factors', async () => {
  const { url } = await kith.addInstance({ MFA_REQUIRED_ROLES: 'resolver' });
  const person = await signIn(url, (await admin(kith)).email);

  expect(decodeJwt(person.token!)).toMatchObject({ roles: ['USER'], permissions: [] });
  await expect(person.run(RolesDocument)).rejects.toMatchObject({ code: 'MFA_REQUIRED' });

  await enrolTotp(kith, person);
  const { roles } = await person.run(RolesDocument);
  expect(roles.filter((role) => role.mfaRequired).map((role) => role.name)).toEqual([
    'ADMIN',
    'RESOLVER',
  ]);
});

test("accountEvent tells a user of their own account's changes, in order, and nobody else", async () => {
  const [person, bystander] = [await kith.signUp(), await kith.signUp()];
  const [feed, bystanderFeed] = [
    await person.subscribe(AccountEventDocument),
    await bystander.subscribe(AccountEventDocument),
  ];

  const phone = await kith.signIn(person.email);
  await phone.run(UpdateProfileDocument, { input: { firstName: 'Ada' } });
  await phone.run(SignOutDocument);

  // A sign-up's own event can still be on its way when the subscription starts.
  const typesIn = ({ events }: typeof feed) =>
    events.map(({ accountEvent }) => accountEvent.type).join(' ');
  await expect
    .poll(() => typesIn(feed))
    .toMatch(/^(SIGNED_IN ){1,2}PROFILE_UPDATED SESSION_REVOKED$/);
  expect(feed.events.at(-2)!.accountEvent.user.firstName).toBe('Ada');
  expect(typesIn(bystanderFeed)).toMatch(/^(SIGNED_IN)?$/);
});

describe('the audit log', () => {
  test('is filtered and paged, newest first, and a user sees their own part', async () => {
    const [auditor, person] = [await apiKey(kith, ['view_reports']), await kith.signUp()];
    await kith.signIn(person.email, 'wrong').catch(() => undefined);
    const read = async (variables: object) =>
      (await auditor.run(AuditLogDocument, { userId: person.id, ...variables })).auditLog;

    const first = await read({ first: 2 });
    const rest = await read({ after: first.pageInfo.endCursor });

    const entries = [...first.nodes, ...rest.nodes];
    expect(entries.map(({ type }) => type)).toEqual([
      'sign_in.failed',
      'sign_in.succeeded',
      'account.created',
    ]);
    expect([first.pageInfo.hasNextPage, rest.pageInfo.hasNextPage]).toEqual([true, false]);
    expect((await read({ type: 'sign_in.failed' })).nodes).toMatchObject([
      { ipAddress: '127.0.0.1' },
    ]);
    expect((await person.run(MyActivityDocument)).me!.activity.nodes).toEqual(entries);
    for (const [field, value] of Object.entries({
      type: 'nothing',
      after: 'nowhere',
      first: 101,
    })) {
      await expect(read({ [field]: value })).rejects.toMatchObject({
        code: 'BAD_USER_INPUT',
        field,
      });
    }
  });

  test('forgets what is older than AUDIT_RETENTION', async () => {
    kith.clock.advance(2 * DAY);
    await kith.signUp();
    await kith.addInstance({ AUDIT_RETENTION: '1d' });
    await expect.poll(() => kith.db.collection('auditevents').countDocuments()).toBe(2);
  });
});

test('a page of 100 users with all their relations costs as many queries as a page of 5', async () => {
  await kith.restart();
  const backEnd = await apiKey(kith, ['view_users']);
  const { referralCode } = await kith.signUp();
  for (let round = 0; round < 5; round++) {
    const people = await Promise.all(
      times(10, () => kith.signUp({ password: null, referralCode })),
    );
    await Promise.all(
      people.map((person) => kith.signUp({ password: null, referralCode: person.referralCode })),
    );
  }
  // The smaller page needs a referrer in it too.
  await kith.signUp({ referralCode: (await kith.signUp({ referralCode })).referralCode });

  async function queriesFor(first: number) {
    const query = `{ users(first: ${first}) { nodes ${everyFieldOf('User', ['edges'])} } }`;
    await kith.db.command({ profile: 2 });
    const { data, errors } = await post(
      kith.url,
      { query },
      { authorization: `Bearer ${backEnd.token}` },
    );
    await kith.db.command({ profile: 0 });
    const profile = kith.db.collection('system.profile');
    // Not the sweeps and polls that run beside the request.
    const count = await profile.countDocuments({
      ns: { $not: /\.(outbox|failedmessages|events|apikeys|erasures|signouts)$/ },
      'command.query.isUncounted': { $exists: false },
      'command.profile': { $exists: false },
    });
    await profile.drop();
    expect([errors, data.users.nodes.length]).toEqual([undefined, first]);
    return count;
  }

  // Which reads share a batch depends on the order of the database's replies, so the count wavers.
  const [few, many] = [await queriesFor(5), await queriesFor(100)];
  expect(few).toBeGreaterThan(10);
  expect(Math.abs(many - few)).toBeLessThanOrEqual(2);
});
