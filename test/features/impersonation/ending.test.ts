import { Types } from 'mongoose';
import { expect, test } from 'vitest';
import { KITH_PERMISSIONS } from '../../../src/core/access/roles.js';
import { MINUTE } from '../../../src/platform/time.js';
import {
  AccountEventDocument,
  DeleteAccountDocument,
  MeDocument,
  PurgeUserDocument,
  RequestPasswordResetDocument,
  ResetPasswordDocument,
  RestoreUserDocument,
  RestrictUserDocument,
  RevokeSessionDocument,
  SetPermissionsDocument,
  SetRolesDocument,
  SignOutDocument,
  SignOutEveryoneDocument,
} from '../../generated/operations.js';
import { Client } from '../../support/client.js';
import { impersonate, personWith } from '../../support/impersonation.js';
import { kithForFile } from '../../support/kith.js';
import { PASSWORD, type Person } from '../../support/person.js';
import { apiKey } from '../../support/staff.js';
import { verifierFor } from '../../support/verifier.js';

const kith = await kithForFile({ IMPERSONATION: 'on' });
const other = await kith.addInstance();
const backEnd = await apiKey(kith, [...KITH_PERMISSIONS]);
const ENDED = { code: 'UNAUTHENTICATED', message: 'This impersonation has ended.' };
const PATIENCE = { timeout: 15_000 };

async function begin(staffFields: object = { directPermissions: ['manage_users'] }) {
  const [staff, user] = await Promise.all([personWith(kith, staffFields), personWith(kith)]);
  return { staff, user, acting: await impersonate(staff, user) };
}

type Cast = Awaited<ReturnType<typeof begin>>;

const restrict = ({ id }: Person, kind: 'BAN' | 'BLOCK') =>
  backEnd.run(RestrictUserDocument, { userId: id, kind, reason: 'Spam' });
const grant = ({ id }: Person, permissions: string[]) =>
  backEnd.run(SetPermissionsDocument, { userId: id, permissions });

async function reset({ email }: Person) {
  await kith.client().run(RequestPasswordResetDocument, { identifier: email });
  const code = await kith.mail.nextCode(email);
  const input = { identifier: email, code, newPassword: PASSWORD };
  await kith.client().run(ResetPasswordDocument, { input });
}

/** The entries, once there is one. */
async function endsOf({ id }: Person) {
  const ends = { type: 'impersonation.ended', userId: new Types.ObjectId(id) };
  const log = kith.db.collection('auditevents');
  await expect.poll(() => log.countDocuments(ends), PATIENCE).toBeGreaterThan(0);
  const entries = await log.find(ends).toArray();
  return entries.map(({ actorId, details }) => [String(actorId), details?.cause]);
}

const ENDINGS: [string, string | undefined, (cast: Cast) => Promise<unknown>][] = [
  ['she stops', 'stopped', ({ acting }) => acting.run(SignOutDocument)],
  ['she signs out', 'staff_signed_out', ({ staff }) => staff.run(SignOutDocument)],
  ['her password is reset', 'staff_signed_out', ({ staff }) => reset(staff)],
  ['she is banned', 'staff_signed_out', ({ staff }) => restrict(staff, 'BAN')],
  ['she is erased', 'staff_signed_out', ({ staff }) => staff.run(DeleteAccountDocument)],
  ['she is blocked', 'right_lost', ({ staff }) => restrict(staff, 'BLOCK')],
  ['she loses the permission', 'right_lost', ({ staff }) => grant(staff, ['view_users'])],
  ['the user comes to outrank her', 'right_lost', ({ user }) => grant(user, ['manage_system'])],
  ["the user's password is reset", 'user_signed_out', ({ user }) => reset(user)],
  ['the user is banned', 'user_signed_out', ({ user }) => restrict(user, 'BAN')],
  [
    'the user revokes it',
    'user_signed_out',
    ({ user, acting }) => user.run(RevokeSessionDocument, { id: acting.claims.sid }),
  ],
  // An erased user's entries keep no details.
  [
    'the user is erased',
    undefined,
    ({ user }) => backEnd.run(PurgeUserDocument, { userId: user.id }),
  ],
  ['everyone is signed out', 'user_signed_out', () => backEnd.run(SignOutEveryoneDocument)],
];

test.each(ENDINGS)(
  'when %s, it ends on another instance, on its socket and at a verifier',
  async (_, cause, end) => {
    const cast = await begin();
    const { staff, user, acting } = cast;
    const elsewhere = new Client(other.url, acting.token);
    const feed = await elsewhere.subscribe(AccountEventDocument);
    const { verify, outcomeOf } = await verifierFor(other.url, backEnd.token!);
    expect(await verify(acting)).toMatchObject({ userId: user.id, impersonatorId: staff.id });

    await end(cast);

    await expect(elsewhere.run(MeDocument)).rejects.toMatchObject(ENDED);
    await expect.poll(() => feed.closeCode, PATIENCE).toBe(4403);
    await expect.poll(() => outcomeOf(acting), PATIENCE).toBe('UNAUTHENTICATED');
    expect(await endsOf(user)).toEqual([[staff.id, cause]]);
  },
);

test('a role or a standing that comes back does not revive it', async () => {
  const demoted = await begin({ assignedRoles: ['ADMIN'] });
  const blocked = await begin();
  await personWith(kith, { assignedRoles: ['ADMIN'] });

  await backEnd.run(SetRolesDocument, { userId: demoted.staff.id, roles: [] });
  await restrict(blocked.staff, 'BLOCK');
  await Promise.all([endsOf(demoted.user), endsOf(blocked.user)]);
  await backEnd.run(SetRolesDocument, { userId: demoted.staff.id, roles: ['ADMIN'] });
  await backEnd.run(RestoreUserDocument, { userId: blocked.staff.id });

  for (const { acting } of [demoted, blocked])
    await expect(acting.run(MeDocument)).rejects.toMatchObject(ENDED);
});

test("it outlasts the staff member's access token, and ends after 30 minutes", async () => {
  const { staff, user, acting } = await begin();
  const feed = await acting.subscribe(AccountEventDocument);
  kith.clock.advance(25 * MINUTE);
  await acting.run(MeDocument);

  kith.clock.advance(5 * MINUTE);

  await expect(acting.run(MeDocument)).rejects.toMatchObject(ENDED);
  await expect.poll(() => feed.closeCode, PATIENCE).toBe(4403);
  expect(await endsOf(user)).toEqual([[staff.id, 'expired']]);
});

test('an instance that starts with the setting at its default ends it for good, and begins none', async () => {
  const { staff, user, acting } = await begin();

  const off = await kith.addInstance({ IMPERSONATION: undefined });

  await expect(acting.run(MeDocument)).rejects.toMatchObject(ENDED);
  expect(await endsOf(user)).toEqual([[staff.id, 'turned_off']]);
  await expect(impersonate(staff.at(off), user)).rejects.toMatchObject({ code: 'METHOD_DISABLED' });
  const later = await impersonate(staff, user);
  await expect(new Client(off.url, later.token).run(MeDocument)).rejects.toMatchObject(ENDED);
});
