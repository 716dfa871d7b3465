import type { Model, Transaction } from '../../platform/database/database.js';
import { ObjectId } from '../../platform/database/object-id.js';
import type { Platform } from '../../platform/platform.js';
import { addMs } from '../../platform/time.js';
import { User } from '../users/user.js';
import { FailedMessage, KEPT_FOR_MS, type Ending } from './failed-message.js';
import { openPayload, recipientOf, type Payload } from './payload.js';
import { QueuedMessage } from './queued-message.js';
import { holdsLiveRevertLink, holdsSecret } from './secrets.js';
import type { StoredMessage } from './stored-message.js';

/** An app must hear of an erasure to erase its own copy, so this webhook outlasts one. */
const ERASURE_EVENT = 'account.deleted';

type Labels = Pick<StoredMessage, 'kind' | 'userId' | 'subjectId'>;

/** Takes messages out of the queue for good, and decides what is kept of them. */
export class Failures {
  private readonly queue: Model<QueuedMessage>;
  private readonly failed: Model<FailedMessage>;

  constructor(private readonly platform: Platform) {
    this.queue = platform.database.model(QueuedMessage);
    this.failed = platform.database.model(FailedMessage);
  }

  /** Does nothing if the message has gone since it was read, or was tried or sent again. */
  async giveUp(message: QueuedMessage, ending: Ending, cause = message.cause): Promise<void> {
    const { database, vault, clock } = this.platform;
    const { _id, channel, recipientHash, attempts, createdAt, expiresAt } = message;
    const payload = await openPayload(vault, message.sealedPayload);
    const recipient = recipientOf(payload);
    const labels = labelsOf(message, payload);
    const stored = { _id, channel, recipientHash, attempts, createdAt, expiresAt, ...labels };

    await database.transaction(async (tx) => {
      const isErased = labels.userId && (await this.isErased(tx, labels.userId));
      const asRead = { _id, attempts, expiresAt };
      const { deletedCount } = await this.queue.deleteOne(asRead, { session: tx });
      if (deletedCount === 0 || isErased) return;

      const kept = (await this.isWorthKeeping(tx, stored)) ? payload : undefined;
      const failedAt = clock.now();
      const failure: FailedMessage = {
        ...stored,
        ending,
        cause,
        // Sealed anew, since `kith keys reseal` may be past this collection already.
        sealedRecipient: recipient && (await vault.seal(recipient)),
        sealedPayload: kept && (await vault.seal(JSON.stringify(kept))),
        hasPayload: kept !== undefined,
        failedAt,
        keptUntil: addMs(failedAt, KEPT_FOR_MS),
      };
      await this.failed.insertOne(failure, { session: tx });
    });
  }

  /** Its user can ask for any code or link again, except for the one that undoes a change of email. */
  private async isWorthKeeping(tx: Transaction, message: StoredMessage): Promise<boolean> {
    return !holdsSecret(message) || holdsLiveRevertLink(this.platform, message, tx);
  }

  /** Locks the user, so that an erasure either takes the failure or is seen to have happened. */
  private async isErased(tx: Transaction, userId: ObjectId): Promise<boolean> {
    const { database } = this.platform;
    await database.takeTurn(tx, userId);
    const user = await database
      .model(User)
      .findByIdAndUpdate(userId, { $inc: { revision: 1 } }, { session: tx })
      .lean();
    return user?.deletedAt !== undefined;
  }
}

/** A webhook's come from its body, which a row of format 1 has too. */
function labelsOf(message: QueuedMessage, payload: Payload | undefined): Labels {
  if (!payload || !('body' in payload)) {
    const { kind = message.topic, subjectId, userId = subjectId } = message;
    return { kind, subjectId, userId };
  }
  const { type, data } = JSON.parse(payload.body) as { type: string; data: { userId: string } };
  const subjectId = new ObjectId(data.userId);
  return { kind: type, subjectId, userId: type === ERASURE_EVENT ? undefined : subjectId };
}
