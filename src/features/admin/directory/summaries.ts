import { index, prop } from '@typegoose/typegoose';
import type { Core } from '../../../core/core.js';
import type { Model } from '../../../platform/database/database.js';
import { isDatabaseAway } from '../../../platform/database/failures.js';
import { Stored } from '../../../platform/database/stored.js';
import { repeat, type Stop } from '../../../platform/repeat.js';
import { addMs, DAY, MINUTE, SECOND } from '../../../platform/time.js';
import { takeCensus, type Census } from './census.js';

/** Up to this many users are counted at each call, and need no summary. */
export const MOST_COUNTED_LIVE = 5000;

const POLL_MS = MINUTE;
const RENEW_AFTER_MS = 10 * MINUTE;
const LONGEST_USE_MS = 30 * MINUTE;

/** Longer than a transaction lasts, so that all that is dated before the cutoff has been committed. */
const SETTLING_MS = MINUTE;

/** MongoDB's estimate takes in sign-ups that have yet to commit. More than this is an import. */
const MOST_UNEXPLAINED = 100;

const THE_SUMMARY = { _id: 'users' };

/** The last count of all users. */
@Stored('usersummaries')
@index({ countedAt: 1 }, { expireAfterSeconds: DAY / SECOND })
export class UserSummary {
  @prop({ type: String })
  _id!: string;

  /** It leaves out the sign-ups and erasures from then on. */
  @prop({ type: Date })
  cutoff!: Date;

  @prop({ type: Object })
  census!: Census;

  /** What `estimateBefore` gave for the cutoff. */
  @prop({ type: Number })
  estimate!: number;

  @prop({ type: Date })
  countedAt!: Date;

  /** The instance that moves it on does the next count. */
  @prop({ type: Date })
  renewAt!: Date;
}

/** Keeps the summary of a large installation fresh. No request that changes a user touches it. */
export class Summaries {
  private readonly summaries: Model<UserSummary>;
  private readonly stopping = new AbortController();
  private counting?: Promise<UserSummary>;

  constructor(private readonly services: Pick<Core, 'platform' | 'users'>) {
    this.summaries = services.platform.database.model(UserSummary);
  }

  /** Undefined for a small installation. It waits for a count only if no stored one will do. */
  async current(): Promise<UserSummary | undefined> {
    if (await this.isSmall()) return undefined;
    const stored = await this.summaries.findOne(THE_SUMMARY).lean();
    return stored && (await this.isUsable(stored)) ? stored : this.count();
  }

  startRenewing(): Stop {
    const stop = repeat(
      POLL_MS,
      () => this.renewIfDue(),
      (err) => {
        if (this.stopping.signal.aborted || isDatabaseAway(err)) return;
        this.services.platform.log.warn({ err }, 'Could not count the users');
      },
    );
    return () => {
      this.stopping.abort();
      return stop();
    };
  }

  private async renewIfDue(): Promise<void> {
    if (await this.isSmall()) return;
    const now = this.services.platform.clock.now();
    const { matchedCount } = await this.summaries.updateOne(
      { ...THE_SUMMARY, renewAt: { $lte: now } },
      { renewAt: addMs(now, RENEW_AFTER_MS) },
    );
    if (matchedCount > 0 || !(await this.summaries.exists(THE_SUMMARY))) await this.count();
  }

  private async isSmall(): Promise<boolean> {
    return (await this.services.users.model.estimatedDocumentCount()) <= MOST_COUNTED_LIVE;
  }

  private async isUsable({ countedAt, cutoff, estimate }: UserSummary): Promise<boolean> {
    if (addMs(countedAt, LONGEST_USE_MS) <= this.services.platform.clock.now()) return false;
    return Math.abs((await this.estimateBefore(cutoff)) - estimate) <= MOST_UNEXPLAINED;
  }

  /** How many users are dated before `cutoff`. Erasure keeps the record, so only an import moves it. */
  private async estimateBefore(cutoff: Date): Promise<number> {
    const { model } = this.services.users;
    const [all, since] = await Promise.all([
      model.estimatedDocumentCount(),
      model.countDocuments({ createdAt: { $gte: cutoff } }),
    ]);
    return all - since;
  }

  /** Those who ask meanwhile share the count. */
  private count(): Promise<UserSummary> {
    return (this.counting ??= this.countAndStore().finally(() => (this.counting = undefined)));
  }

  private async countAndStore(): Promise<UserSummary> {
    const { platform, users } = this.services;
    const countedAt = platform.clock.now();
    const cutoff = addMs(countedAt, -SETTLING_MS);
    const estimate = await this.estimateBefore(cutoff);
    const settled = { createdAt: { $lt: cutoff } };
    const options = { erasedBefore: cutoff, signal: this.stopping.signal };
    const census = await takeCensus(users.model, settled, countedAt, options);
    const renewAt = addMs(countedAt, RENEW_AFTER_MS);
    const summary = { ...THE_SUMMARY, cutoff, census, estimate, countedAt, renewAt };
    await this.summaries.replaceOne(THE_SUMMARY, summary, { upsert: true });
    return summary;
  }
}
