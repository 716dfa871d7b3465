import { index, prop } from '@typegoose/typegoose';
import { Field, ID, Int, ObjectType } from 'type-graphql';
import { ObjectId } from '../../platform/database/object-id.js';
import { Stored, UniqueIfSet } from '../../platform/database/stored.js';
import { Points, ReferralStats } from './counters.js';
import type { CustomValues } from './custom-value.js';
import { Preferences } from './preferences.js';
import { Restriction, RestrictionKind } from './restriction.js';

export const BANNED_EMAILS_INDEX = 'banned_emails';

@ObjectType({
  description:
    'An account. Only its owner and holders of `view_users` see it; others get PublicUser.',
})
@Stored('users')
@UniqueIfSet('uuid')
@UniqueIfSet('email')
@UniqueIfSet('phone')
@UniqueIfSet('usernameKey')
@UniqueIfSet('externalId')
@UniqueIfSet('referralCode')
@index({ createdAt: -1, _id: -1 })
@index({ assignedRoles: 1, createdAt: -1, _id: -1 })
@index({ authProvider: 1, createdAt: -1, _id: -1 })
@index({ nameKeys: 1 })
@index({ stems: 1, createdAt: -1, _id: -1 })
@index({ 'restrictions.kind': 1 }, { sparse: true })
@index(
  { email: 1, _id: 1 },
  {
    name: BANNED_EMAILS_INDEX,
    partialFilterExpression: { 'restrictions.kind': RestrictionKind.BAN },
  },
)
@index({ deletedAt: 1 }, { sparse: true })
@index({ 'points.total': -1, _id: 1 }, { partialFilterExpression: { 'points.total': { $gt: 0 } } })
export class User {
  @Field(() => ID, { name: 'id', description: 'The id, which is also the `sub` of access tokens.' })
  _id!: ObjectId;

  @Field(() => ID, { description: 'A UUID v4, for systems that want one.' })
  @prop({ type: String })
  uuid!: string;

  @Field(() => String, {
    nullable: true,
    description: 'The id that another system gave this user.',
  })
  @prop({ type: String })
  externalId?: string;

  @Field(() => String, { nullable: true, description: 'In lower case, with an ASCII domain.' })
  @prop({ type: String })
  email?: string;

  @Field(() => String, { nullable: true, description: 'A new email that waits for its code.' })
  @prop({ type: String })
  pendingEmail?: string;

  @Field(() => Date, { nullable: true, description: 'When the user proved the email.' })
  @prop({ type: Date })
  emailVerifiedAt?: Date;

  /** When staff gave an unverified email to an account with a proven owner. See `ownedSince`. */
  @prop({ type: Date })
  emailAssignedAt?: Date;

  /** Set if the email came by a change, which a thief could have made. See `EmailRevert`. */
  @prop({ type: Boolean })
  isEmailReplacement?: boolean;

  @Field(() => String, { nullable: true, description: 'In E.164 form.' })
  @prop({ type: String })
  phone?: string;

  @Field(() => String, { nullable: true, description: 'A new phone that waits for its code.' })
  @prop({ type: String })
  pendingPhone?: string;

  @Field(() => Date, { nullable: true, description: 'When the user proved the phone.' })
  @prop({ type: Date })
  phoneVerifiedAt?: Date;

  /** As `emailAssignedAt`. */
  @prop({ type: Date })
  phoneAssignedAt?: Date;

  @Field(() => String, { nullable: true, description: 'As typed, and unique whatever its case.' })
  @prop({ type: String })
  username?: string;

  @prop({ type: String })
  usernameKey?: string;

  @Field(() => String, {
    description: 'A placeholder if the user has no name. Empty if they gave only a last name.',
  })
  @prop({ type: String })
  firstName!: string;

  @Field(() => String, {
    description: 'A placeholder if the user has no name. Empty if they gave only a first name.',
  })
  @prop({ type: String })
  lastName!: string;

  /** For search. `Users` keeps them in step with the names. */
  @prop({ type: () => [String], select: false })
  nameKeys?: string[];

  /** How names, email and username start, and the email's domain. Each is indexed newest first. */
  @prop({ type: () => [String], select: false })
  stems?: string[];

  @Field(() => Preferences, { description: 'Language, currency and notifications.' })
  @prop({ type: () => Preferences })
  preferences!: Preferences;

  /** It may hold what the owner must not see, and fields that the config no longer has. */
  @prop({ type: Object, select: false })
  custom?: CustomValues;

  /** Without USER, which everyone holds. */
  @prop({ type: () => [String] })
  assignedRoles!: string[];

  @Field(() => [String], { description: 'The permissions held apart from any role.' })
  @prop({ type: () => [String] })
  directPermissions!: string[];

  /** May hold some that have run out: read it through `activeRestrictions`. */
  @prop({ type: () => [Restriction] })
  restrictions!: Restriction[];

  @Field(() => String, {
    description: "How the account was created: `email`, `phone` or a provider's name.",
  })
  @prop({ type: String })
  authProvider!: string;

  @prop({ type: String, select: false })
  passwordHash?: string;

  @Field(() => Boolean, { description: 'Whether the user has set a password.' })
  @prop({ type: Boolean })
  hasPassword!: boolean;

  @Field(() => Date, { nullable: true, description: 'When the password was last set.' })
  @prop({ type: Date })
  passwordChangedAt?: Date;

  @Field(() => Boolean, {
    description: 'Whether signing in takes a TOTP or recovery code as well.',
  })
  @prop({ type: Boolean })
  twoFactorEnabled!: boolean;

  /** Apart from `preferences`, which a stale session may edit. See `NewDevices`. */
  @prop({ type: Boolean })
  isNewDeviceNoticeOff?: boolean;

  /** Rises whenever earlier proofs of identity stop counting, which ends sessions and sign-ins. */
  @prop({ type: Number })
  securityStamp!: number;

  /** When and why it last rose. */
  @prop({ type: Object })
  sessionsRevoked?: { at: Date; reason: string };

  /** Rises with each `Users.lock`. */
  @prop({ type: Number })
  revision?: number;

  @Field(() => String, {
    description: 'What others give at sign-up to name this user as their referrer.',
  })
  @prop({ type: String })
  referralCode!: string;

  @Field(() => ReferralStats, { description: 'What came of the referral code.' })
  @prop({ type: () => ReferralStats })
  referralStats!: ReferralStats;

  @Field(() => Points, { description: 'The balance of the points ledger.' })
  @prop({ type: () => Points })
  points!: Points;

  @Field(() => String, { nullable: true, description: 'The version of the terms last accepted.' })
  @prop({ type: String })
  termsVersion?: string;

  @Field(() => Date, { nullable: true, description: 'When those terms were accepted.' })
  @prop({ type: Date })
  termsAcceptedAt?: Date;

  @Field(() => Int, { description: 'How often the user has signed in.' })
  @prop({ type: Number })
  loginCount!: number;

  @Field(() => Date, { nullable: true, description: 'The latest sign-in.' })
  @prop({ type: Date })
  lastLoginAt?: Date;

  @Field(() => Date, {
    nullable: true,
    description: 'The latest sign-in or refresh, to within 5 minutes.',
  })
  @prop({ type: Date })
  lastActiveAt?: Date;

  @Field(() => Date, { description: 'When the account was created.' })
  @prop({ type: Date })
  createdAt!: Date;

  @Field(() => Date, { description: 'When its details last changed.' })
  @prop({ type: Date })
  updatedAt!: Date;

  @Field(() => Date, { nullable: true, description: 'When it was erased.' })
  @prop({ type: Date })
  deletedAt?: Date;
}
