import { prop } from '@typegoose/typegoose';
import { ObjectId } from '../../platform/database/object-id.js';
import { Stored } from '../../platform/database/stored.js';

/** A sign-out of everyone that has not reached the last user yet. */
@Stored('signouts')
export class UnfinishedSignOut {
  @prop({ type: ObjectId })
  _id!: ObjectId;

  @prop({ type: Date })
  startedAt!: Date;

  /** The id of the last user whom it has reached. It goes by ascending id. */
  @prop({ type: ObjectId })
  reached?: ObjectId;

  /** Until then, an instance is at work on it. */
  @prop({ type: Date })
  leasedUntil!: Date;
}
