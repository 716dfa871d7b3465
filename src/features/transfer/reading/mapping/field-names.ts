import { SECOND_FACTOR_NAMES, type FieldNames } from '../../../../core/transfer/foreign.js';
import type { Parts } from '../../parts.js';
import type { HeaderNames } from '../files/csv-header.js';
import type { CustomColumns } from './custom-columns.js';
import { Vocabulary } from './vocabulary.js';

const USER_NAMES = {
  objectId: '_id.$oid',
  id: 'customerId memberId accountId شناسه',
  userId: '',
  uuid: 'guid',
  externalId: '',
  contactId: 'profile.id',
  email:
    'emailAddress mail primaryEmail userEmail emailId eMailAdresse courriel correo correoElectrónico ایمیل',
  emailVerified: 'isEmailVerified emailConfirmed verifiedEmail verified isVerified',
  emailVerifiedAt: 'emailConfirmedAt',
  phone:
    'phoneNumber phoneNo mobile mobileNumber mobileNo mobilePhone cell cellPhone telephone telephoneNumber tel telefon teléfono تلفن موبایل شماره‌موبایل',
  phoneVerified: 'isPhoneVerified phoneConfirmed phoneNumberVerified mobileVerified',
  phoneVerifiedAt: 'phoneConfirmedAt',
  username: 'handle benutzername نام‌کاربری',
  firstName: 'first givenName forename fname name.first vorname prénom nombre نام',
  lastName: 'last familyName surname lname name.last nachname nom apellido apellidos نام‌خانوادگی',
  fullName: 'name',
  displayName: '',
  password: 'passwordHash hashedPassword encryptedPassword passwordDigest',
  passwordChangedAt: '',
  authProvider: '',
  role: 'userRole نقش',
  roles: 'userRoles',
  permissions: '',
  directPermissions: '',
  status: 'accountStatus userStatus وضعیت',
  restrictions: '',
  isActive: 'active enabled isEnabled',
  isSuspended: 'suspended disabled isDisabled',
  suspendedAt: '',
  suspendReason: 'suspensionReason',
  isBanned: 'banned',
  bannedAt: '',
  banReason: '',
  isLocked: 'locked',
  lockedAt: '',
  lockReason: '',
  isBlocked: 'blocked',
  blockedAt: '',
  blockReason: '',
  isDeleted: 'deleted',
  deletedAt: '',
  createdAt:
    'created createdOn createdDate dateCreated creationDate joined joinedAt joinDate dateJoined signupDate signedUp registered registeredAt registrationDate memberSince',
  updatedAt: 'updated updatedOn lastUpdated modified modifiedAt lastModified',
  lastLoginAt: 'lastLogin lastLoginDate lastSignIn lastSignInAt',
  lastActiveAt: 'lastActive lastSeen lastSeenAt',
  loginCount: 'logins signInCount',
  termsVersion: '',
  termsAcceptedAt: '',
  language: 'locale lang preferredLanguage زبان',
  currency: '',
  notifyByEmail: 'notifications.email emailNotifications',
  notifyBySms: 'notifications.sms smsNotifications',
  notifyByPush: 'notifications.push pushNotifications',
  avatar: 'avatarUrl',
  photoUrl: 'photo picture image imageUrl',
  bio: 'biography about',
  website: 'homepage url',
  contactPhone: 'profile.phone profile.mobile',
  birthDate: 'dateOfBirth birthday dob born geburtsdatum dateDeNaissance تاریخ‌تولد',
  timezone: 'tz',
  isPublic: 'public',
  street: 'address streetAddress addressLine1 address.street',
  city: 'town address.city address.suburb شهر',
  state: 'province address.state',
  zipCode:
    'zip postcode postalCode address.zipCode address.zip address.postcode address.postalCode',
  country: 'address.country کشور',
  referralCode: 'inviteCode',
  referredBy:
    'referrer referrerId referrerEmail referrerCode referredBy.id referredBy.$oid invitedBy معرف',
  totalReferrals: 'referralStats.totalReferrals referralCount',
  activeReferrals: 'referralStats.activeReferrals',
  totalEarned: 'referralStats.totalEarned',
  ...SECOND_FACTOR_NAMES,
  accounts: '',
};

export type UserField = keyof typeof USER_NAMES;

/** What users write themselves. Only these are read from a contact or a `profile`, never a role. */
export const PERSONAL_FIELDS: ReadonlySet<string> = new Set<UserField>([
  ...(['firstName', 'lastName', 'fullName', 'displayName', 'avatar', 'photoUrl', 'bio'] as const),
  ...(['website', 'contactPhone', 'birthDate', 'timezone', 'isPublic', 'language'] as const),
  ...(['currency', 'notifyByEmail', 'notifyBySms', 'notifyByPush'] as const),
  ...(['street', 'city', 'state', 'zipCode', 'country'] as const),
]);

const USER_FIELDS: FieldNames = {
  names: USER_NAMES,
  inProfile: [...PERSONAL_FIELDS],
  withParts: ['street', 'fullName', 'referredBy'] satisfies UserField[],
};

const IDENTIFYING: ReadonlySet<string | undefined> = new Set<UserField>([
  'email',
  'phone',
  'username',
  'objectId',
  'id',
  'userId',
  'uuid',
  'externalId',
  'contactId',
]);

export function userVocabulary(parts: Parts): Vocabulary {
  return new Vocabulary([...parts.flatMap(({ foreign }) => foreign ?? []), USER_FIELDS]);
}

export function isBuiltIn(name: string, vocabulary: Vocabulary, parts: Parts): boolean {
  return (
    vocabulary.find(name) !== undefined || parts.some(({ foreign }) => foreign?.pattern?.test(name))
  );
}

export function headerNamesOf(vocabulary: Vocabulary, custom: CustomColumns): HeaderNames {
  return {
    isKnown: (name) => (vocabulary.find(name) ?? custom.fieldOf(name)) !== undefined,
    holdsJson: (name) => custom.fieldOf(name)?.type === 'json',
    identifies: (name) => IDENTIFYING.has(vocabulary.find(name)),
  };
}
