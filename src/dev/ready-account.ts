import { normalisePermissions } from '../core/access/permission-names.js';
import type { Core } from '../core/core.js';
import { readSignupDetails } from '../core/sign-up/signup-details.js';
import { emailAddress } from '../core/users/normalise/identifier.js';
import { normaliseUsername, usernameKey } from '../core/users/normalise/username.js';
import type { Profile } from '../core/users/profile.js';
import type { User } from '../core/users/user.js';
import type { ClientInfo } from '../platform/client-info.js';
import type { Transaction } from '../platform/database/database.js';
import { KithError } from '../platform/errors.js';

export const LOCAL_CLIENT: ClientInfo = { ipAddress: '127.0.0.1' };

export interface ReadyAccount {
  email: string;
  firstName?: string;
  lastName?: string;
  username?: string;
  passwordHash?: string;
  /** They take the place of the role that a sign-up gives. */
  roles?: string[];
  permissions?: string[];
  referralCode?: string;
  custom?: Record<string, unknown>;
  profile?: Partial<Pick<Profile, 'isPublic' | 'bio'>>;
}

type Services = Pick<
  Core,
  'platform' | 'users' | 'roles' | 'accounts' | 'tombstones' | 'customFields'
>;

/** Signs up an invented person, whose email counts as verified. It queues no mail. */
export function createReadyAccount(services: Services, wanted: ReadyAccount): Promise<User> {
  const { platform, users, roles, accounts } = services;
  const { firstName, lastName, referralCode, passwordHash, profile } = wanted;
  const address = emailAddress(wanted.email, 'email');
  const signup = { firstName, lastName, referralCode, acceptTerms: true };
  const custom = services.customFields.table.readValues(wanted.custom, 'staff');
  const details = { ...readSignupDetails(signup, LOCAL_CLIENT, services), custom };
  const account = { authProvider: 'email', details, address, passwordHash, isInvented: true };

  return platform.database.transaction(async (tx) => {
    const { _id: userId, assignedRoles } = await accounts.create(tx, account, LOCAL_CLIENT);
    const grants = {
      assignedRoles: wanted.roles ? roles.read(wanted.roles, 'roles') : assignedRoles,
      directPermissions: normalisePermissions(wanted.permissions ?? [], 'permissions'),
    };
    roles.assertFitsToken(grants, 'permissions');
    const naming = wanted.username && (await freeUsername(services, tx, wanted.username));
    if (profile) await users.profiles.updateOne({ userId }, profile, { session: tx });
    return users.update(tx, userId, { $set: { ...grants, ...naming } });
  });
}

async function freeUsername(
  { users, tombstones }: Services,
  tx: Transaction,
  text: string,
): Promise<Pick<User, 'username' | 'usernameKey'>> {
  const username = normaliseUsername(text, 'username');
  const name = { kind: 'username', value: usernameKey(username) } as const;
  if ((await users.find(name, tx)) ?? (await tombstones.isBarred(name, tx))) {
    throw new KithError('ALREADY_IN_USE', 'This username is taken. Choose another.', {
      field: 'username',
    });
  }
  return { username, usernameKey: name.value };
}
