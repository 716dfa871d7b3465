import { setTimeout as sleep } from 'node:timers/promises';
import { index, prop } from '@typegoose/typegoose';
import { mongo } from 'mongoose';
import type { Database, Model, Transaction } from '../database/database.js';
import { ObjectId } from '../database/object-id.js';
import { Personal, Stored } from '../database/stored.js';
import type { Logger } from '../logger.js';
import { HOUR, SECOND, type Clock } from '../time.js';
import { Listeners } from './listeners.js';

export type EventType =
  | 'SIGNED_IN'
  | 'SESSION_REVOKED'
  | 'PROFILE_UPDATED'
  | 'ACCESS_CHANGED'
  | 'POINTS_CHANGED'
  | 'REFERRAL_SIGNUP';

/** After these, a session may have ended or have other rights. */
export const ACCESS_EVENTS: EventType[] = ['SESSION_REVOKED', 'ACCESS_CHANGED'];

/** The topic which says that any user's sessions may have ended. */
export const EVERYONES_ACCESS = 'kith:everyones-access';

export const EVENTS_KEPT_MS = HOUR;

/** Says that something of a user's changed. Listeners read the details from where they are kept. */
@Stored('events')
// They hold only a type, and are on their way to close an erased user's sockets.
@Personal({ onErasure: 'keep', isExported: false })
@index({ createdAt: 1 }, { expireAfterSeconds: EVENTS_KEPT_MS / SECOND })
export class UserEvent {
  @prop({ type: ObjectId })
  userId!: ObjectId;

  @prop({ type: String })
  type!: EventType;

  @prop({ type: Date })
  createdAt!: Date;
}

/** A feature's own news. It shares the collection, and so the change stream, but is no user's. */
interface TopicEvent {
  topic: string;
  subjectId: ObjectId;
  createdAt: Date;
}

type AnyEvent = UserEvent | TopicEvent;

/** 'gap' says that events may have been lost, so the listener must look for itself. */
export type Listener = (event: UserEvent | 'gap') => void;

/** 'pulse' says that the database has just answered, so that no event is being held up. */
export type ListenerToAll = (event: UserEvent | 'gap' | 'pulse') => void;

type Insert = mongo.ChangeStreamInsertDocument<AnyEvent>;
type Stream = mongo.ChangeStream<AnyEvent, Insert>;

const PULSE_MS = 250;
const REOPEN_DELAY_MS = 500;
const CANNOT_RESUME_CODES = new Set([260, 280, 286]);

/** Carries committed events to every instance, over one change stream each. */
export class EventBus {
  private readonly events: Model<UserEvent>;
  private readonly collection: mongo.Collection<AnyEvent>;
  private readonly byUser = new Listeners<UserEvent | 'gap'>();
  private readonly byTopic = new Listeners<TopicEvent | 'gap'>();
  private readonly listenersToAll = new Set<ListenerToAll>();
  private lastPulseAt = 0;
  private stream?: Stream;
  private following?: Promise<void>;
  private isStopped = false;
  isListening = false;

  constructor(
    database: Database,
    private readonly clock: Clock,
    private readonly log: Logger,
  ) {
    this.events = database.model(UserEvent);
    this.collection = database.db.collection(this.events.collection.name);
  }

  async publish(tx: Transaction, news: Omit<UserEvent, 'createdAt'>[]): Promise<void> {
    if (news.length === 0) return;
    const createdAt = this.clock.now();
    const events = news.map(({ userId, type }) => ({ userId, type, createdAt }));
    await this.events.insertMany(events, { session: tx, lean: true });
  }

  async publishTopic(tx: Transaction, topic: string, subjectId: ObjectId): Promise<void> {
    const event = { topic, subjectId, createdAt: this.clock.now() };
    await this.collection.insertOne(event, { session: tx });
  }

  /** Returns the function that ends the subscription. */
  subscribe(userId: ObjectId, listener: Listener): () => void {
    return this.byUser.add(userId.toString(), listener);
  }

  subscribeToTopic(topic: string, listener: (event: TopicEvent | 'gap') => void): () => void {
    return this.byTopic.add(topic, listener);
  }

  subscribeToAll(listener: ListenerToAll): () => void {
    this.listenersToAll.add(listener);
    return () => this.listenersToAll.delete(listener);
  }

  newestSince(since: Date, types: EventType[], most: number): Promise<UserEvent[]> {
    const wanted = { createdAt: { $gte: since }, type: { $in: types } };
    return this.events.find(wanted).sort({ createdAt: -1 }).limit(most).lean();
  }

  async lastTimeOf(topic: string, since: Date): Promise<Date | undefined> {
    const wanted = { createdAt: { $gte: since }, topic };
    return (await this.collection.findOne(wanted, { sort: { createdAt: -1 } }))?.createdAt;
  }

  /** Resolves once the stream is open, so that nothing committed afterwards is missed. */
  start(): Promise<void> {
    return new Promise((resolve, reject) => {
      this.following = this.follow(resolve).catch(reject);
    });
  }

  async stop(): Promise<void> {
    this.isStopped = true;
    await this.stream?.close();
    await this.following;
  }

  private async follow(onOpen: () => void): Promise<void> {
    let hasOpened = false;
    let resumeAfter: mongo.ResumeToken;
    while (!this.isStopped) {
      const stream = this.watch(resumeAfter);
      // The first token comes with the server's first reply, whether or not there is an event.
      stream.once('resumeTokenChanged', () => {
        hasOpened = this.isListening = true;
        if (!resumeAfter) this.announceGap();
        onOpen();
      });
      stream.on('resumeTokenChanged', () => this.pulse());
      try {
        for await (const change of stream) this.dispatch(change.fullDocument);
        resumeAfter = undefined;
      } catch (err) {
        if (!hasOpened) throw err;
        if (!this.isStopped) this.log.warn({ err }, 'The change stream broke, and will reopen');
        resumeAfter = cannotResume(err) ? undefined : (stream.resumeToken ?? resumeAfter);
      }
      this.isListening = false;
      if (!this.isStopped) await sleep(REOPEN_DELAY_MS);
    }
  }

  private watch(resumeAfter: mongo.ResumeToken): Stream {
    this.stream = this.collection.watch<AnyEvent, Insert>(
      [{ $match: { operationType: 'insert' } }],
      {
        resumeAfter,
        maxAwaitTimeMS: PULSE_MS,
      },
    );
    return this.stream;
  }

  private dispatch(event: AnyEvent): void {
    if ('topic' in event) return this.byTopic.tell(event.topic, event);
    this.byUser.tell(event.userId.toString(), event);
    for (const listener of this.listenersToAll) listener(event);
  }

  /** The driver reports a token for each event and each empty reply, which a crowd makes many. */
  private pulse(): void {
    const now = performance.now();
    if (now - this.lastPulseAt < PULSE_MS / 2) return;
    this.lastPulseAt = now;
    for (const listener of this.listenersToAll) listener('pulse');
  }

  private announceGap(): void {
    this.byUser.tellAll('gap');
    this.byTopic.tellAll('gap');
    for (const listener of this.listenersToAll) listener('gap');
  }
}

function cannotResume(error: unknown): boolean {
  return error instanceof mongo.MongoServerError && CANNOT_RESUME_CODES.has(Number(error.code));
}
