import type { RequestContext, Viewer } from '../../core/access/context.js';
import { assertFresh, assertTwoFactor } from '../../core/access/rules.js';
import type { Core } from '../../core/core.js';
import type { AuthPayload } from '../../core/sessions/auth-payload.js';
import type { Identifier } from '../../core/users/normalise/identifier.js';
import { RestrictionKind } from '../../core/users/restriction.js';
import { activeRestrictions } from '../../core/users/standing.js';
import type { User } from '../../core/users/user.js';
import { sentTo, type Verification } from '../../core/verification/verification.js';
import { invalidCode, invalidLink } from '../../core/verification/verifications.js';
import type { ClientInfo } from '../../platform/client-info.js';
import type { Transaction } from '../../platform/database/database.js';
import type { ObjectId } from '../../platform/database/object-id.js';
import { badInput, type KithError } from '../../platform/errors.js';
import type { PasswordChecker } from './password-checker.js';

type Services = Pick<
  Core,
  | 'platform'
  | 'users'
  | 'newPasswords'
  | 'recipients'
  | 'verifications'
  | 'addressProofs'
  | 'revoker'
  | 'gate'
  | 'audit'
  | 'messenger'
>;

/** Changing a password and resetting one. Either ends every session, code, link and challenge. */
export class PasswordChanges {
  constructor(
    private readonly services: Services,
    private readonly checker: PasswordChecker,
  ) {}

  async change(
    viewer: Viewer,
    currentPassword: string | undefined,
    newPassword: string,
    context: RequestContext,
  ): Promise<AuthPayload> {
    const { newPasswords, gate } = this.services;
    const { user } = viewer;
    if (!user.hasPassword) assertFresh(viewer);
    else if (currentPassword === undefined)
      throw badInput('currentPassword', 'Give your current password.');
    else await this.checker.confirm(viewer, currentPassword, context.client);

    const passwordHash = await newPasswords.accept(newPassword, 'newPassword', user);
    const store = async (tx: Transaction): Promise<User> => {
      const changed = await this.store(
        tx,
        user._id,
        passwordHash,
        'password.changed',
        context.client,
      );
      // TOTP may have been turned on while the passwords were hashed.
      assertTwoFactor({ ...viewer, user: changed });
      return changed;
    };
    const renewed = await gate.renew(viewer, store, context);
    await this.checker.unlock(user._id);
    return renewed;
  }

  async resetByLink(token: string, newPassword: string, client: ClientInfo): Promise<void> {
    const verification = await this.services.verifications.checkLink(token, ['reset']);
    await this.reset(verification, invalidLink, newPassword, client);
  }

  async resetByCode(
    identifier: Identifier,
    code: string,
    newPassword: string,
    client: ClientInfo,
  ): Promise<void> {
    const verification = await this.services.recipients.checkCode(
      'reset',
      identifier,
      code,
      client,
    );
    await this.reset(verification, invalidCode, newPassword, client);
  }

  /** Signs nobody in, so the second factor still stands between the mailbox and the account. */
  private async reset(
    verification: Verification,
    refusal: () => KithError,
    newPassword: string,
    client: ClientInfo,
  ): Promise<void> {
    const { platform, users, newPasswords, verifications, addressProofs } = this.services;
    const { userId } = verification;
    if (!userId) throw refusal();
    const passwordHash = await newPasswords.accept(
      newPassword,
      'newPassword',
      await users.loadKnown(userId),
    );

    await platform.database.transaction(async (tx) => {
      await verifications.spend(tx, verification, refusal);
      const owner = await addressProofs.accept(tx, sentTo(verification), client);
      if (!owner?._id.equals(userId)) throw refusal();
      await this.liftLock(tx, owner, client);
      // A thief may have turned them off.
      await users.update(tx, userId, { $unset: { isNewDeviceNoticeOff: true } });
      await this.store(tx, userId, passwordHash, 'password.reset', client);
    });
    await this.checker.unlock(userId);
  }

  private async liftLock(tx: Transaction, user: User, client: ClientInfo): Promise<void> {
    const { platform, users, audit } = this.services;
    const { LOCK } = RestrictionKind;
    if (!activeRestrictions(user, platform.clock.now()).some(({ kind }) => kind === LOCK)) return;
    const userId = user._id;
    await users.update(tx, userId, { $pull: { restrictions: { kind: LOCK } } });
    const details = { kinds: [LOCK], by: 'password_reset' };
    await audit.record(tx, { type: 'account.restored', userId, client, details });
  }

  private async store(
    tx: Transaction,
    userId: ObjectId,
    passwordHash: string,
    type: 'password.changed' | 'password.reset',
    client: ClientInfo,
  ): Promise<User> {
    const { platform, users, revoker, audit, messenger } = this.services;
    await users.update(tx, userId, {
      $set: { passwordHash, hasPassword: true, passwordChangedAt: platform.clock.now() },
    });
    const user = await revoker.revokeAll(tx, userId, 'password_changed');
    await audit.record(tx, { type, userId, client });
    await messenger.notify(tx, user, 'password-changed', {}, client);
    return user;
  }
}
