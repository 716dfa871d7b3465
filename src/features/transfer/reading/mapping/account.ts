import { normalisePermissions } from '../../../../core/access/permission-names.js';
import { readId, withoutUndefined } from '../../../../core/transfer/foreign-values.js';
import { normaliseName } from '../../../../core/users/normalise/text.js';
import { normaliseUsername, usernameKey } from '../../../../core/users/normalise/username.js';
import { KithError } from '../../../../platform/errors.js';
import { completeUser, type ImportedAccount } from '../../imported-account.js';
import { readAddresses } from './addresses.js';
import { readCredentials, readMethodName, readSecondFactor } from './credentials.js';
import { readCustomValues } from './custom-values.js';
import { readIds } from './ids.js';
import type { Mapping, UserFields } from './mapping.js';
import { readNames, readPreferences, readProfile } from './personal-details.js';
import { readReferralCode, readReferralStats } from './referrals.js';
import { RowParts } from './row-parts.js';
import { readDeletedAt, readRestrictions } from './standing.js';

export async function readAccount(fields: UserFields, mapping: Mapping): Promise<ImportedAccount> {
  const { _id, uuid, externalId } = readIds(fields, mapping);
  const hasId = (_id ?? uuid ?? externalId) !== undefined;
  const createdAt = fields.date('createdAt');
  const updatedAt = fields.date('updatedAt');
  const lastChange = updatedAt ?? createdAt ?? mapping.rules.now;

  const deletedAt = readDeletedAt(fields, lastChange);
  if (deletedAt) {
    if (!hasId)
      throw refusal(
        'This user is deleted and has no id, so there is nothing to keep. Remove the row.',
      );
    const user = withoutUndefined({ _id, uuid, externalId, createdAt, updatedAt, deletedAt });
    return { user, profile: {}, parts: {} };
  }

  const { email, emailVerifiedAt, phone, phoneVerifiedAt } = readAddresses(
    fields,
    mapping,
    createdAt,
  );
  const username = fields.text('username', normaliseUsername);
  const parts = new RowParts(fields, mapping);
  const passwordHash = await readCredentials(fields, mapping, parts);
  if (!hasId && !email && !phone && !username && !parts.items.providers?.length) {
    throw refusal('This row names nobody. Give it an email, a phone, a username or an id.');
  }

  await readSecondFactor(fields, parts);
  const { firstName, lastName } = readNames(fields);
  const user = withoutUndefined({
    _id,
    uuid,
    externalId,
    email,
    emailVerifiedAt,
    phone,
    phoneVerifiedAt,
    username,
    usernameKey: username && usernameKey(username),
    firstName,
    lastName,
    preferences: readPreferences(fields, mapping),
    assignedRoles: readRoles(fields, mapping),
    directPermissions: readPermissions(fields, mapping),
    restrictions: readRestrictions(fields, mapping, lastChange),
    authProvider: fields.text('authProvider', readMethodName),
    passwordHash,
    hasPassword: passwordHash !== undefined,
    passwordChangedAt: passwordHash ? fields.date('passwordChangedAt') : undefined,
    referralCode: fields.text('referralCode', readReferralCode),
    referralStats: readReferralStats(fields),
    custom: readCustomValues(fields, mapping.rules),
  });
  await parts.read('ledger');
  const activity = withoutUndefined({
    termsVersion: fields.text('termsVersion', normaliseName),
    termsAcceptedAt: fields.date('termsAcceptedAt'),
    loginCount: fields.count('loginCount'),
    lastLoginAt: fields.date('lastLoginAt'),
    lastActiveAt: fields.date('lastActiveAt'),
    createdAt,
    updatedAt,
  });
  const profile = readProfile(fields, mapping);
  const referrer = fields.text('referredBy', readId);
  await parts.readRest();
  const account = withoutUndefined({
    user: Object.assign(user, activity),
    profile,
    parts: parts.items,
    referrer,
  });
  completeUser(account, mapping.parts);
  return account;
}

function readRoles(fields: UserFields, { rules }: Mapping): string[] | undefined {
  const names = [...fields.texts('role'), ...fields.texts('roles')];
  if (names.length === 0) return undefined;
  return rules.roles.read(names, fields.label(fields.cell('roles') ? 'roles' : 'role'));
}

function readPermissions(fields: UserFields, { rules }: Mapping): string[] | undefined {
  const field =
    rules.isOwnCsv || fields.cell('directPermissions') ? 'directPermissions' : 'permissions';
  return fields.cell(field) && normalisePermissions(fields.texts(field), fields.label(field));
}

function refusal(message: string): KithError {
  return new KithError('BAD_USER_INPUT', message);
}
