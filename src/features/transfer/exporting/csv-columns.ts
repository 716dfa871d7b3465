import { EVERYONE, type Roles } from '../../../core/access/roles.js';
import { FieldTable } from '../../../core/custom-fields/field-table.js';
import { fitsType, pathOf } from '../../../core/custom-fields/values.js';
import { listColumns, type CsvValue } from '../../../core/transfer/columns.js';
import type { TransferPart } from '../../../core/transfer/part.js';
import { fullNameOf } from '../../../core/users/names.js';
import { activeRestrictions, statusOf } from '../../../core/users/standing.js';
import type { Store } from '../../../platform/platform.js';
import type { Parts } from '../parts.js';
import type { StoredAccount } from './stored-accounts.js';

/** A header, and how to read its cell. */
export type Column = [path: string, read: (account: StoredAccount) => CsvValue | CsvValue[]];

type Plain<Part> = {
  [Name in keyof Part]-?: Part[Name] extends CsvValue ? Name : never;
}[keyof Part] &
  string;

/** The fields of the GraphQL User, without its pages of history. No secret is among them. */
export function csvColumns({ settings, clock }: Store, roles: Roles, parts: Parts): Column[] {
  const now = clock.now();
  const unplaced = new Map(parts.map((part) => [part.key, part]));
  const placed = (...keys: string[]): Column[] =>
    keys.flatMap((key) => {
      const part = unplaced.get(key);
      unplaced.delete(key);
      return part ? columnsOf(part, settings) : [];
    });
  return [
    ['id', ({ user }) => user._id],
    ...fields('', ({ user }) => user, 'uuid', 'externalId', 'email', 'pendingEmail'),
    ['isEmailVerified', ({ user }) => user.emailVerifiedAt !== undefined],
    ...fields('', ({ user }) => user, 'emailVerifiedAt', 'phone', 'pendingPhone'),
    ['isPhoneVerified', ({ user }) => user.phoneVerifiedAt !== undefined],
    ...fields('', ({ user }) => user, 'phoneVerifiedAt', 'username', 'firstName', 'lastName'),
    ['fullName', ({ user }) => fullNameOf(user)],
    ['role', ({ user }) => roles.heldBy(user)[0] ?? EVERYONE],
    ['roles', ({ user }) => roles.heldBy(user)],
    ['permissions', ({ user }) => roles.permissionsOf(user)],
    ['directPermissions', ({ user }) => user.directPermissions],
    ['status', ({ user }) => statusOf(user, now)],
    ...listColumns('restrictions', ['kind', 'reason', 'since', 'until']).map((column): Column => [
      column.header,
      ({ user }) => column.read(activeRestrictions(user, now), user),
    ]),
    ...fields('', ({ user }) => user, 'authProvider', 'hasPassword', 'passwordChangedAt'),
    ['twoFactorEnabled', ({ user }) => user.twoFactorEnabled],
    ...placed('totp', 'providers', 'passkeys', 'wallets'),
    ['profile.id', ({ profile }) => profile?._id],
    ...fields('profile.', (it) => it.profile, 'avatar', 'bio', 'website', 'contactPhone'),
    ...fields('profile.', (it) => it.profile, 'birthDate', 'timezone', 'isPublic'),
    ...fields('profile.address.', (it) => it.profile?.address, 'street', 'city', 'state'),
    ...fields('profile.address.', (it) => it.profile?.address, 'zipCode', 'country'),
    ...fields('preferences.', ({ user }) => user.preferences, 'language', 'currency'),
    ...fields(
      'preferences.notifications.',
      ({ user }) => user.preferences.notifications,
      'email',
      'sms',
      'push',
    ),
    ['referralCode', ({ user }) => user.referralCode],
    [
      'referralLink',
      ({ user }) => `${settings.PUBLIC_URL}/r/${encodeURIComponent(user.referralCode)}`,
    ],
    ['referredBy', ({ referral }) => referral?.referrerId],
    ...fields(
      'referralStats.',
      ({ user }) => user.referralStats,
      'totalReferrals',
      'activeReferrals',
      'totalEarned',
    ),
    ...fields('points.', ({ user }) => user.points, 'total', 'available', 'used'),
    ...placed('ledger'),
    ...fields('', ({ user }) => user, 'termsVersion', 'termsAcceptedAt', 'loginCount'),
    ...fields('', ({ user }) => user, 'lastLoginAt', 'lastActiveAt'),
    ...fields('', ({ user }) => user, 'createdAt', 'updatedAt', 'deletedAt'),
    ...placed(...unplaced.keys()),
    ...customColumns(new FieldTable(settings)),
  ];
}

/** As staff see them in the API. */
function customColumns({ all, defaults }: FieldTable): Column[] {
  return all.map((field) => [
    pathOf(field),
    ({ user }) => {
      if (user.deletedAt) return undefined;
      const stored = user.custom?.[field.name];
      const shown = fitsType(field, stored) ? stored : defaults[field.name];
      return typeof shown === 'object' ? shown.json : shown;
    },
  ]);
}

function columnsOf(part: TransferPart, settings: Store['settings']): Column[] {
  return (part.columns?.(settings) ?? []).map((column) => [
    column.header,
    (account) => column.read(account.documentsOf(part), account.user),
  ]);
}

function fields<Part>(
  prefix: string,
  partOf: (account: StoredAccount) => Part | undefined,
  ...names: Plain<Part>[]
): Column[] {
  return names.map((name) => [prefix + name, (account) => partOf(account)?.[name] as CsvValue]);
}
