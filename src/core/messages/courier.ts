import type { Model } from '../../platform/database/database.js';
import type { Platform } from '../../platform/platform.js';
import { addMs, SECOND } from '../../platform/time.js';
import { causeOf } from './cause.js';
import type { Failures } from './failures.js';
import { PassingRefusal, PermanentRefusal, type Gateway, type MessageChannel } from './gateway.js';
import { Lease, LEASE_MS } from './lease.js';
import { openPayload } from './payload.js';
import { QueuedMessage } from './queued-message.js';
import { waitAfter } from './retries.js';

const POLL_MS = SECOND;
const PARALLEL_DELIVERIES = 8;
const LONGEST_STOP_MS = 20 * SECOND;

interface Delivery {
  message: QueuedMessage;
  lease: Lease;
  abort: AbortController;
}

/** Delivers the queued messages of one channel, so that a slow channel holds up no other. */
export class Courier {
  private readonly queue: Model<QueuedMessage>;
  /** Those under way, each with its end. */
  private readonly deliveries = new Map<Delivery, Promise<void>>();
  private poll?: NodeJS.Timeout;
  private draining?: Promise<void>;
  private mayHaveMore = false;

  constructor(
    private readonly platform: Platform,
    private readonly channel: MessageChannel,
    private readonly gateway: Gateway,
    private readonly failures: Failures,
  ) {
    this.queue = platform.database.model(QueuedMessage);
  }

  start(): void {
    this.poll = setInterval(() => {
      for (const { lease } of this.deliveries.keys()) lease.renewIfDue();
      this.wake();
    }, POLL_MS);
    this.wake();
  }

  /** Gives the deliveries under way some time to finish, and leaves the rest queued. */
  async stop(): Promise<void> {
    clearInterval(this.poll);
    this.poll = undefined;
    await this.draining;
    const deadline = setTimeout(() => {
      for (const { abort } of this.deliveries.keys())
        abort.abort(new PassingRefusal('Kith is stopping'));
    }, LONGEST_STOP_MS);
    await Promise.all(this.deliveries.values());
    clearTimeout(deadline);
  }

  wake(): void {
    this.mayHaveMore = true;
    this.draining ??= this.drain()
      .catch((err: unknown) => this.platform.log.warn({ err }, 'Could not read the outbox'))
      .finally(() => (this.draining = undefined));
  }

  private async drain(): Promise<void> {
    while (this.poll && this.mayHaveMore && this.deliveries.size < PARALLEL_DELIVERIES) {
      this.mayHaveMore = false;
      const message = await this.claimNext();
      if (!message) continue;
      this.mayHaveMore = true;
      const lease = new Lease(this.platform, this.queue, message);
      const delivery = { message, lease, abort: new AbortController() };
      const end = this.attempt(delivery)
        .catch((err: unknown) => this.platform.log.warn({ err }, 'Could not update the outbox'))
        .finally(() => {
          this.deliveries.delete(delivery);
          this.wake();
        });
      this.deliveries.set(delivery, end);
    }
  }

  private claimNext(): Promise<QueuedMessage | null> {
    const now = this.platform.clock.now();
    // Their leases may have run out while the database was away.
    const underWay = [...this.deliveries.keys()].map(({ message }) => message._id);
    return this.queue
      .findOneAndUpdate(
        {
          _id: { $nin: underWay },
          channel: this.channel,
          dueAt: { $lte: now },
          expiresAt: { $gt: now },
        },
        { $set: { dueAt: addMs(now, LEASE_MS), isLeased: true }, $inc: { attempts: 1 } },
        { sort: { dueAt: 1 }, returnDocument: 'after' },
      )
      .select('+sealedPayload')
      .lean();
  }

  private async attempt(delivery: Delivery): Promise<void> {
    try {
      await this.handOver(delivery);
    } catch (err) {
      return this.afterFailure(delivery, err);
    }
    await this.queue.deleteOne({ _id: delivery.message._id });
  }

  private async afterFailure({ message, lease }: Delivery, err: unknown): Promise<void> {
    const { clock, log } = this.platform;
    const { _id, channel, attempts, expiresAt } = message;
    const isFinal = err instanceof PermanentRefusal;
    log.warn({ err, messageId: _id, channel, attempts, isFinal }, 'A message was not delivered');
    const cause = causeOf(err);
    if (isFinal) return this.failures.giveUp(message, 'refused', cause);

    const now = clock.now();
    const askedMs = err instanceof PassingRefusal ? err.retryAfterMs : 0;
    const dueAt = addMs(now, waitAfter(message, askedMs, now));
    if (dueAt >= expiresAt) return this.failures.giveUp(message, 'expired', cause);
    await lease.release(dueAt, cause);
  }

  private async handOver({ message, abort }: Delivery): Promise<void> {
    const { vault } = this.platform;
    const { _id, sealedPayload, createdAt, expiresAt } = message;
    const payload = await openPayload(vault, sealedPayload);
    if (!payload) throw new PassingRefusal('KITH_SECRET lacks the secret that encrypted it');
    // The id itself would tell a recipient how many documents Kith writes.
    const messageId = vault.hash('message-id', _id.toString());
    const timeout = setTimeout(
      () => abort.abort(new PassingRefusal('No answer came in time')),
      this.gateway.timeoutMs,
    );
    try {
      await this.gateway.deliver(payload as never, {
        messageId,
        createdAt,
        expiresAt,
        signal: abort.signal,
      });
    } finally {
      clearTimeout(timeout);
    }
  }
}
