import { buildSchema } from '@typegoose/typegoose';
import mongoose, { type ClientSession, type Connection, type Schema } from 'mongoose';
import type { Logger } from '../logger.js';
import { connect, type ConnectOptions } from './connect.js';
import { SERVER_WAIT_MS } from './connection-options.js';
import type { ObjectId } from './object-id.js';
import type { StoredClass } from './stored.js';
import { Ticket, Tickets } from './transactions/tickets.js';
import { Transactions, type AfterCommit } from './transactions/transactions.js';

export type Model<Document> = mongoose.Model<Document>;

/** Pass it to each read and write that belongs to the transaction, as `{ session: tx }`. */
export type Transaction = ClientSession;

export class Database {
  private readonly models = new Map<StoredClass, Connection['models'][string]>();
  private readonly transactions: Transactions;

  private constructor(
    readonly connection: Connection,
    readonly collections: readonly StoredClass[],
    log: Logger | undefined,
  ) {
    for (const storedClass of collections) {
      // An app's `Ticket` comes after Kith's and keeps the name, by which its `ref` finds it.
      const isLastOfName =
        collections.findLast(({ name }) => name === storedClass.name) === storedClass;
      const name = isLastOfName ? storedClass.name : `Kith.${storedClass.name}`;
      this.models.set(storedClass, connection.model(name, buildSchema(storedClass) as Schema));
    }
    const tickets = new Tickets(this.model(Ticket));
    this.transactions = new Transactions(connection.getClient(), tickets, log);
  }

  static async connect(
    uri: string,
    collections: readonly StoredClass[],
    options: ConnectOptions = {},
  ): Promise<Database> {
    return new Database(await connect(uri, options), collections, options.log);
  }

  /** The driver's own handle, for what has no model. */
  get db(): mongoose.mongo.Db {
    return this.connection.getClient().db(this.connection.name);
  }

  /** Start-up claims these names, and Kith uses no other. */
  get collectionNames(): string[] {
    return [...this.models.values()].map(({ collection }) => collection.name).sort();
  }

  /** The model of a `@Stored` class on this connection. */
  model<Document extends object>(storedClass: StoredClass<Document>): Model<Document> {
    const model = this.models.get(storedClass);
    if (!model) throw new Error(`Add ${storedClass.name} to the "collections" of its feature.`);
    return model as Model<Document>;
  }

  /** Safe to run on many instances. */
  async createIndexes(): Promise<void> {
    await Promise.all([...this.models.values()].map((model) => model.createIndexes()));
  }

  /** Runs `work` all or nothing, and again after a conflict: it must do nothing slow or external. */
  transaction<Result>(
    work: (tx: Transaction) => Promise<Result>,
    deadlineMs?: number,
  ): Promise<Result> {
    return this.transactions.run(work, deadlineMs);
  }

  /**
   * Call it before a write to a document that many may want at once. Transactions with one subject
   * then run in order of arrival, on all instances. If others are ahead, `work` starts over after them.
   */
  takeTurn(tx: Transaction, subject: ObjectId): Promise<void> {
    return this.transactions.takeTurn(tx, subject.toString());
  }

  /**
   * For a slow or outside step that only `work` can tell is needed. The transaction is rolled back,
   * `task` runs, and `work` starts over with a new deadline. The same `key` then gives the task's
   * result at once, so it must name all that the result depends on. A task that throws ends it all.
   */
  outside<Result>(tx: Transaction, key: string, task: () => Promise<Result>): Promise<Result> {
    return this.transactions.outside(tx, key, task);
  }

  /** The transaction's caller waits for `task`. A failure is only logged: the change has been made. */
  afterCommit(tx: Transaction, task: AfterCommit): void {
    this.transactions.afterCommit(tx, task);
  }

  async isWritable(): Promise<boolean> {
    const hello = await this.hello().catch(() => undefined);
    return hello?.isWritablePrimary === true;
  }

  close(): Promise<void> {
    return this.connection.close();
  }

  private hello(): Promise<Record<string, unknown>> {
    return this.connection.getClient().db().command({ hello: 1 }, { timeoutMS: SERVER_WAIT_MS });
  }
}
