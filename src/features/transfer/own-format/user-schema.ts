import { z } from 'zod';
import { normalisePermissions } from '../../../core/access/permission-names.js';
import type { Roles } from '../../../core/access/roles.js';
import {
  count,
  date,
  foreignId,
  normalised,
  objectId,
  text,
  withStoredId,
  type EveryField,
} from '../../../core/transfer/own-format.js';
import { normaliseBirthDate } from '../../../core/users/normalise/birth-date.js';
import { normaliseEmail } from '../../../core/users/normalise/email.js';
import {
  normaliseCurrency,
  normaliseLanguage,
  normaliseTimezone,
} from '../../../core/users/normalise/locale.js';
import { normaliseReferralCode } from '../../../core/users/normalise/referral-code.js';
import { normaliseName } from '../../../core/users/normalise/text.js';
import { normaliseUrl } from '../../../core/users/normalise/url.js';
import { normaliseUsername } from '../../../core/users/normalise/username.js';
import type { PostalAddress, Profile } from '../../../core/users/profile.js';
import { RestrictionKind, type Restriction } from '../../../core/users/restriction.js';
import type { User } from '../../../core/users/user.js';
import { customSchema } from './custom-schema.js';

/** Worked out again from the rest, or of use only to sign-ins under way. */
export const LOCAL_USER_FIELDS = [
  'usernameKey',
  'nameKeys',
  'stems',
  'hasPassword',
  'twoFactorEnabled',
  'securityStamp',
  'sessionsRevoked',
  'revision',
] as const;

const nameOrEmpty = normalised((name, field) => name && normaliseName(name, field));

/** Kith never makes one, so none costs more than an import from elsewhere may. */
const BCRYPT = /^\$2[aby]\$(?:0[4-9]|1[0-5])\$[./A-Za-z\d]{53}$/;
const ARGON2 =
  /^\$argon2(?:id|i|d)\$(?:v=\d+\$)?[a-z]=\d+(?:,[a-z]=\d+){2}\$[\w+/]{11,}\$[\w+/]{16,}$/;

const email = normalised(normaliseEmail);
const url = normalised(normaliseUrl);
/** By form alone, since a number stays its owner's when a country changes its numbering plan. */
const phone = z.e164();
const passwordHash = z
  .string()
  .refine((hash) => BCRYPT.test(hash) || ARGON2.test(hash), 'This hash is damaged.');
const referralCode = z
  .string()
  .refine(
    (code) => /^deleted-[\da-f]{24}$/.test(code) || normaliseReferralCode(code) === code,
    'Write the code in upper case, with at most 64 characters.',
  );

const restriction = z.strictObject({
  kind: z.enum(RestrictionKind),
  reason: text,
  since: date,
  until: date.optional(),
} satisfies EveryField<Restriction>);

const address = z.strictObject({
  street: text.optional(),
  city: text.optional(),
  state: text.optional(),
  zipCode: text.optional(),
  country: text.optional(),
} satisfies EveryField<PostalAddress>);

export function userSchema(roles: Roles): z.ZodType<Partial<User>> {
  const role = normalised((name, field) => roles.read([name], field));
  const permission = normalised((name, field) => normalisePermissions([name], field));
  return z
    .strictObject({
      id: objectId,
      uuid: z.guid().toLowerCase(),
      externalId: foreignId.optional(),
      email: email.optional(),
      pendingEmail: email.optional(),
      emailVerifiedAt: date.optional(),
      emailAssignedAt: date.optional(),
      isEmailReplacement: z.boolean().optional(),
      phone: phone.optional(),
      pendingPhone: phone.optional(),
      phoneVerifiedAt: date.optional(),
      phoneAssignedAt: date.optional(),
      username: normalised(normaliseUsername).optional(),
      firstName: nameOrEmpty,
      lastName: nameOrEmpty,
      preferences: z.strictObject({
        language: normalised(normaliseLanguage),
        currency: normalised(normaliseCurrency),
        notifications: z.strictObject({ email: z.boolean(), sms: z.boolean(), push: z.boolean() }),
      }),
      custom: customSchema.optional(),
      assignedRoles: z.array(role).transform((lists) => lists.flat()),
      directPermissions: z.array(permission).transform((lists) => lists.flat()),
      restrictions: z.array(restriction),
      authProvider: text,
      passwordHash: passwordHash.optional(),
      passwordChangedAt: date.optional(),
      isNewDeviceNoticeOff: z.boolean().optional(),
      referralCode,
      referralStats: z.strictObject({
        totalReferrals: count,
        activeReferrals: count,
        totalEarned: count,
      }),
      points: z.strictObject({ total: count, available: count, used: count }),
      termsVersion: foreignId.optional(),
      termsAcceptedAt: date.optional(),
      loginCount: count,
      lastLoginAt: date.optional(),
      lastActiveAt: date.optional(),
      createdAt: date,
      updatedAt: date,
      deletedAt: date.optional(),
    } satisfies EveryField<User, (typeof LOCAL_USER_FIELDS)[number]>)
    .refine(({ deletedAt, custom = {} }) => !deletedAt || Object.keys(custom).length === 0, {
      path: ['custom'],
      error: 'A deleted user has no custom values. Remove them.',
    })
    .transform(withStoredId);
}

export function profileSchema(now: Date): z.ZodType<Omit<Profile, 'userId'>> {
  return z
    .strictObject({
      id: z.guid(),
      avatar: url.optional(),
      bio: text.optional(),
      website: url.optional(),
      contactPhone: phone.optional(),
      birthDate: normalised((day, field) => normaliseBirthDate(day, field, now)).optional(),
      timezone: normalised(normaliseTimezone).optional(),
      address: address.optional(),
      isPublic: z.boolean(),
    } satisfies EveryField<Profile>)
    .transform(withStoredId);
}
