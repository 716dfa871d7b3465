import { pathOf } from '../../../core/custom-fields/values.js';
import type { TransferPart } from '../../../core/transfer/part.js';
import { normaliseReferralCode } from '../../../core/users/normalise/referral-code.js';
import { usernameKey } from '../../../core/users/normalise/username.js';
import type { Mark } from '../../../core/users/tombstones.js';
import { isObjectId } from '../../../platform/database/object-id.js';
import type { UserField } from '../../../platform/settings/user-fields.js';
import type { ImportedAccount } from '../imported-account.js';
import type { Parts } from '../parts.js';
import { caselessKey } from './caseless-key.js';

/** The fields of a user that only one account can hold. */
const USER_CLAIMS = {
  _id: { name: 'id' },
  externalId: { name: 'old id' },
  uuid: { name: 'UUID' },
  email: { name: 'email', mark: 'email' },
  phone: { name: 'phone', mark: 'phone' },
  usernameKey: { name: 'username', mark: 'username' },
  referralCode: { name: 'referral code' },
} as const;

export type ClaimingPart = TransferPart & Required<Pick<TransferPart, 'claim'>>;
export type ClaimKind = keyof typeof USER_CLAIMS | ClaimingPart | UserField;

export interface Claim {
  kind: ClaimKind;
  /** That of a custom field is written as JSON, since 5 and "5" are different values. */
  value: string;
}

export function isCustom(kind: ClaimKind): kind is UserField {
  return typeof kind === 'object' && !('claim' in kind);
}

export function keyOf({ kind, value }: Claim): string {
  if (isCustom(kind)) return `${pathOf(kind)}:${caselessKey(value)}`;
  return `${typeof kind === 'string' ? kind : kind.noun}:${value}`;
}

export function ruleOf({ kind }: Claim): { name: string; mark?: Mark['kind'] } {
  if (isCustom(kind)) return { name: pathOf(kind) };
  return typeof kind === 'string' ? USER_CLAIMS[kind] : kind.claim;
}

export function describe(claim: Claim): string {
  const shown = isCustom(claim.kind) ? claim.value : JSON.stringify(claim.value);
  return `The ${ruleOf(claim).name} ${shown}`;
}

/** What the row gives, with the most lasting first. */
export function claimsOf({ user, parts: items }: ImportedAccount, parts: Parts): Claim[] {
  const claims: Claim[] = [];
  const add = (kind: ClaimKind, value: string | undefined): void => {
    if (value !== undefined) claims.push({ kind, value });
  };
  add('_id', user._id?.toString());
  add('externalId', user.externalId);
  add('uuid', user.uuid);
  add('email', user.email);
  add('phone', user.phone);
  add('usernameKey', user.username && usernameKey(user.username));
  for (const part of parts.filter(isClaiming)) {
    for (const item of items[part.key] ?? []) add(part, part.claim.of(item));
  }
  add('referralCode', user.referralCode);
  return claims;
}

export function customClaimsOf({ user }: ImportedAccount, fields: UserField[]): Claim[] {
  return fields.flatMap((field) => {
    const value = user.custom?.[field.name];
    return field.unique && value !== undefined ? { kind: field, value: JSON.stringify(value) } : [];
  });
}

function isClaiming(part: TransferPart): part is ClaimingPart {
  return part.claim !== undefined;
}

/** What a file may mean by the text that names a referrer, with the likeliest first. */
export function meaningsOf(referrer: string): Claim[] {
  const lowerCase = referrer.toLowerCase();
  const code = normaliseReferralCode(referrer);
  const meanings: Claim[] = [];
  if (isObjectId(referrer)) meanings.push({ kind: '_id', value: lowerCase });
  meanings.push({ kind: 'externalId', value: referrer });
  if (/^[\da-f-]{36}$/.test(lowerCase)) meanings.push({ kind: 'uuid', value: lowerCase });
  if (referrer.includes('@')) meanings.push({ kind: 'email', value: lowerCase });
  if (code) meanings.push({ kind: 'referralCode', value: code });
  return meanings;
}
