import { ADMIN } from '../../core/access/roles.js';
import type { Core } from '../../core/core.js';
import { blankUser } from '../../core/users/blank-account.js';
import { emailAddress, type Address } from '../../core/users/normalise/identifier.js';
import { DEFAULT_PREFERENCES } from '../../core/users/preferences.js';
import { activeRestrictions, isInGoodStanding } from '../../core/users/standing.js';
import type { User } from '../../core/users/user.js';
import type { Transaction } from '../../platform/database/database.js';
import { KithError } from '../../platform/errors.js';
import { SetupError } from '../../platform/setup-error.js';
import { adminSettings, DEV_ADMIN } from './settings.js';

type Services = Pick<
  Core,
  | 'platform'
  | 'users'
  | 'roles'
  | 'addresses'
  | 'waysIn'
  | 'accounts'
  | 'authority'
  | 'audit'
  | 'newPasswords'
>;

/** Makes admins on the word of the operator, who vouches for the address. */
export class FirstAdmin {
  constructor(private readonly services: Services) {}

  async createFromSettings(): Promise<void> {
    const { platform, authority, newPasswords } = this.services;
    const { settings, database, clock, log } = platform;
    const { ADMIN_EMAIL, ADMIN_PASSWORD } = adminSettings.of(settings);
    if (ADMIN_EMAIL === undefined) return;
    const address = await checked('ADMIN_EMAIL', () => emailAddress(ADMIN_EMAIL, 'email'));
    if (await database.transaction((tx) => authority.hasActiveAdmin(tx))) return;
    const passwordHash =
      ADMIN_PASSWORD &&
      (await checked('ADMIN_PASSWORD', () =>
        newPasswords.accept(ADMIN_PASSWORD, 'password', { email: address.value }),
      ));

    try {
      await database.transaction(async (tx) => {
        if (await authority.hasActiveAdmin(tx)) return;
        const user = await this.accountOf(tx, address, passwordHash);
        if (!isInGoodStanding(user, clock.now())) {
          throw refusal('Its account is restricted. Run `kith admin grant` to lift that.');
        }
        await this.promote(tx, user);
      });
    } catch (error) {
      if (!(error instanceof KithError)) throw error;
      // The cure may need a running Kith, and users should not be shut out meanwhile.
      log.warn(`There is no admin, and ADMIN_EMAIL was not made one. ${error.message}`);
    }
  }

  /** A database that `kith dev` has used brings its admin along. */
  async warnOfDevAdmin(): Promise<void> {
    const { platform, users, roles } = this.services;
    if (platform.settings.mode !== 'serve') return;
    const user = await users.find(DEV_ADMIN);
    if (!user || !isInGoodStanding(user, platform.clock.now())) return;
    if (!user.assignedRoles.some((role) => roles.adminRoles.includes(role))) return;
    platform.log.warn(
      `${DEV_ADMIN.value}, the admin of \`kith dev\`, is an active admin here. Whoever reads its ` +
        'mail can sign in as one, and ADMIN_EMAIL does nothing. Run `kith admin grant` with your ' +
        `own email, sign in, and erase ${DEV_ADMIN.value} with purgeUser.`,
    );
  }

  /** The way back in: the account of the email becomes an admin without restrictions. */
  grant(email: string): Promise<User> {
    return checked(`Cannot make ${email} an admin`, () => {
      const address = emailAddress(email, 'email');
      return this.services.platform.database.transaction(async (tx) => {
        const user = await this.accountOf(tx, address);
        await this.liftRestrictions(tx, user);
        await this.promote(tx, user);
        return user;
      });
    });
  }

  /** The locked account that only the owner of the address can open. The password is for a new one. */
  private async accountOf(tx: Transaction, address: Address, passwordHash?: string): Promise<User> {
    const { platform, users, addresses, waysIn, accounts, audit } = this.services;
    const now = platform.clock.now();
    const owner = await addresses.ownerOf(address, tx);
    if (owner?.emailVerifiedAt) return users.lock(tx, owner._id);
    if (owner) {
      const wasUsed = owner.hasPassword || owner.twoFactorEnabled || owner.loginCount > 0;
      if (wasUsed || (await waysIn.hasProvenOwner(owner, tx))) {
        throw refusal(
          'Its account never proved the address, and may belong to a stranger. ' +
            'Sign in once by mailed code, then run `kith admin grant`.',
        );
      }
      const details = { by: 'operator' };
      await audit.record(tx, { type: 'account.claimed', userId: owner._id, details });
      return users.update(tx, owner._id, { $set: { emailVerifiedAt: now } });
    }

    const draft: User = {
      ...blankUser('email', DEFAULT_PREFERENCES.language, now),
      email: address.value,
      emailVerifiedAt: now,
      ...(passwordHash && { passwordHash, hasPassword: true, passwordChangedAt: now }),
    };
    if (!(await addresses.claim(tx, address, draft._id))) {
      throw refusal('An account gave this address up, and can still take it back. Use another.');
    }
    return accounts.createFor(tx, draft, {});
  }

  private async promote(tx: Transaction, { _id: userId, assignedRoles }: User): Promise<void> {
    if (assignedRoles.includes(ADMIN)) return;
    const { users, audit } = this.services;
    await users.update(tx, userId, { $set: { assignedRoles: [ADMIN, ...assignedRoles] } });
    const details = { added: [ADMIN], removed: [], by: 'operator' };
    await audit.record(tx, { type: 'roles.changed', userId, details });
  }

  private async liftRestrictions(tx: Transaction, user: User): Promise<void> {
    const { platform, users, audit } = this.services;
    const kinds = activeRestrictions(user, platform.clock.now()).map(({ kind }) => kind);
    if (kinds.length === 0) return;
    await users.update(tx, user._id, { $set: { restrictions: [] } });
    const details = { kinds, by: 'operator' };
    await audit.record(tx, { type: 'account.restored', userId: user._id, details });
  }
}

function refusal(message: string): KithError {
  return new KithError('FORBIDDEN', message);
}

/** Words a refusal for the operator, who sees no error code or field. */
async function checked<Value>(subject: string, read: () => Value | Promise<Value>): Promise<Value> {
  try {
    return await read();
  } catch (error) {
    throw error instanceof KithError ? new SetupError(`${subject}: ${error.message}`) : error;
  }
}
