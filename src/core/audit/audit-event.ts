import { index, prop } from '@typegoose/typegoose';
import { Field, ID, ObjectType } from 'type-graphql';
import { ObjectId } from '../../platform/database/object-id.js';
import { Personal, Stored } from '../../platform/database/stored.js';
import { connectionOf } from '../../platform/graphql/paging.js';
import { JsonScalar } from '../../platform/graphql/scalars.js';
import type { AuditType } from './audit-types.js';

@ObjectType({ description: 'An entry of the audit log.' })
@Stored('auditevents')
@Personal({ onErasure: { $unset: { ipAddress: true, details: true } } })
@index({ createdAt: -1, _id: -1 })
@index({ userId: 1, createdAt: -1, _id: -1 })
@index({ type: 1, createdAt: -1, _id: -1 })
@index({ actorId: 1 }, { sparse: true })
export class AuditEvent {
  @Field(() => ID, { name: 'id', description: 'The id of this entry.' })
  _id!: ObjectId;

  @Field(() => String, { description: 'What happened, such as `sign_in.failed`.' })
  @prop({ type: String })
  type!: AuditType;

  @Field(() => ID, { nullable: true, description: 'Whose account it happened to.' })
  @prop({ type: ObjectId })
  userId?: ObjectId;

  @Field(() => ID, {
    nullable: true,
    description: 'The staff member or API key that did it. Null in `activity`.',
  })
  @prop({ type: ObjectId })
  actorId?: ObjectId;

  @Field(() => Boolean, {
    nullable: true,
    description: 'Only in `activity`, in place of `actorId`: true if staff or an API key did it.',
  })
  isByStaff?: boolean;

  @Field(() => Boolean, {
    nullable: true,
    description: 'True if a staff member did it while impersonating the user.',
  })
  @prop({ type: Boolean })
  isImpersonated?: boolean;

  @Field(() => String, {
    nullable: true,
    description: "Where the request came from. `activity` hides a staff member's.",
  })
  @prop({ type: String })
  ipAddress?: string;

  @Field(() => JsonScalar, { nullable: true, description: 'More about it, by type.' })
  @prop({ type: Object })
  details?: Record<string, unknown>;

  @Field(() => Date, { description: 'When it happened.' })
  @prop({ type: Date })
  createdAt!: Date;
}

export const AuditEventConnection = connectionOf(AuditEvent, 'AuditEvent');

/** The entry as its user may see it: without the identity or address of staff. */
export function withoutStaff(event: AuditEvent): AuditEvent {
  if (!event.actorId) return event;
  const isByStaff = !event.actorId.equals(event.userId);
  return { ...event, isByStaff, actorId: undefined, ipAddress: undefined };
}

/** Finds the entries that their user may know of. */
export const FOR_ITS_USER = { type: { $ne: 'staff_fields.updated' satisfies AuditType } };
