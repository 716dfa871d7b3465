import type { UpdateQuery } from 'mongoose';
import { AuditEvent } from '../../core/audit/audit-event.js';
import type { Database, Transaction } from '../../platform/database/database.js';
import type { ObjectId } from '../../platform/database/object-id.js';
import { ownedModels, type OwnedModel } from './owned-models.js';

/** The documents of one collection that name a user, and what erasure does to them. */
export class ErasurePart {
  /** Stored while the part is unfinished. */
  readonly name: string;

  constructor(
    private readonly model: OwnedModel,
    private readonly field: 'userId' | 'actorId',
    private readonly scrub?: UpdateQuery<object>,
  ) {
    this.name = `${model.collection.name}.${field}`;
  }

  /** Erases up to `limit` documents. False if there may be more. */
  async eraseFirst(tx: Transaction, userId: ObjectId, limit: number): Promise<boolean> {
    const found = await this.model
      .find({ [this.field]: userId }, '_id', { session: tx, limit })
      .lean();
    await this.erase(found, tx);
    return found.length < limit;
  }

  /** Erases all, and yields the size of each full batch. One cursor, as scrubbed documents still match. */
  async *eraseInBatches(userId: ObjectId, batchSize: number): AsyncGenerator<number> {
    const cursor = this.model.collection.find(
      { [this.field]: userId },
      { projection: { _id: true }, batchSize },
    );
    let batch: { _id: ObjectId }[] = [];
    for await (const document of cursor) {
      if (batch.push(document) < batchSize) continue;
      await this.erase(batch);
      batch = [];
      yield batchSize;
    }
    await this.erase(batch);
  }

  private async erase(documents: { _id: ObjectId }[], session?: Transaction): Promise<void> {
    if (documents.length === 0) return;
    const those = { _id: { $in: documents.map(({ _id }) => _id) } };
    await (this.scrub
      ? this.model.updateMany(those, this.scrub, { session, overwriteImmutable: true })
      : this.model.deleteMany(those, { session }));
  }
}

export function erasureParts(database: Database): ErasurePart[] {
  const owned = ownedModels(database).flatMap(({ model, onErasure }) => {
    if (onErasure === 'keep') return [];
    return new ErasurePart(model, 'userId', onErasure === 'delete' ? undefined : onErasure);
  });
  const auditEvents = database.model(AuditEvent) as unknown as OwnedModel;
  return [...owned, new ErasurePart(auditEvents, 'actorId', { $unset: { ipAddress: true } })];
}
