import type { Vault } from '../../platform/crypto/vault.js';
import type { Model, Transaction } from '../../platform/database/database.js';
import type { ObjectId } from '../../platform/database/object-id.js';
import type { Platform } from '../../platform/platform.js';
import { Courier } from './courier.js';
import type { Gateway, MessageChannel } from './gateway.js';
import { QueuedMessage } from './queued-message.js';

export type Gateways = Partial<Record<MessageChannel, Gateway>>;

interface Outgoing {
  channel: MessageChannel;
  kind?: string;
  payload: object;
  /** Delivery is tried until then. */
  expiresAt: Date;
  userId?: ObjectId;
  recipient?: string;
  topic?: string;
}

/** Queues a message in the transaction of its cause: both happen, or neither. */
export class Outbox {
  private readonly queue: Model<QueuedMessage>;
  private readonly couriers = new Map<MessageChannel, Courier>();

  constructor(
    private readonly platform: Platform,
    gateways: Gateways,
  ) {
    this.queue = platform.database.model(QueuedMessage);
    for (const channel of Object.keys(gateways) as MessageChannel[]) {
      const gateway = gateways[channel];
      if (gateway) this.couriers.set(channel, new Courier(platform, channel, gateway));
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

  /** The age of the oldest message that is still to be delivered. */
  async lagMs(): Promise<number> {
    const now = this.platform.clock.now();
    const oldest = await this.queue
      .findOne({ expiresAt: { $gt: now } })
      .sort({ _id: 1 })
      .lean();
    return oldest ? now.getTime() - oldest.createdAt.getTime() : 0;
  }

  start(): void {
    for (const courier of this.couriers.values()) courier.start();
  }

  async stop(): Promise<void> {
    await Promise.all([...this.couriers.values()].map((courier) => courier.stop()));
  }
}

/** Drops what waits for these recipients and names no user, such as a sign-up code. */
export async function dropUnownedMessages(
  { database, vault }: Platform,
  tx: Transaction,
  recipients: string[],
): Promise<void> {
  const recipientHash = { $in: recipients.map((recipient) => hashRecipient(vault, recipient)) };
  await database
    .model(QueuedMessage)
    .deleteMany({ recipientHash, userId: { $exists: false } }, { session: tx });
}

function hashRecipient(vault: Vault, recipient: string): string {
  return vault.hash('recipient', recipient);
}
