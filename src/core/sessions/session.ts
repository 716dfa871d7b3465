import { index, prop } from '@typegoose/typegoose';
import { Field, ID, ObjectType } from 'type-graphql';
import { ObjectId } from '../../platform/database/object-id.js';
import { Embedded, Personal, Stored } from '../../platform/database/stored.js';
import { DAY, SECOND } from '../../platform/time.js';
import { signInBar } from '../users/standing.js';
import type { User } from '../users/user.js';

const KEPT_AFTER_EXPIRY_MS = 30 * DAY;

/** Of one user. */
export const MOST_LIVE_SESSIONS = 100;
export const MOST_ENDED_SESSIONS = 100;

export type RevokedReason =
  | 'signed_out'
  | 'revoked'
  | 'replaced'
  | 'too_many_sessions'
  | 'token_reused'
  | 'password_changed'
  | 'account_claimed'
  | 'email_reverted'
  | 'restricted'
  | 'revoked_by_staff'
  | 'everyone_signed_out'
  | 'impersonation_ended';

/** The refresh tokens from one generation up to that of the next record. */
@Embedded()
class RetiredTokens {
  @prop({ type: Number })
  fromGeneration?: number;

  /** In place of a generation, format 1 recorded one token by its hash. */
  @prop({ type: String })
  hash?: string;

  /** When the last of them was replaced. */
  @prop({ type: Date })
  retiredAt!: Date;
}

@ObjectType({ description: 'One sign-in on one device.' })
@Stored('sessions')
@Personal({ hiddenFields: ['actorSessionId'] })
@index({ userId: 1, createdAt: -1, _id: -1 })
@index({ expiresAt: 1 }, { expireAfterSeconds: KEPT_AFTER_EXPIRY_MS / SECOND })
export class Session {
  @Field(() => ID, {
    name: 'id',
    description: 'The id, which is also the `sid` of its access tokens.',
  })
  _id!: ObjectId;

  @prop({ type: ObjectId })
  userId!: ObjectId;

  @Field(() => String, {
    description:
      'How the user signed in, such as `password` or `code`. It is `impersonation` if staff act as the user.',
  })
  @prop({ type: String })
  method!: string;

  /** Authentication method references, by RFC 8176. */
  @prop({ type: () => [String] })
  amr!: string[];

  /** When the user proved who they are, which can be before the session began. */
  @prop({ type: Date })
  authTime!: Date;

  /** The user's, when the session began. Sessions of format 1 have none. */
  @prop({ type: Number })
  securityStamp?: number;

  /** Set if it stands in for an earlier session: SESSION_MAX_TTL counts from here. */
  @prop({ type: Date })
  continuedSince?: Date;

  /** Links the sessions of one browser, by the id of the first. That one has none. */
  @prop({ type: ObjectId })
  groupId?: ObjectId;

  @Field(() => String, {
    nullable: true,
    description: "The origin of the app that it was handed over to, from Kith's pages.",
  })
  @prop({ type: String })
  app?: string;

  /** The staff member, if it is an impersonation. */
  @prop({ type: ObjectId })
  actorId?: ObjectId;

  /** Her own session, which it cannot outlast. */
  @prop({ type: ObjectId })
  actorSessionId?: ObjectId;

  @prop({ type: String, select: false })
  refreshTokenHash?: string;

  /** The generation of the current refresh token. Absent for 0. */
  @prop({ type: Number, select: false })
  refreshCount?: number;

  /** When the latest refresh tokens were replaced, oldest first. */
  @prop({ type: () => [RetiredTokens], select: false })
  retiredTokens?: RetiredTokens[];

  /** Hashes of the attempts that were answered with the current refresh token. */
  @prop({ type: () => [String], select: false })
  refreshAttempts?: string[];

  @Field(() => String, { nullable: true, description: 'The address that signed in.' })
  @prop({ type: String })
  ipAddress?: string;

  @Field(() => String, { nullable: true, description: 'The User-Agent header at sign-in.' })
  @prop({ type: String })
  userAgent?: string;

  @Field(() => String, {
    nullable: true,
    description: "The place that a trusted proxy's header named.",
  })
  @prop({ type: String })
  location?: string;

  @Field(() => Date, { description: 'When it began.' })
  @prop({ type: Date })
  createdAt!: Date;

  @Field(() => Date, { description: 'Its latest refresh, or its beginning.' })
  @prop({ type: Date })
  lastUsedAt!: Date;

  @Field(() => Date, { description: 'When it ends unless it is refreshed.' })
  @prop({ type: Date })
  expiresAt!: Date;

  @Field(() => Date, { nullable: true, description: 'When it was ended early.' })
  @prop({ type: Date })
  revokedAt?: Date;

  @Field(() => String, {
    nullable: true,
    description: 'Why, such as `signed_out` or `token_reused`.',
  })
  @prop({ type: String })
  revokedReason?: string;
}

/** By the session's own record. To let someone in, ask `isRevokedWithAll` too. */
export function isLive(session: Pick<Session, 'revokedAt' | 'expiresAt'>, now: Date): boolean {
  return session.revokedAt === undefined && session.expiresAt > now;
}

/** `isLive` as a filter. */
export function liveAt(now: Date): { revokedAt: { $exists: false }; expiresAt: { $gt: Date } } {
  return { revokedAt: { $exists: false }, expiresAt: { $gt: now } };
}

/** Whether all of the user's sessions have been ended since this one began, marked so or not. */
export function isRevokedWithAll(
  { securityStamp }: Pick<Session, 'securityStamp'>,
  user: User,
): boolean {
  if (securityStamp === undefined) return user.sessionsRevoked !== undefined;
  return securityStamp !== user.securityStamp;
}

/** Whether a request or a refresh may go on in this session. */
export function admits(
  session: Pick<Session, 'userId' | 'securityStamp' | 'revokedAt' | 'expiresAt'>,
  user: User,
  now: Date,
): boolean {
  return (
    session.userId.equals(user._id) &&
    isLive(session, now) &&
    !isRevokedWithAll(session, user) &&
    !user.deletedAt &&
    !signInBar(user, now)
  );
}

/** The session with the marks that it may still lack after all were ended. */
export function asItStands(session: Session, user: User, now: Date): Session {
  if (!isLive(session, now) || !isRevokedWithAll(session, user)) return session;
  const { at = user.updatedAt, reason } = user.sessionsRevoked ?? {};
  return { ...session, revokedAt: at, revokedReason: reason };
}

export function groupOf(session: Pick<Session, '_id' | 'groupId'>): ObjectId {
  return session.groupId ?? session._id;
}

export function hasTwoFactors({ amr }: Pick<Session, 'amr'>): boolean {
  return amr.includes('mfa');
}

export function withSecondFactor(amr: string[]): string[] {
  return [...new Set([...amr, 'otp', 'mfa'])];
}
