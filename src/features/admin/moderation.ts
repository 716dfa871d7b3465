import { actOn } from '../../core/access/act-on.js';
import type { Actor } from '../../core/access/context.js';
import type { Core } from '../../core/core.js';
import { RestrictionKind, type Restriction } from '../../core/users/restriction.js';
import { activeRestrictions } from '../../core/users/standing.js';
import type { Mark } from '../../core/users/tombstones.js';
import type { User } from '../../core/users/user.js';
import type { Transaction } from '../../platform/database/database.js';
import type { ObjectId } from '../../platform/database/object-id.js';
import { KithError } from '../../platform/errors.js';

type Services = Pick<
  Core,
  | 'platform'
  | 'users'
  | 'waysIn'
  | 'tombstones'
  | 'authority'
  | 'audit'
  | 'messenger'
  | 'revoker'
  | 'emailRevert'
>;

/** What staff do about an account that is misused, stolen or locked out. */
export class Moderation {
  constructor(private readonly services: Services) {}

  restrict(actor: Actor, userId: ObjectId, wanted: Omit<Restriction, 'since'>): Promise<User> {
    const { platform, users, authority, audit, revoker } = this.services;
    return actOn(this.services, actor, userId, async (tx, before) => {
      const now = platform.clock.now();
      const others = activeRestrictions(before, now).filter(({ kind }) => kind !== wanted.kind);
      const restrictions = [...others, { ...wanted, since: now }];
      const user = await users.update(tx, userId, { $set: { restrictions } });
      await authority.assertAdminRemains(tx, before);
      await audit.record(tx, { type: 'account.restricted', userId, actor, details: wanted });
      if (wanted.kind === RestrictionKind.BLOCK) return user;
      return revoker.revokeAll(tx, userId, 'restricted');
    });
  }

  restore(actor: Actor, userId: ObjectId, only?: RestrictionKind): Promise<User> {
    const { platform, users, tombstones, audit } = this.services;
    return actOn(this.services, actor, userId, async (tx, before) => {
      const active = activeRestrictions(before, platform.clock.now());
      const kinds = active.map(({ kind }) => kind).filter((kind) => !only || kind === only);
      if (kinds.length === 0) return before;
      const restrictions = active.filter(({ kind }) => !kinds.includes(kind));
      if (kinds.includes(RestrictionKind.BAN)) await tombstones.release(tx, userId);
      await audit.record(tx, { type: 'account.restored', userId, actor, details: { kinds } });
      return users.update(tx, userId, { $set: { restrictions } });
    });
  }

  /** False if there was no bar to lift. */
  liftBar(actor: Actor, mark: Mark): Promise<boolean> {
    const { platform, users, tombstones, audit } = this.services;
    return platform.database.transaction(async (tx) => {
      await actor.lock(tx);
      // A bar does not tell whose it was, so any bar may be that of a key's maker.
      const { originId } = actor;
      const maker = originId && (await users.model.findById(originId).session(tx).lean());
      if (maker) actor.assertMayChange(maker);
      if (!(await tombstones.lift(tx, mark))) return false;
      // The identifier was erased, so the log must not bring it back.
      const details = { kind: mark.kind, tombstone: tombstones.idOf(mark) };
      await audit.record(tx, { type: 'bar.lifted', actor, details });
      return true;
    });
  }

  revokeSessions(actor: Actor, userId: ObjectId, cancelRevertLinks: boolean): Promise<User> {
    const { audit, revoker } = this.services;
    return actOn(this.services, actor, userId, async (tx, user) => {
      if (cancelRevertLinks) await this.services.emailRevert.cancelLinks(tx, actor, user);
      const details = { everywhere: true };
      await audit.record(tx, { type: 'session.revoked', userId, actor, details });
      return revoker.revokeAll(tx, userId, 'revoked_by_staff');
    });
  }

  resetMfa(actor: Actor, userId: ObjectId): Promise<User> {
    const { waysIn, audit, messenger, revoker } = this.services;
    // Or a stolen staff session could shed its factors without the fresh sign-in that others need.
    if (actor.originId?.equals(userId)) {
      const message = 'Remove your own second factors in your account, or ask other staff.';
      throw new KithError('FORBIDDEN', message, { field: 'userId' });
    }
    return actOn(this.services, actor, userId, async (tx, before) => {
      const totp = before.twoFactorEnabled;
      const passkeys = (await waysIn.factorsOfKind('passkey')?.of(tx, userId))?.length ?? 0;
      await waysIn.removeSecondFactors(tx, userId);
      if (passkeys > 0) await this.assertWayInRemains(tx, before);
      await audit.record(tx, { type: 'mfa.reset', userId, actor, details: { totp, passkeys } });
      if (totp) await messenger.notify(tx, before, 'totp-disabled', {}, 'staff');
      if (passkeys > 0) await messenger.notify(tx, before, 'passkey-removed', {}, 'staff');
      return revoker.revokeAll(tx, userId, 'revoked_by_staff');
    });
  }

  private async assertWayInRemains(tx: Transaction, user: User): Promise<void> {
    await this.services.waysIn.assertOneRemains(tx, user).catch((error: unknown) => {
      if (!(error instanceof KithError)) throw error;
      const message = 'This user signs in by passkey alone, and needs another way in first.';
      throw new KithError(error.code, message, { field: 'userId' });
    });
  }
}
