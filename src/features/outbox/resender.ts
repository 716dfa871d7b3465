import type { Actor } from '../../core/access/context.js';
import type { Core } from '../../core/core.js';
import { FailedMessage } from '../../core/messages/failed-message.js';
import { openPayload, type Payload } from '../../core/messages/payload.js';
import { LIFETIME_MS, QueuedMessage } from '../../core/messages/queued-message.js';
import { holdsSecret } from '../../core/messages/secrets.js';
import type { Model, Transaction } from '../../platform/database/database.js';
import type { ObjectId } from '../../platform/database/object-id.js';
import { badInput, KithError } from '../../platform/errors.js';
import { addMs } from '../../platform/time.js';
import { ResendObstacle } from './message.js';
import type { Obstacles } from './obstacles.js';
import { isFailed, readRecipient, type Undelivered } from './undelivered.js';

const REFUSALS: Record<ResendObstacle, string> = {
  UNDER_WAY: 'This message is being sent already.',
  CODE_OR_LINK: 'Its code or link no longer works, or was not kept. A new one must be asked for.',
  ADDRESS_CHANGED: 'This message was for an address that the user no longer has.',
  CHANNEL_OFF: 'The settings no longer provide a way to deliver this message.',
  UNREADABLE: 'This message was encrypted with a secret that KITH_SECRET no longer lists.',
};

/** Makes a message due at once. The couriers find it at their next poll. */
export class Resender {
  private readonly queue: Model<QueuedMessage>;
  private readonly failed: Model<FailedMessage>;

  constructor(
    private readonly services: Pick<Core, 'platform' | 'users' | 'authority' | 'audit'>,
    private readonly obstacles: Obstacles,
  ) {
    this.queue = services.platform.database.model(QueuedMessage);
    this.failed = services.platform.database.model(FailedMessage);
  }

  /** It writes the row that it read, so a courier, an erasure or other staff make it start over. */
  resend(actor: Actor, id: ObjectId): Promise<QueuedMessage> {
    const { platform, users, authority, audit } = this.services;
    const { database, vault } = platform;
    return database.transaction(async (tx) => {
      await actor.lock(tx);
      const message = await this.find(tx, id);
      const { channel, kind } = message;
      // A webhook is no act on its user, who must not read of some events in their activity.
      const userId = channel === 'webhook' ? undefined : message.userId;
      if (userId) authority.assertMayActOn(actor, await users.lock(tx, userId));

      const obstacle = await this.obstacles.of(message, await readRecipient(vault, message), tx);
      if (obstacle) throw badInput('id', REFUSALS[obstacle]);
      const payload = message.sealedPayload && (await openPayload(vault, message.sealedPayload));
      if (!payload) throw badInput('id', REFUSALS[ResendObstacle.UNREADABLE]);

      const details = { messageId: id.toString(), channel, kind };
      await audit.record(tx, { type: 'message.resent', userId, actor, details });
      return isFailed(message) ? this.requeue(tx, message, payload) : this.hasten(tx, message);
    });
  }

  private async find(tx: Transaction, _id: ObjectId): Promise<Undelivered> {
    const isKept = { keptUntil: { $gt: this.services.platform.clock.now() } };
    const message =
      (await this.queue.findOne({ _id }, '+sealedPayload', { session: tx }).lean()) ??
      (await this.failed
        .findOne({ _id, ...isKept }, '+sealedPayload +sealedRecipient', { session: tx })
        .lean());
    if (message) return message;
    const advice = 'There is no such message. It may have been delivered since.';
    throw new KithError('NOT_FOUND', advice, { field: 'id' });
  }

  private async hasten(tx: Transaction, message: QueuedMessage): Promise<QueuedMessage> {
    const dueAt = this.services.platform.clock.now();
    await this.queue.updateOne({ _id: message._id }, { dueAt }, { session: tx });
    return { ...message, dueAt };
  }

  /** Under the same id, from which a mail's Message-ID is made. */
  private async requeue(
    tx: Transaction,
    failure: FailedMessage,
    payload: Payload,
  ): Promise<QueuedMessage> {
    const { vault, clock } = this.services.platform;
    const { _id, channel, kind, subjectId, recipientHash, attempts, cause, createdAt } = failure;
    // A queued webhook names no owner, so that an erasure lets it go out.
    const userId = channel === 'webhook' ? undefined : failure.userId;
    const now = clock.now();
    const message: QueuedMessage = {
      ...{ _id, channel, kind, userId, subjectId, recipientHash, attempts, cause, createdAt },
      // Sealed anew, since `kith keys reseal` may be past the queue already.
      sealedPayload: await vault.seal(JSON.stringify(payload)),
      dueAt: now,
      resentAt: now,
      expiresAt: holdsSecret(failure) ? failure.expiresAt : addMs(now, LIFETIME_MS),
    };
    await this.failed.deleteOne({ _id }, { session: tx });
    await this.queue.insertOne(message, { session: tx });
    return message;
  }
}
