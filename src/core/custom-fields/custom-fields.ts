import type DataLoader from 'dataloader';
import type { Transaction } from '../../platform/database/database.js';
import { batchLoader, driverCollection, WHOLE_BATCH } from '../../platform/database/loaders.js';
import type { ObjectId } from '../../platform/database/object-id.js';
import { ignoreRefusal, KithError } from '../../platform/errors.js';
import type { Platform } from '../../platform/platform.js';
import type { RequestContext } from '../access/context.js';
import type { Guard } from '../access/guard.js';
import type { CustomValues } from '../users/custom-value.js';
import type { Users } from '../users/users.js';
import { FieldTable, type CustomEdit, type Reader } from './field-table.js';
import { WHATEVER_CASE } from './indexes.js';
import { pathOf } from './values.js';

/** Users' custom values. They are read only when asked for, so that no other request pays for them. */
export class CustomFields {
  readonly table: FieldTable;
  private readonly loader: DataLoader<ObjectId, CustomValues | undefined>;
  /** A page of users asks once. No answer is kept, since a subscription outlives it. */
  private readonly readersInQuestion = new WeakMap<RequestContext, Promise<Reader>>();

  constructor(
    { settings }: Platform,
    private readonly users: Users,
    private readonly guard: Guard,
  ) {
    this.table = new FieldTable(settings);
    this.loader = batchLoader((ids) => this.loadMany(ids));
  }

  async shownTo(reader: Reader, userId: ObjectId): Promise<Record<string, unknown>> {
    return this.table.shownTo(reader, await this.loader.load(userId));
  }

  /** For a caller who has been given a User, and so is its owner or staff. */
  readerOf(context: RequestContext): Promise<Reader> {
    if (this.table.all.length === 0) return Promise.resolve('owner');
    const reader =
      this.readersInQuestion.get(context) ??
      this.askForReader(context).finally(() => this.readersInQuestion.delete(context));
    this.readersInQuestion.set(context, reader);
    return reader;
  }

  async stored(tx: Transaction, userId: ObjectId): Promise<CustomValues> {
    const user = await this.users.model.findById(userId, 'custom').session(tx).lean();
    return user?.custom ?? {};
  }

  /** Rivals for one value conflict on its unique index, and the loser's retry is refused here. */
  async assertUnique(values: CustomEdit, claimantId: ObjectId, tx: Transaction): Promise<void> {
    const refusal = await this.refusalOfTaken(values, claimantId, tx);
    if (refusal) throw refusal;
  }

  async refusalOfTaken(
    values: CustomEdit,
    claimantId?: ObjectId,
    tx?: Transaction,
  ): Promise<KithError | undefined> {
    for (const field of this.table.all) {
      const value = values[field.name];
      if (!field.unique || value == null) continue;
      const holder = await this.users.model
        .exists({ [pathOf(field)]: value })
        .collation(WHATEVER_CASE)
        .session(tx ?? null);
      if (!holder || holder._id.equals(claimantId)) continue;
      const message = `Another account has this ${field.label ?? field.name}. Use a different one.`;
      return new KithError('ALREADY_IN_USE', message, { field: pathOf(field) });
    }
    return undefined;
  }

  private async askForReader(context: RequestContext): Promise<Reader> {
    const isStaff = await this.guard.holds(context, 'view_users').catch(ignoreRefusal);
    return isStaff ? 'staff' : 'owner';
  }

  private async loadMany(ids: readonly ObjectId[]): Promise<(CustomValues | undefined)[]> {
    const found = await driverCollection(this.users.model)
      .find({ _id: { $in: ids } }, { projection: { custom: 1 }, batchSize: WHOLE_BATCH })
      .toArray();
    const byId = new Map(found.map(({ _id, custom }) => [_id.toString(), custom]));
    return ids.map((id) => byId.get(id.toString()));
  }
}
