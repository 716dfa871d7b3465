import type { Model } from '../../platform/database/database.js';
import type { Platform } from '../../platform/platform.js';
import { addMs, SECOND } from '../../platform/time.js';
import type { QueuedMessage } from './queued-message.js';

export const LEASE_MS = 45 * SECOND;
const RENEW_AFTER_MS = 15 * SECOND;

/** One attempt's hold on a message. It keeps other instances away for as long as it is renewed. */
export class Lease {
  private endsAt: Date;
  private renewal?: Promise<void>;
  private isOver = false;

  constructor(
    private readonly platform: Platform,
    private readonly queue: Model<QueuedMessage>,
    private readonly message: QueuedMessage,
  ) {
    this.endsAt = message.dueAt;
  }

  renewIfDue(): void {
    const { clock, log } = this.platform;
    const endsAt = addMs(clock.now(), LEASE_MS);
    if (this.isOver || endsAt < addMs(this.endsAt, RENEW_AFTER_MS)) return;
    this.renewal ??= this.moveTo(endsAt)
      .catch((err: unknown) => log.warn({ err }, 'Could not update the outbox'))
      .finally(() => (this.renewal = undefined));
  }

  /** Hands the message back, for another attempt at `dueAt`. */
  async release(dueAt: Date, cause: string): Promise<void> {
    this.isOver = true;
    await this.renewal;
    await this.moveTo(dueAt, { cause, isLeased: false });
  }

  private async moveTo(dueAt: Date, changes: Partial<QueuedMessage> = {}): Promise<void> {
    // Another count of attempts means that the lease ran out, and the message is someone else's.
    const { _id, attempts } = this.message;
    await this.queue.updateOne({ _id, attempts }, { ...changes, dueAt });
    this.endsAt = dueAt;
  }
}
