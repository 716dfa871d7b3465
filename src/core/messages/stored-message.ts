import { index, prop } from '@typegoose/typegoose';
import { ObjectId } from '../../platform/database/object-id.js';
import type { MessageChannel } from './gateway.js';

/** What a message keeps as it moves between the queue and the failed ones, its id included. */
@index({ createdAt: -1, _id: -1 })
@index({ userId: 1 }, { sparse: true })
@index({ subjectId: 1 }, { sparse: true })
@index({ recipientHash: 1 })
export class StoredMessage {
  _id!: ObjectId;

  @prop({ type: String })
  channel!: MessageChannel;

  /** The name of its template, or the type of its event. Format 1 stored none. */
  @prop({ type: String })
  kind?: string;

  /** The user whose erasure takes it. */
  @prop({ type: ObjectId })
  userId?: ObjectId;

  /** Whom a webhook tells of. Erasure does not go by it, so that the news still gets out. */
  @prop({ type: ObjectId })
  subjectId?: ObjectId;

  /** A keyed hash of the recipient, by which erasure finds what names no user. */
  @prop({ type: String })
  recipientHash?: string;

  @prop({ type: Number })
  attempts!: number;

  /** Why the last attempt failed, as `causeOf` words it. */
  @prop({ type: String })
  cause?: string;

  @prop({ type: Date })
  createdAt!: Date;

  /** Delivery is tried until then. A code or link in it expires at that very moment. */
  @prop({ type: Date })
  expiresAt!: Date;
}
