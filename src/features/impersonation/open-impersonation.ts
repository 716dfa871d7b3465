import { index, prop } from '@typegoose/typegoose';
import { ObjectId } from '../../platform/database/object-id.js';
import { Personal, Stored } from '../../platform/database/stored.js';

/** An impersonation whose end is not in the audit log yet. */
@Stored('impersonations')
// It holds only ids, and goes once the end that an erasure brings is recorded.
@Personal({ onErasure: 'keep', isExported: false })
@index({ userId: 1 })
export class OpenImpersonation {
  /** The id of its session. */
  @prop({ type: ObjectId })
  _id!: ObjectId;

  @prop({ type: ObjectId })
  userId!: ObjectId;

  @prop({ type: ObjectId })
  actorId!: ObjectId;

  @prop({ type: ObjectId })
  actorSessionId!: ObjectId;
}
