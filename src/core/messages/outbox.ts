import type { Vault } from '../../platform/crypto/vault.js';
import type { Model, Transaction } from '../../platform/database/database.js';
import type { ObjectId } from '../../platform/database/object-id.js';
import type { Platform } from '../../platform/platform.js';
import type { Stop } from '../../platform/repeat.js';
import { Courier } from './courier.js';
import { FailedMessage } from './failed-message.js';
import { Failures } from './failures.js';
import type { Gateway, MessageChannel } from './gateway.js';
import { QueuedMessage, queuedSince } from './queued-message.js';
import { Sweeper } from './sweeper.js';

export type Gateways = Partial<Record<MessageChannel, Gateway>>;

interface Outgoing {
  channel: MessageChannel;
  kind?: string;
  payload: object;
  /** Delivery is tried until then. */
  expiresAt: Date;
  userId?: ObjectId;
  subjectId?: ObjectId;
  recipient?: string;
  topic?: string;
}

/** Queues a message in the transaction of its cause: both happen, or neither. */
export class Outbox {
  private readonly queue: Model<QueuedMessage>;
  private readonly couriers = new Map<MessageChannel, Courier>();
  private readonly sweeper: Sweeper;
  private stopSweeping?: Stop;

  constructor(
    private readonly platform: Platform,
    gateways: Gateways,
  ) {
    this.queue = platform.database.model(QueuedMessage);
    const failures = new Failures(platform);
    this.sweeper = new Sweeper(platform, failures);
    for (const channel of Object.keys(gateways) as MessageChannel[]) {
      const gateway = gateways[channel];
      if (gateway) this.couriers.set(channel, new Courier(platform, channel, gateway, failures));
    }
  }

  async enqueue(tx: Transaction, { payload, recipient, ...message }: Outgoing): Promise<void> {
    const { vault, clock, database } = this.platform;
    const now = clock.now();
    const recipientHash = recipient && hashRecipient(vault, recipient);
    if (recipientHash && message.topic) {
      const overtaken = { recipientHash, topic: message.topic, attempts: { $gt: 0 } };
      await this.queue.deleteMany(overtaken, { session: tx });
    }
    await this.queue.insertOne(
      {
        ...message,
        recipientHash,
        sealedPayload: await vault.seal(JSON.stringify(payload)),
        attempts: 0,
        dueAt: now,
        createdAt: now,
      },
      { session: tx },
    );
    database.afterCommit(tx, () => this.couriers.get(message.channel)?.wake());
  }

  serves(channel: MessageChannel): boolean {
    return this.couriers.has(channel);
  }

  /** The longest wait of a message that is still to be delivered. A resent one waits anew. */
  async lagMs(): Promise<number> {
    const now = this.platform.clock.now();
    const oldest = (isResent: boolean): Promise<QueuedMessage | null> =>
      this.queue
        .findOne({ expiresAt: { $gt: now }, resentAt: { $exists: isResent } })
        .sort(isResent ? 'resentAt' : 'createdAt')
        .lean();
    const waits = (await Promise.all([oldest(false), oldest(true)])).map((message) =>
      message ? now.getTime() - queuedSince(message).getTime() : 0,
    );
    return Math.max(...waits);
  }

  start(): void {
    for (const courier of this.couriers.values()) courier.start();
    this.stopSweeping = this.sweeper.start();
  }

  async stop(): Promise<void> {
    const stopping = [...this.couriers.values()].map((courier) => courier.stop());
    await Promise.all([...stopping, this.stopSweeping?.()]);
  }
}

/** Drops what waits or has failed for these recipients and names no user, such as a sign-up code. */
export async function dropUnownedMessages(
  { database, vault }: Platform,
  tx: Transaction,
  recipients: string[],
): Promise<void> {
  const recipientHash = { $in: recipients.map((recipient) => hashRecipient(vault, recipient)) };
  const unowned = { recipientHash, userId: { $exists: false } };
  await database.model(QueuedMessage).deleteMany(unowned, { session: tx });
  await database.model(FailedMessage).deleteMany(unowned, { session: tx });
}

function hashRecipient(vault: Vault, recipient: string): string {
  return vault.hash('recipient', recipient);
}
