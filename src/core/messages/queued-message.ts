import { index, prop } from '@typegoose/typegoose';
import { ObjectId } from '../../platform/database/object-id.js';
import { Personal, Stored } from '../../platform/database/stored.js';
import type { MessageChannel } from './gateway.js';

@Stored('outbox')
@Personal({ isExported: false })
@index({ channel: 1, dueAt: 1 })
@index({ recipientHash: 1 })
@index({ expiresAt: 1 }, { expireAfterSeconds: 0 })
export class QueuedMessage {
  _id!: ObjectId;

  @prop({ type: String })
  channel!: MessageChannel;

  /** The name of its template, or the type of its event. */
  @prop({ type: String })
  kind?: string;

  /** Whom it is about, so that erasure finds it. */
  @prop({ type: ObjectId })
  userId?: ObjectId;

  /** A keyed hash of the recipient, for the same purpose. */
  @prop({ type: String })
  recipientHash?: string;

  /** A newer message on this topic to this recipient takes its place. */
  @prop({ type: String })
  topic?: string;

  @prop({ type: String, select: false })
  sealedPayload!: string;

  @prop({ type: Number })
  attempts!: number;

  /** Kept ahead during an attempt, so that another instance takes over only after a crash. */
  @prop({ type: Date })
  dueAt!: Date;

  @prop({ type: Date })
  createdAt!: Date;

  @prop({ type: Date })
  expiresAt!: Date;
}
