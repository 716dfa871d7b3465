import { prop } from '@typegoose/typegoose';
import { ObjectId } from '../../platform/database/object-id.js';
import { Stored } from '../../platform/database/stored.js';

/** An impersonation whose end is not in the audit log yet. */
@Stored('impersonations')
export class OpenImpersonation {
  /** The id of its session. */
  @prop({ type: ObjectId })
  _id!: ObjectId;

  /** The user. Not `userId`, or an erasure would take the row before the end that it brings is recorded. */
  @prop({ type: ObjectId })
  subjectId!: ObjectId;

  @prop({ type: ObjectId })
  actorId!: ObjectId;

  @prop({ type: ObjectId })
  actorSessionId!: ObjectId;
}
