import { index, prop } from '@typegoose/typegoose';
import { ObjectId } from '../../platform/database/object-id.js';
import { Stored } from '../../platform/database/stored.js';

/** A browser, system and place from which a user has signed in. */
@Stored('knowndevices')
@index({ userId: 1, createdAt: -1 })
export class KnownDevice {
  _id!: ObjectId;

  @prop({ type: ObjectId })
  userId!: ObjectId;

  @prop({ type: String })
  browser?: string;

  @prop({ type: String })
  system?: string;

  @prop({ type: String })
  place?: string;

  /** It is known while the user has this stamp. That of the sign-up has none, and stays known. */
  @prop({ type: Number })
  securityStamp?: number;

  @prop({ type: Date })
  createdAt!: Date;
}
