import type { Actor } from '../../core/access/context.js';
import type { Core } from '../../core/core.js';
import { Challenge } from '../../core/verification/challenges.js';
import type { Model } from '../../platform/database/database.js';
import { isDatabaseAway } from '../../platform/database/failures.js';
import { ObjectId } from '../../platform/database/object-id.js';
import { EVERYONES_ACCESS } from '../../platform/events/event-bus.js';
import { repeat, type Stop } from '../../platform/repeat.js';
import { addMs, SECOND } from '../../platform/time.js';
import { UnfinishedSignOut } from './unfinished-sign-out.js';

const REASON = 'everyone_signed_out';
const BATCH_SIZE = 1000;
const USERS_BEFORE_REPLY = 10_000;
const POLL_MS = 2 * SECOND;
/** Only saves work: two instances that reach the same users sign them out once. */
const LEASE_MS = 15 * SECOND;

type Services = Pick<Core, 'platform' | 'users' | 'sessionEnder' | 'audit'>;

/**
 * Ends each user's sessions as a reset does, by her `securityStamp`. So it writes to no session, and
 * a request has nothing more to read. Any instance finishes what another began.
 */
export class SignOutEveryone {
  private readonly unfinished: Model<UnfinishedSignOut>;
  private isStopping = false;

  constructor(private readonly services: Services) {
    this.unfinished = services.platform.database.model(UnfinishedSignOut);
  }

  /** Goes on for as long as a caller can wait. False if it has left users to the background. */
  async byStaff(actor: Actor): Promise<boolean> {
    const signOut = await this.begin(actor);
    return this.work(signOut, USERS_BEFORE_REPLY).catch((error: unknown) => {
      this.warn(error);
      return false;
    });
  }

  async byOperator(): Promise<void> {
    await this.work(await this.begin(), Infinity);
  }

  startSweeping(): Stop {
    const stop = repeat(
      POLL_MS,
      () => this.sweep(),
      (error) => this.warn(error),
    );
    return () => {
      this.isStopping = true;
      return stop();
    };
  }

  private begin(actor?: Actor): Promise<UnfinishedSignOut> {
    const { platform, sessionEnder, audit } = this.services;
    return platform.database.transaction(async (tx) => {
      await actor?.lock(tx);
      // A staff member goes first. The batches pass her by, as her record has the time of the start.
      const isStaff = actor?.originId?.equals(actor.id);
      const caller = actor && isStaff ? await sessionEnder.endAll(tx, actor.id, REASON) : undefined;
      const startedAt = caller?.sessionsRevoked?.at ?? platform.clock.now();
      const signOut = { _id: new ObjectId(), startedAt, leasedUntil: this.leaseEnd() };
      await this.unfinished.insertOne(signOut, { session: tx });
      await audit.record(tx, { type: 'everyone.signed_out', actor });
      return signOut;
    });
  }

  private async sweep(): Promise<void> {
    const free = { leasedUntil: { $lte: this.services.platform.clock.now() } };
    const signOut = await this.unfinished
      .findOneAndUpdate(free, { leasedUntil: this.leaseEnd() })
      .lean();
    if (signOut) await this.work(signOut, Infinity);
  }

  /** True if it has reached the last user. */
  private async work(signOut: UnfinishedSignOut, limit: number): Promise<boolean> {
    const { platform, sessionEnder } = this.services;
    const { _id, startedAt } = signOut;
    let { reached } = signOut;
    // A provider's ticket names no user yet, so no stamp would end it.
    if (!reached) await platform.database.model(Challenge).deleteMany({});

    for (let done = 0; done < limit && !this.isStopping; done += BATCH_SIZE) {
      const userIds = await this.usersAfter(reached);
      await sessionEnder.endAllOfMany(userIds, REASON, startedAt);
      if (userIds.length < BATCH_SIZE) {
        await this.finish(_id);
        return true;
      }
      reached = userIds.at(-1);
      await this.unfinished.updateOne({ _id }, { reached, leasedUntil: this.leaseEnd() });
    }
    await this.unfinished.updateOne({ _id }, { leasedUntil: platform.clock.now() });
    return false;
  }

  private async usersAfter(id: ObjectId | undefined): Promise<ObjectId[]> {
    const users = await this.services.users.model
      .find(id ? { _id: { $gt: id } } : {}, '_id')
      .sort({ _id: 1 })
      .limit(BATCH_SIZE)
      .lean();
    return users.map(({ _id }) => _id);
  }

  /** One event for all, since a million would hold up every instance's change stream. */
  private finish(_id: ObjectId): Promise<void> {
    const { database, events } = this.services.platform;
    return database.transaction(async (tx) => {
      await this.unfinished.deleteOne({ _id }, { session: tx });
      await events.publishTopic(tx, EVERYONES_ACCESS, _id);
    });
  }

  private leaseEnd(): Date {
    return addMs(this.services.platform.clock.now(), LEASE_MS);
  }

  private warn(err: unknown): void {
    if (isDatabaseAway(err)) return;
    this.services.platform.log.warn({ err }, 'Could not sign everyone out, and will try again');
  }
}
