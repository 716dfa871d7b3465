import { index, prop } from '@typegoose/typegoose';
import { Personal, Stored } from '../../platform/database/stored.js';
import { DAY, SECOND } from '../../platform/time.js';
import { StoredMessage } from './stored-message.js';

/** How long a notice or a webhook is tried. */
export const LIFETIME_MS = 3 * DAY;

/** Kith moves an expired message to the failed ones. MongoDB removes it if no instance comes to do so. */
const ABANDONED_AFTER_MS = 7 * DAY;

@Stored('outbox')
@Personal({ isExported: false })
@index({ channel: 1, dueAt: 1 })
@index({ resentAt: 1 }, { sparse: true })
@index({ expiresAt: -1 }, { expireAfterSeconds: ABANDONED_AFTER_MS / SECOND })
export class QueuedMessage extends StoredMessage {
  /** A newer message on this topic to this recipient takes its place. */
  @prop({ type: String })
  topic?: string;

  @prop({ type: String, select: false })
  sealedPayload!: string;

  /** Kept ahead during an attempt, so that another instance takes over only after a crash. */
  @prop({ type: Date })
  dueAt!: Date;

  /** Set while `dueAt` is the end of a lease. A crash leaves it set: read it through `isUnderWay`. */
  @prop({ type: Boolean })
  isLeased?: boolean;

  /** When staff put it back in the queue, after it had failed. */
  @prop({ type: Date })
  resentAt?: Date;
}

export function isUnderWay({ isLeased = false, dueAt }: QueuedMessage, now: Date): boolean {
  return isLeased && dueAt > now;
}

/** `isUnderWay` as a filter. */
export function underWayAt(now: Date): Record<string, unknown> {
  return { isLeased: true, dueAt: { $gt: now } };
}

export function queuedSince({ resentAt, createdAt }: QueuedMessage): Date {
  return resentAt ?? createdAt;
}
