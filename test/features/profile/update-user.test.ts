import { randomUUID } from 'node:crypto';
import { mongo } from 'mongoose';
import { describe, expect, test } from 'vitest';
import {
  AuditLogDocument,
  CreateApiKeyDocument,
  CreateUserDocument,
  EditUserDocument,
  PurgeUserDocument,
  ResetMfaDocument,
  ResetPasswordDocument,
  RestoreUserDocument,
  RestrictUserDocument,
  UnlinkUserProviderDocument,
  UnlinkUserWalletDocument,
  UpdateProfileDocument,
  UsersDocument,
  VerifyContactCodeDocument,
  type UpdateUserInput,
} from '../../generated/operations.js';
import { addPasskey } from '../../support/authenticator.js';
import { Client, outcomesOf, times } from '../../support/client.js';
import { askForCode, askForLink, askForReset, useCode, useLink } from '../../support/codes.js';
import { emailChangesAt } from '../../support/email-change.js';
import { kithForFile } from '../../support/kith.js';
import { newEmail, PASSWORD, Person } from '../../support/person.js';
import { providersForFile, signInBy } from '../../support/providers/index.js';
import { apiKey, staff } from '../../support/staff.js';
import { newPhone, twilioForFile } from '../../support/twilio.js';
import { EvmWallet, link } from '../../support/wallets.js';

const { sms, settings } = await twilioForFile();
const { google, environment } = await providersForFile({ now: () => new Date() });
const kith = await kithForFile({ ...settings, ...environment });
const { changeEmail, linkTo, revert } = emailChangesAt(kith);
const backEnd = await apiKey(kith, ['manage_users', 'view_reports']);

interface Someone {
  id: string;
}

const signUp = () => kith.signUp({ password: null });
const edit = async ({ id }: Someone, input: UpdateUserInput, by: Client = backEnd) =>
  (await by.run(EditUserDocument, { userId: id, input })).updateUser;
const refusalOf = async (call: Promise<unknown>) => (await outcomesOf([call]))[0];
const contact = async (email = newEmail()) =>
  (await backEnd.run(CreateUserDocument, { input: { email } })).createUser;
const signInByCode = async (email: string) =>
  new Person(kith.url, await useCode(kith, email, await askForCode(kith, email)));
const entriesOf = async ({ id }: Someone, type: string) =>
  (await backEnd.run(AuditLogDocument, { userId: id, type })).auditLog.nodes;
const found = async (search: string) =>
  (await backEnd.run(UsersDocument, { filter: { search } })).users.nodes.map(({ id }) => id);
const ban = ({ id }: Someone) =>
  backEnd.run(RestrictUserDocument, { userId: id, kind: 'BAN', reason: 'Fraud' });
const BY_STAFF = /staff|support/i;

describe('a new email', () => {
  test('is unverified, found by search and recorded, and the old one is told', async () => {
    const [ada, email] = [await signUp(), newEmail()];

    const user = await edit(ada, { email: email.toUpperCase() });

    expect(user).toMatchObject({ email, isEmailVerified: false, hasPlaceholderName: true });
    expect(user.profileUpdates.nodes).toMatchObject([
      {
        previousValues: { email: ada.email, isEmailVerified: true },
        newValues: { email, isEmailVerified: false },
        isByStaff: true,
      },
    ]);
    expect(await entriesOf(ada, 'email.changed')).toMatchObject([
      { actorId: expect.any(String), details: null },
    ]);
    expect([await found(email.slice(0, 10)), await found(ada.email)]).toEqual([[ada.id], []]);
    expect((await kith.mail.next(ada.email, BY_STAFF)).text).not.toContain('type=revert');
  });

  test('ends the codes and links of the old one, the revert links and a pending change', async () => {
    const [ada, pending] = [await signUp(), newEmail()];
    const old = await changeEmail(ada);
    const [revertLink, magicLink] = [await linkTo(ada.email), await askForLink(kith, old)];
    const signInCode = await askForCode(kith, old);
    await ada.run(UpdateProfileDocument, { input: { email: pending } });
    const code = await kith.mail.nextCode(pending);

    expect(await edit(ada, { email: newEmail() })).toMatchObject({ pendingEmail: null });

    expect(
      await outcomesOf([
        useCode(kith, old, signInCode),
        ada.run(VerifyContactCodeDocument, { channel: 'EMAIL', code }),
        revert(revertLink),
        useLink(kith, magicLink),
      ]),
    ).toEqual(['INVALID_CODE', 'INVALID_CODE', 'INVALID_TOKEN', 'INVALID_TOKEN']);
  });

  test('opens her account by code whatever else she proved, and costs her nothing', async () => {
    const [ada, email] = [await kith.signUp(), newEmail()];
    await link(ada, await new EvmWallet().prove(ada));
    await edit(ada, { email });

    expect((await signInByCode(email)).id).toBe(ada.id);

    expect(await ada.me()).toMatchObject({ email, isEmailVerified: true });
    expect((await kith.signIn(email)).id).toBe(ada.id);
    expect(await entriesOf(ada, 'account.claimed')).toEqual([]);
  });

  test('takes a password reset, and is kept from a sign-up', async () => {
    const [ada, email] = [await signInBy(kith, await google.input()), newEmail()];
    await edit(ada, { email });
    expect(await refusalOf(kith.signUp({ email }))).toBe('USER_EXISTS');

    const { token } = await askForReset(kith, email);
    await kith.client().run(ResetPasswordDocument, { input: { token, newPassword: PASSWORD } });

    expect((await kith.signIn(email)).id).toBe(ada.id);
  });

  test('on an account that nobody proved is claimed by its reader', async () => {
    const [guest, email] = [await contact(), newEmail()];
    await edit(guest, { email });

    expect((await signInByCode(email)).id).toBe(guest.id);

    expect(await entriesOf(guest, 'account.claimed')).toHaveLength(1);
    await kith.outboxDrained();
    expect(kith.mail.to(guest.email!)).toEqual([]);
  });

  test('does not let an unproven phone open the account', async () => {
    const [email, phone] = [newEmail(), newPhone()];
    await backEnd.run(CreateUserDocument, { input: { email, phone } });
    const ada = await signInByCode(email);
    await edit(ada, { email: newEmail() });

    const signedIn = await useCode(kith, phone, await askForCode(kith, phone, sms));

    expect(new Person(kith.url, signedIn).id).not.toBe(ada.id);
  });

  test('that is verified gets a revert link at once if a thief changes it again', async () => {
    const [stolen, email] = [await signUp(), newEmail()];
    await changeEmail(stolen);
    expect(await edit(stolen, { email, verified: true })).toMatchObject({ isEmailVerified: true });

    await changeEmail(stolen);
    await revert(await linkTo(email));

    expect(await found(email)).toEqual([stolen.id]);
  });

  test('that is unverified hears of a further change, but gets no link that takes the account', async () => {
    const [stolen, email] = [await signUp(), newEmail()];
    await edit(stolen, { email });

    await changeEmail(stolen);

    expect((await kith.mail.next(email, /replaced/)).text).not.toContain('type=revert');
  });

  test("counts as a way in, so that staff can take a thief's passkey", async () => {
    const stolen = await signUp();
    await addPasskey(stolen);
    await edit(stolen, { email: newEmail() });

    expect(await refusalOf(backEnd.run(ResetMfaDocument, { userId: stolen.id }))).toBe('OK');
  });

  test('stays barred after a ban and a purge', async () => {
    const [banned, email] = [await signUp(), newEmail()];
    await edit(banned, { email });
    await ban(banned);
    await backEnd.run(PurgeUserDocument, { userId: banned.id });

    expect(await refusalOf(contact(email))).toBe('ACCOUNT_BANNED');
  });

  test('leaves nothing of either address after an erasure', async () => {
    const [ada, email] = [await signUp(), newEmail()];
    await edit(ada, { email });
    await backEnd.run(PurgeUserDocument, { userId: ada.id });

    const stored = await kith.dump();
    expect([stored.includes(email), stored.includes(ada.email)]).toEqual([false, false]);
    expect(await refusalOf(edit(ada, { email }))).toBe('NOT_FOUND');
  });
});

describe('a phone', () => {
  test('is announced to the email and to the old number, and so is its removal', async () => {
    const [ada, first, second] = [await signUp(), newPhone(), newPhone()];
    await edit(ada, { phone: first, verified: true });
    await kith.mail.next(ada.email, new RegExp(first.slice(1)));

    expect(await edit(ada, { phone: second })).toMatchObject({
      isEmailVerified: true,
      isPhoneVerified: false,
    });
    await sms.next(first, /was changed/);
    expect(await edit(ada, { phone: '' })).toMatchObject({ phone: null });
    await sms.next(second, /was removed/);
  });

  test("that a thief added goes at the owner's revert, even if staff doubted it", async () => {
    const [stolen, phone] = [await signUp(), newPhone()];
    await changeEmail(stolen);
    await stolen.run(UpdateProfileDocument, { input: { phone } });
    const code = await sms.nextCode(phone);
    await stolen.run(VerifyContactCodeDocument, { channel: 'PHONE', code });
    await edit(stolen, { phone, verified: false });

    await revert(await linkTo(stolen.email));

    expect(await edit(stolen, {})).toMatchObject({ email: stolen.email, phone: null });
  });
});

describe('verified', () => {
  test('alone is for the only address, and is refused where there are two', async () => {
    const guest = await contact();
    expect(await edit(guest, { verified: true })).toMatchObject({ isEmailVerified: true });
    expect(await entriesOf(guest, 'email.changed')).toMatchObject([
      { details: { verified: true } },
    ]);
    await edit(guest, { phone: newPhone() });

    await expect(edit(guest, { verified: true })).rejects.toMatchObject({
      code: 'BAD_USER_INPUT',
      field: 'verified',
    });
  });

  test('stays when the same address is sent again, which records nothing', async () => {
    const ada = await signUp();
    expect(await edit(ada, { email: ada.email, phone: null })).toMatchObject({
      isEmailVerified: true,
      profileUpdates: { nodes: [] },
    });
  });

  test('taken away first does not silence the old address', async () => {
    const ada = await signUp();
    expect(await edit(ada, { verified: false })).toMatchObject({ isEmailVerified: false });
    await edit(ada, { email: newEmail() });
    expect(await kith.mail.next(ada.email, BY_STAFF)).toBeDefined();
  });
});

describe('a refusal', () => {
  test('meets an address that is held, reserved or barred, and changes nothing', async () => {
    const [ada, moved, banned] = await Promise.all(times(3, signUp));
    const held = await changeEmail(moved);
    await ban(banned);
    const taken = [held, (await contact()).email, moved.email, banned.email.replace('@', '+x@')];

    const outcomes = await outcomesOf(taken.map((email) => edit(ada, { email, lastName: 'King' })));

    expect(outcomes).toEqual(['ACCOUNT_BANNED', ...times(3, () => 'ALREADY_IN_USE')]);
    expect(await edit(ada, {})).toMatchObject({ email: ada.email, hasPlaceholderName: true });
    expect(await edit(moved, { email: moved.email })).toMatchObject({ email: moved.email });
  });

  test('keeps what a banned user loses barred, until the ban is lifted', async () => {
    const banned = await signUp();
    await ban(banned);
    await edit(banned, { email: newEmail() });

    expect(await refusalOf(contact(banned.email))).toBe('ACCOUNT_BANNED');
    await backEnd.run(RestoreUserDocument, { userId: banned.id });
    expect(await refusalOf(contact(banned.email))).toBe('OK');
  });

  test('keeps the only proven address, beside a phone that may be a stranger’s', async () => {
    const email = newEmail();
    await backEnd.run(CreateUserDocument, { input: { email, phone: newPhone() } });
    const ada = await signInByCode(email);

    expect(await refusalOf(edit(ada, { email: null }))).toBe('LAST_SIGN_IN_METHOD');
  });

  test('keeps the last way in', async () => {
    const [ada, guest] = [await signUp(), await contact()];
    for (const user of [ada, guest])
      expect(await refusalOf(edit(user, { email: null }))).toBe('LAST_SIGN_IN_METHOD');
    // No SMS goes to that country.
    const unreachable = { email: null, phone: '+442079460958', verified: true };
    expect(await refusalOf(edit(ada, unreachable))).toBe('LAST_SIGN_IN_METHOD');
    expect(await edit(ada, { email: null, phone: newPhone() })).toMatchObject({ email: null });
  });

  test('meets staff on themselves, their key on them, and both on a higher rank', async () => {
    const clerk = await staff(kith, ['manage_users', 'manage_system']);
    const made = await clerk.run(CreateApiKeyDocument, {
      name: 'Own',
      permissions: ['manage_users'],
    });
    const higher = await staff(kith, ['manage_points']);

    for (const by of [clerk, new Client(kith.url, made.createApiKey.secret)]) {
      const outcomes = await outcomesOf([
        edit(clerk, { email: newEmail() }, by),
        edit(clerk, { phone: newPhone() }, by),
        edit(clerk, { verified: false }, by),
        by.run(UnlinkUserProviderDocument, { userId: clerk.id, provider: 'google' }),
        edit(higher, { email: newEmail() }, by),
        by.run(UnlinkUserWalletDocument, { userId: higher.id, address: new EvmWallet().address }),
      ]);
      expect(outcomes).toEqual(times(6, () => 'FORBIDDEN'));
    }
    expect(await edit(clerk, { email: clerk.email, lastName: 'King' }, clerk)).toMatchObject({
      fullName: 'King',
    });
  });

  test('keeps the revert link of a staff account', async () => {
    const clerk = await staff(kith, ['view_users']);
    await changeEmail(clerk);

    await expect(edit(clerk, { email: newEmail() })).rejects.toMatchObject({
      code: 'FORBIDDEN',
      retryAfter: expect.any(Number),
    });
    await revert(await linkTo(clerk.email));
  });

  test('meets a stale session, but only where a way in changes', async () => {
    const [clerk, ada, named] = [
      await staff(kith, ['manage_users']),
      await signUp(),
      await kith.signUp(),
    ];
    await edit(named, { email: null, username: `u${named.id}` });
    const sessions = kith.db.collection('sessions');
    await sessions.updateMany(
      { userId: new mongo.ObjectId(clerk.id) },
      { $set: { authTime: new Date(0) } },
    );

    expect(
      await outcomesOf([
        edit(ada, { email: newEmail() }, clerk),
        edit(ada, { verified: false }, clerk),
        edit(named, { username: 'another' }, clerk),
      ]),
    ).toEqual(times(3, () => 'REAUTHENTICATION_REQUIRED'));
    expect(await refusalOf(edit(ada, { email: ada.email, username: 'ada' }, clerk))).toBe('OK');
    expect(await refusalOf(edit(named, { username: null }))).toBe('LAST_SIGN_IN_METHOD');
  });
});

describe('in a race', () => {
  test.each(['email', 'username', 'externalId'])('one user gets an %s', async (field) => {
    const value = field === 'email' ? newEmail() : `n${randomUUID().slice(0, 8)}`;
    const rivals = await Promise.all(times(4, () => contact()));

    const outcomes = await outcomesOf(rivals.map((user) => edit(user, { [field]: value })));

    expect(outcomes).toEqual([...times(3, () => 'ALREADY_IN_USE'), 'OK']);
    const [winner] = await found(value);
    expect(await edit({ id: winner }, { username: '', externalId: null })).toMatchObject({
      username: null,
      externalId: null,
    });
  });

  test("with the owner's own change, the address of staff stands and no link is left", async () => {
    const [ada, own, email] = [await signUp(), newEmail(), newEmail()];
    await ada.run(UpdateProfileDocument, { input: { email: own } });
    const code = await kith.mail.nextCode(own);

    await outcomesOf([
      ada.run(VerifyContactCodeDocument, { channel: 'EMAIL', code }),
      edit(ada, { email }),
    ]);

    expect(await edit(ada, {})).toMatchObject({ email, pendingEmail: null });
    expect(await kith.db.collection('reservedemails').findOne({ email: ada.email })).toBeNull();
  });
});

describe('unlinking', () => {
  const unlinkGoogle = ({ id }: Someone) =>
    backEnd.run(UnlinkUserProviderDocument, { userId: id, provider: 'Google' });
  const unlinkWallet = ({ id }: Someone, address: string) =>
    backEnd.run(UnlinkUserWalletDocument, { userId: id, address });

  test('a provider waits for another way in, and is told and recorded', async () => {
    const [ada, email] = [await signInBy(kith, await google.input()), newEmail()];
    expect(await refusalOf(unlinkGoogle(ada))).toBe('LAST_SIGN_IN_METHOD');
    await edit(ada, { email, verified: true });

    expect((await unlinkGoogle(ada)).unlinkUserProvider.accounts).toEqual([]);

    await kith.mail.next(email, /google/i);
    expect(await entriesOf(ada, 'provider.unlinked')).toMatchObject([
      { actorId: expect.any(String), details: { provider: 'google' } },
    ]);
    expect(await refusalOf(unlinkGoogle(ada))).toBe('NOT_FOUND');
  });

  test("a wallet is told and recorded, and a banned user's stays barred", async () => {
    const [ada, other, wallet] = [await signUp(), await signUp(), new EvmWallet()];
    await link(ada, await wallet.prove(ada));
    await ban(ada);

    const { unlinkUserWallet } = await unlinkWallet(ada, wallet.address.toLowerCase());

    expect(unlinkUserWallet.wallets).toEqual([]);
    await kith.mail.next(ada.email, /was unlinked/);
    expect(await entriesOf(ada, 'wallet.unlinked')).toMatchObject([
      { actorId: expect.any(String) },
    ]);
    expect(await refusalOf(link(other, await wallet.prove(other)))).toBe('ACCOUNT_BANNED');
  });

  test('of the last two ways in, by staff and by the owner at once, leaves one', async () => {
    const [ada, wallet] = [await signUp(), new EvmWallet()];
    await link(ada, await wallet.prove(ada), true);

    const outcomes = await outcomesOf([
      unlinkWallet(ada, wallet.address),
      ada.run(UpdateProfileDocument, { input: { email: null } }),
    ]);

    expect(outcomes).toEqual(['LAST_SIGN_IN_METHOD', 'OK']);
  });
});
