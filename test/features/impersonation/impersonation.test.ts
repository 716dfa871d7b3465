import { Types } from 'mongoose';
import { describe, expect, test } from 'vitest';
import { KITH_PERMISSIONS } from '../../../src/core/access/roles.js';
import { MOST_LIVE_SESSIONS } from '../../../src/core/sessions/session.js';
import { MINUTE } from '../../../src/platform/time.js';
import {
  AuditLogDocument,
  ExportMyDataDocument,
  ImpersonatedEditsDocument,
  ImpersonatedViewDocument,
  MeDocument,
  PurgeUserDocument,
  RestrictUserDocument,
  SignOutDocument,
  UpdateProfileDocument,
  UserByIdDocument,
} from '../../generated/operations.js';
import { Client, times } from '../../support/client.js';
import { isSignedIn } from '../../support/hand-over.js';
import { post } from '../../support/http.js';
import { impersonate, personWith } from '../../support/impersonation.js';
import { kithForFile } from '../../support/kith.js';
import { newEmail } from '../../support/person.js';
import { blankArguments, operationFor, rootFields } from '../../support/schema.js';
import { apiKey } from '../../support/staff.js';

const kith = await kithForFile({ IMPERSONATION: 'on' });

const newUser = (fields?: object) => personWith(kith, fields);
const newStaff = () => newUser({ directPermissions: ['manage_users'] });
const newAdmin = () => newUser({ assignedRoles: ['ADMIN'] });
const viewOf = async (client: Client) => (await client.run(ImpersonatedViewDocument)).me!;
const bearer = ({ token }: Client) => ({ authorization: `Bearer ${token}` });
const FORBIDDEN = { code: 'FORBIDDEN' };

describe('starting', () => {
  test('gives a token of 30 minutes that names the staff member, and nothing to refresh it', async () => {
    const [staff, user] = await Promise.all([newStaff(), newUser()]);
    const inBrowser = new Client(kith.url, staff.token, { 'kith-refresh': 'cookie' });

    const acting = await impersonate(inBrowser, user);

    expect(acting.claims).toMatchObject({ sub: user.id, act: { sub: staff.id }, auth_time: 0 });
    expect(acting.claims.exp! - acting.claims.iat!).toBeLessThanOrEqual(30 * 60);
    expect(acting.claims.exp! - acting.claims.iat!).toBeGreaterThan(29 * 60);
    expect(acting.tokens.refreshToken).toBeNull();
    expect(inBrowser.replyHeaders.get('set-cookie')).toBeNull();
    expect((await acting.run(MeDocument)).me!.id).toBe(user.id);
    await staff.refresh();
  });

  test('is refused to an API key, without a reason, and for oneself or a higher rank', async () => {
    const [staff, user, admin] = await Promise.all([newStaff(), newUser(), newAdmin()]);
    const ofUserId = { ...FORBIDDEN, field: 'userId' };

    const key = await apiKey(kith, ['manage_users']);
    await expect(impersonate(key, user)).rejects.toMatchObject(FORBIDDEN);
    await expect(impersonate(user, staff)).rejects.toMatchObject(FORBIDDEN);
    await expect(impersonate(staff, staff)).rejects.toMatchObject(ofUserId);
    await expect(impersonate(staff, admin)).rejects.toMatchObject(ofUserId);
    for (const reason of [' \u200b', 'x'.repeat(5000)])
      await expect(impersonate(staff, user, reason)).rejects.toMatchObject({ field: 'reason' });
    expect((await viewOf(user)).sessions).toHaveLength(1);
  });

  test('is refused for a user who is barred, erased or unknown', async () => {
    const [staff, user] = await Promise.all([newStaff(), newUser()]);
    for (const kind of ['LOCK', 'SUSPEND', 'BAN'] as const) {
      const barred = await newUser();
      await staff.run(RestrictUserDocument, { userId: barred.id, kind, reason: 'Spam' });
      await expect(impersonate(staff, barred)).rejects.toMatchObject(FORBIDDEN);
    }
    await staff.run(PurgeUserDocument, { userId: user.id });
    for (const id of [user.id, '0'.repeat(24)])
      await expect(impersonate(staff, { id })).rejects.toMatchObject({ code: 'NOT_FOUND' });
  });

  test('needs a fresh session', async () => {
    const [staff, user] = await Promise.all([newStaff(), newUser()]);
    kith.clock.advance(16 * MINUTE);
    await staff.refresh();

    await expect(impersonate(staff, user)).rejects.toMatchObject({
      code: 'REAUTHENTICATION_REQUIRED',
    });
  });

  test('is no sign-in of the user', async () => {
    const [staff, user] = await Promise.all([newStaff(), newUser()]);
    const { loginCount, lastLoginAt, lastActiveAt } = await viewOf(user);
    kith.clock.advance(6 * MINUTE);
    await kith.outboxDrained();
    const queued = await kith.db.collection('events').countDocuments({ type: 'SIGNED_IN' });

    const view = await viewOf(await impersonate(staff, user));

    expect(view).toMatchObject({ loginCount, lastLoginAt, lastActiveAt });
    expect(view.activity.nodes[0].type).toBe('impersonation.started');
    expect(await kith.db.collection('events').countDocuments({ type: 'SIGNED_IN' })).toBe(queued);
    expect(await kith.db.collection('outbox').countDocuments()).toBe(0);
  });

  test("takes the place of none of the user's sessions", async () => {
    const [staff, user] = await Promise.all([newStaff(), kith.signUp()]);
    const sessions = kith.db.collection('sessions');
    const first = await sessions.findOne({ userId: new Types.ObjectId(user.id) });
    const lastUsedAt = kith.clock.now();
    await sessions.insertMany(
      times(MOST_LIVE_SESSIONS - 2, () => ({ ...first, _id: new Types.ObjectId(), lastUsedAt })),
    );

    const acting = await impersonate(staff, user);
    await kith.signIn(user.email);

    expect((await viewOf(acting)).sessions).toHaveLength(MOST_LIVE_SESSIONS + 1);
    expect(await isSignedIn(user)).toBe(true);
  });
});

describe('an impersonator', () => {
  /** All else is refused. An operation that is added later has to be put here to be let in. */
  const OPEN =
    `me settings publicUser publicUsers leaderboard redirectProviders tokenIssuer returnUrl isReferralCodeValid
    myAccess updateProfile signOut`.split(/\s+/);

  test('is refused every operation of the schema but the few that are open to her', async () => {
    const [staff, admin] = await Promise.all([newAdmin(), newAdmin()]);
    const acting = await impersonate(staff, admin);
    const fields = rootFields.filter(({ operation }) => operation !== 'subscription');
    const last = ({ name }: { name: string }) => Number(name === 'signOut');

    const letIn: string[] = [];
    for (const field of fields.toSorted((one, other) => last(one) - last(other))) {
      const body = operationFor(field, blankArguments(field));
      const { errors } = await post(kith.url, body, bearer(acting));
      if (errors?.[0].extensions.code !== 'FORBIDDEN') letIn.push(field.name);
    }

    expect(letIn.sort()).toEqual(OPEN.sort());
    expect(await isSignedIn(admin)).toBe(true);
  });

  test("holds the app's permissions, and none of Kith's own", async () => {
    const [staff, admin] = await Promise.all([newAdmin(), newAdmin()]);
    const own = (await viewOf(admin)).permissions;
    const ofApp = own.filter((name) => !KITH_PERMISSIONS.some((kiths) => kiths === name));
    const acting = await impersonate(staff, admin);

    const { data } = await post(
      kith.url,
      { query: '{ myAccess { permissions } }' },
      bearer(acting),
    );

    expect(own).toEqual(expect.arrayContaining([...KITH_PERMISSIONS, ofApp[0]]));
    expect(acting.claims.permissions).toEqual(ofApp);
    expect((await viewOf(acting)).permissions).toEqual(ofApp);
    expect(data.myAccess.permissions).toEqual(ofApp);
    await expect(acting.run(UserByIdDocument, { id: staff.id })).rejects.toMatchObject(FORBIDDEN);
  });

  test('changes nothing that the user signs in with', async () => {
    const [staff, user] = await Promise.all([newStaff(), newUser()]);
    await user.run(UpdateProfileDocument, { input: { username: 'ada_l' } });
    const acting = await impersonate(staff, user);

    for (const input of [
      { email: newEmail() },
      { email: user.email },
      { email: null },
      { phone: '+14155552671' },
      { phone: null },
      { username: 'other' },
      { username: null },
    ]) {
      await expect(acting.run(UpdateProfileDocument, { input })).rejects.toMatchObject({
        ...FORBIDDEN,
        field: Object.keys(input)[0],
      });
    }
    await acting.run(UpdateProfileDocument, { input: { username: 'ada_l', firstName: 'Ada' } });
  });

  test('signs out of the impersonation alone, and leaves the cookie beside it', async () => {
    const [staff, user] = await Promise.all([newStaff(), newUser()]);
    const acting = await impersonate(staff, user);
    const cookie = { cookie: `kith_refresh=${staff.refreshToken}`, 'kith-refresh': 'cookie' };
    const inBrowser = new Client(kith.url, acting.token, cookie);
    const everywhere = () => inBrowser.run(SignOutDocument, { everywhere: true });

    await expect(everywhere()).rejects.toMatchObject(FORBIDDEN);
    for (const state of ['live', 'ended', 'expired']) {
      if (state === 'expired') kith.clock.advance(31 * MINUTE);
      await inBrowser.run(SignOutDocument);
      expect(inBrowser.replyHeaders.get('set-cookie'), state).toBeNull();
      await expect(everywhere()).rejects.toMatchObject({ code: 'UNAUTHENTICATED' });
    }

    await Promise.all([staff.refresh(), user.refresh()]);
  });
});

test('staff see both names, and the user sees what was done but not by whom', async () => {
  const [staff, user] = await Promise.all([newAdmin(), newUser()]);
  const acting = await impersonate(staff, user, 'Her name is misspelt');
  await acting.run(UpdateProfileDocument, { input: { firstName: 'Augusta' } });
  const sessionId = acting.claims.sid;

  const view = await viewOf(user);
  expect(view.sessions[0]).toMatchObject({ id: sessionId, method: 'impersonation' });
  expect(view.sessions[0]).toMatchObject({ ipAddress: null, userAgent: null });
  expect(view.activity.nodes.slice(0, 2)).toMatchObject([
    { type: 'profile.updated', isImpersonated: true, actorId: null, ipAddress: null },
    { type: 'impersonation.started', isByStaff: true, details: { reason: 'Her name is misspelt' } },
  ]);
  expect(view.activity.nodes[2]).toMatchObject({ type: 'sign_in.succeeded', isByStaff: null });
  const exported = JSON.stringify(await user.run(ExportMyDataDocument));
  expect(exported).toContain('Her name is misspelt');
  expect(exported + JSON.stringify(view)).not.toMatch(new RegExp(`${staff.id}|actorSession`));

  await acting.run(SignOutDocument);
  const both = { userId: user.id, actorId: staff.id };
  await expect
    .poll(async () => (await staff.run(AuditLogDocument, { userId: user.id })).auditLog.nodes)
    .toMatchObject([
      { type: 'impersonation.ended', ...both, details: { sessionId, cause: 'stopped' } },
      { type: 'account.exported', actorId: null },
      { type: 'profile.updated', ...both },
      { type: 'impersonation.started', ...both, details: { sessionId } },
      { type: 'sign_in.succeeded' },
      { type: 'account.created' },
    ]);
  const { user: seen } = await staff.run(ImpersonatedEditsDocument, { id: user.id });
  expect(seen!.profileUpdates.nodes).toMatchObject([{ impersonatorId: staff.id }]);
});
