import type { ClientInfo } from '../../platform/client-info.js';
import type { Model, Transaction } from '../../platform/database/database.js';
import type { ObjectId } from '../../platform/database/object-id.js';
import type { Platform } from '../../platform/platform.js';
import { addMs, HOUR } from '../../platform/time.js';
import type { Webhooks } from '../messages/webhooks.js';
import { User } from '../users/user.js';
import { AuditEvent } from './audit-event.js';
import { AUDIT_TYPES, type AuditType } from './audit-types.js';

export interface AuditEntry {
  type: AuditType;
  userId?: ObjectId;
  /** The request, if the user made it. */
  client?: ClientInfo;
  /** Who did it, if that is staff or an API key. */
  actor?: { id: ObjectId; client?: ClientInfo };
  /** Never a secret. The user can read them, and a webhook carries them. */
  details?: Record<string, unknown>;
}

/** Records what happens to accounts, and tells subscriptions and the webhook in the same step. */
export class AuditLog {
  readonly model: Model<AuditEvent>;
  private pruning?: NodeJS.Timeout;

  constructor(
    private readonly platform: Platform,
    private readonly webhooks: Webhooks,
  ) {
    this.model = platform.database.model(AuditEvent);
  }

  /** `tx` is the transaction of the change itself. A refusal changes nothing, and has none. */
  record(tx: Transaction | undefined, entry: AuditEntry): Promise<void> {
    return tx ? this.recordAll(tx, [entry]) : this.recordAlone(entry);
  }

  async recordAll(tx: Transaction, entries: AuditEntry[]): Promise<void> {
    const createdAt = this.platform.clock.now();
    const rows = entries.map(({ type, userId, client, actor, details }) => {
      const { ipAddress, impersonatorId } = actor?.client ?? client ?? {};
      const by = impersonatorId
        ? { actorId: impersonatorId, isImpersonated: true }
        : { actorId: actor?.id };
      return { type, userId, ...by, ipAddress, details, createdAt };
    });
    await this.model.insertMany(rows, { session: tx, lean: true });

    const news = entries.flatMap(({ type, userId }) => {
      const { event } = AUDIT_TYPES[type];
      return userId && event ? [{ userId, type: event }] : [];
    });
    await this.platform.events.publish(tx, news);
    for (const { type, userId, details } of entries) {
      if (userId && AUDIT_TYPES[type].webhook) await this.webhooks.send(tx, type, userId, details);
    }
  }

  /** Locks the user, so that an erasure either scrubs the entry or is seen to have happened. */
  private recordAlone(entry: AuditEntry): Promise<void> {
    const { database } = this.platform;
    const { type, userId } = entry;
    return database.transaction(async (tx) => {
      if (userId) await database.takeTurn(tx, userId);
      const user =
        userId &&
        (await database
          .model(User)
          .findByIdAndUpdate(userId, { $inc: { revision: 1 } }, { session: tx })
          .lean());
      await this.record(tx, user?.deletedAt ? { type, userId } : entry);
    });
  }

  /** No TTL index does this, so that a change of AUDIT_RETENTION needs no change to the database. */
  startPruning(): void {
    const { clock, settings, log } = this.platform;
    const prune = (): void => {
      if (settings.AUDIT_RETENTION === 0) return;
      this.model
        .deleteMany({ createdAt: { $lt: addMs(clock.now(), -settings.AUDIT_RETENTION) } })
        .catch((err: unknown) => log.warn({ err }, 'Could not prune the audit log'));
    };
    prune();
    this.pruning = setInterval(prune, HOUR);
  }

  stopPruning(): void {
    clearInterval(this.pruning);
  }
}
