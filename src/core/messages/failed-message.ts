import { index, prop } from '@typegoose/typegoose';
import { Personal, Stored } from '../../platform/database/stored.js';
import { DAY } from '../../platform/time.js';
import { StoredMessage } from './stored-message.js';

export const KEPT_FOR_MS = 7 * DAY;

/** `refused` is for good, by the other side. */
export type Ending = 'refused' | 'expired';

/** A message that Kith has given up on. It is kept apart, so that it slows no delivery. */
@Stored('failedmessages')
@Personal({ isExported: false })
@index({ channel: 1, hasPayload: 1, keptUntil: -1 })
@index({ kind: 1, hasPayload: 1 })
@index({ keptUntil: 1 }, { expireAfterSeconds: 0 })
export class FailedMessage extends StoredMessage {
  @prop({ type: String })
  ending!: Ending;

  @prop({ type: String, select: false })
  sealedRecipient?: string;

  /** Kept only while the message could be sent again. */
  @prop({ type: String, select: false })
  sealedPayload?: string;

  /** For the indexes, which must not hold the payload itself. */
  @prop({ type: Boolean })
  hasPayload!: boolean;

  @prop({ type: Date })
  failedAt!: Date;

  @prop({ type: Date })
  keptUntil!: Date;
}
