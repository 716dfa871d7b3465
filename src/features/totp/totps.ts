import type DataLoader from 'dataloader';
import type { Viewer } from '../../core/access/context.js';
import type { Core } from '../../core/core.js';
import type { User } from '../../core/users/user.js';
import type { ClientInfo } from '../../platform/client-info.js';
import type { Model, Transaction } from '../../platform/database/database.js';
import { loaderOfOne } from '../../platform/database/loaders.js';
import type { ObjectId } from '../../platform/database/object-id.js';
import { KithError } from '../../platform/errors.js';
import type { Enrollments } from './enrollments.js';
import { hashRecoveryCode, newRecoveryCodes, recoveryKeyOf } from './recovery-codes.js';
import type { RecoveryCodes } from './results.js';
import { Totp } from './totp.js';

const NOTICES = {
  'totp.enabled': 'totp-enabled',
  'totp.disabled': 'totp-disabled',
  'recovery_codes.renewed': 'recovery-codes-renewed',
} as const;

type Services = Pick<
  Core,
  'platform' | 'users' | 'sessions' | 'waysIn' | 'factorPolicy' | 'audit' | 'messenger'
>;

/** Turns a user's TOTP on and off, and renews its recovery codes. */
export class Totps {
  private readonly model: Model<Totp>;
  private readonly loader: DataLoader<ObjectId, Totp | undefined>;

  constructor(
    private readonly core: Services,
    private readonly enrollments: Enrollments,
  ) {
    this.model = core.platform.database.model(Totp);
    this.loader = loaderOfOne(this.model, 'userId');
  }

  async recoveryCodesLeft(user: User): Promise<number> {
    const totp = user.twoFactorEnabled ? await this.loader.load(user._id) : undefined;
    return totp?.recoveryCodeHashes.length ?? 0;
  }

  async confirm(viewer: Viewer, code: string, client: ClientInfo): Promise<RecoveryCodes> {
    const { platform, users, sessions } = this.core;
    const userId = viewer.user._id;
    const secret = await this.enrollments.check(viewer, code);
    const { codes, recoveryCodeHashes } = await this.newCodesFor(userId);
    const user = await this.change('totp.enabled', viewer, client, async (tx) => {
      await this.enrollments.spend(tx, userId, secret);
      await this.retire(tx, userId);
      const totp = { userId, ...secret, recoveryCodeHashes, createdAt: platform.clock.now() };
      await this.model.insertOne(totp, { session: tx });
      sessions.addSecondFactor(tx, viewer.sessionId, viewer.evidence);
      return users.update(tx, userId, { $set: { twoFactorEnabled: true } });
    });
    return { codes, user };
  }

  async renewRecoveryCodes(viewer: Viewer, client: ClientInfo): Promise<RecoveryCodes> {
    const userId = viewer.user._id;
    const { codes, recoveryCodeHashes } = await this.newCodesFor(userId);
    const user = await this.change('recovery_codes.renewed', viewer, client, async (tx, locked) => {
      assertEnabled(locked);
      const renewed = {
        recoveryCodeHashes,
        recoveryCodesRenewedAt: this.core.platform.clock.now(),
      };
      await this.model.updateOne(
        { userId },
        { $set: renewed, $unset: { sealedRecoveryKey: true } },
        { session: tx },
      );
      return locked;
    });
    return { codes, user };
  }

  disable(viewer: Viewer, client: ClientInfo): Promise<User> {
    const userId = viewer.user._id;
    return this.change('totp.disabled', viewer, client, async (tx, locked) => {
      assertEnabled(locked);
      await this.retire(tx, userId);
      await this.enrollments.dropAll(tx, userId);
      return this.core.users.update(tx, userId, { $set: { twoFactorEnabled: false } });
    });
  }

  /** An older app stays, and loses the recovery codes that were made since. */
  async removeAddedSince(tx: Transaction, userId: ObjectId, since: Date): Promise<void> {
    const added = { userId, createdAt: { $gte: since } };
    const { deletedCount } = await this.model.deleteOne(added, { session: tx });
    if (deletedCount > 0)
      await this.core.users.update(tx, userId, { $set: { twoFactorEnabled: false } });
    const renewed = { userId, recoveryCodesRenewedAt: { $gte: since } };
    await this.model.updateOne(renewed, { recoveryCodeHashes: [] }, { session: tx });
  }

  private async retire(tx: Transaction, userId: ObjectId): Promise<void> {
    const totp = await this.model.findOneAndDelete({ userId }, { session: tx }).lean();
    if (totp) await this.core.waysIn.retire(tx, 'totp', totp);
  }

  /** Every change passes the factor policy, is recorded, and mails a notice. */
  private change(
    type: keyof typeof NOTICES,
    viewer: Viewer,
    client: ClientInfo,
    write: (tx: Transaction, locked: User) => Promise<User>,
  ): Promise<User> {
    const { platform, users, factorPolicy, audit, messenger } = this.core;
    return platform.database.transaction(async (tx) => {
      const locked = await users.lockSignedIn(tx, viewer.user);
      await factorPolicy.assertMayChangeFactors(viewer, locked, tx);
      const user = await write(tx, locked);
      await audit.record(tx, { type, userId: user._id, client });
      await messenger.notify(tx, user, NOTICES[type], {}, client);
      return user;
    });
  }

  private async newCodesFor(
    userId: ObjectId,
  ): Promise<{ codes: string[]; recoveryCodeHashes: string[] }> {
    const codes = newRecoveryCodes();
    const key = await recoveryKeyOf(this.core.platform.vault, { userId });
    return { codes, recoveryCodeHashes: codes.map((code) => hashRecoveryCode(key, code)) };
  }
}

function assertEnabled(user: User): void {
  if (!user.twoFactorEnabled) {
    throw new KithError(
      'NOT_FOUND',
      'TOTP is off for this account. Turn it on with beginTotpEnrollment.',
    );
  }
}
