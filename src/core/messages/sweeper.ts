import type { Model } from '../../platform/database/database.js';
import { isDatabaseAway } from '../../platform/database/failures.js';
import type { Platform } from '../../platform/platform.js';
import { repeat, type Stop } from '../../platform/repeat.js';
import { addMs, MINUTE, SECOND } from '../../platform/time.js';
import { FailedMessage } from './failed-message.js';
import type { Failures } from './failures.js';
import { MESSAGE_CHANNELS } from './gateway.js';
import { QueuedMessage, underWayAt } from './queued-message.js';
import { holdsLiveRevertLink, WITH_REVERT_LINK } from './secrets.js';

const POLL_MS = SECOND;
const BATCH_SIZE = 100;
const TRIM_EVERY_MS = MINUTE;

/** Of each channel, with a payload and without, so that a flood of dead codes pushes out no notice. */
export const MOST_KEPT = 10_000;

/** Gives up on expired messages, and keeps the failed ones within bounds. Every instance runs one. */
export class Sweeper {
  private readonly queue: Model<QueuedMessage>;
  private readonly failed: Model<FailedMessage>;
  private nextTrimAt = new Date(0);

  constructor(
    private readonly platform: Platform,
    private readonly failures: Failures,
  ) {
    this.queue = platform.database.model(QueuedMessage);
    this.failed = platform.database.model(FailedMessage);
  }

  start(): Stop {
    return repeat(
      POLL_MS,
      () => this.sweep(),
      (err) => {
        if (!isDatabaseAway(err)) this.platform.log.warn({ err }, 'Could not sweep the outbox');
      },
    );
  }

  private async sweep(): Promise<void> {
    const now = this.platform.clock.now();
    await this.giveUpOnExpired(now);
    if (now < this.nextTrimAt) return;
    this.nextTrimAt = addMs(now, TRIM_EVERY_MS);
    await this.dropDeadLinks();
    await this.dropSurplus();
  }

  private async giveUpOnExpired(now: Date): Promise<void> {
    const expired = await this.queue
      .find({ expiresAt: { $lte: now }, $nor: [underWayAt(now)] })
      .limit(BATCH_SIZE)
      .select('+sealedPayload')
      .lean();
    for (const message of expired) await this.failures.giveUp(message, 'expired');
  }

  private async dropDeadLinks(): Promise<void> {
    const withLink = await this.failed
      .find({ kind: { $in: WITH_REVERT_LINK }, hasPayload: true })
      .lean();
    for (const message of withLink) {
      if (await holdsLiveRevertLink(this.platform, message)) continue;
      const update = { $set: { hasPayload: false }, $unset: { sealedPayload: true } };
      await this.failed.updateOne({ _id: message._id }, update);
    }
  }

  private async dropSurplus(): Promise<void> {
    if ((await this.failed.estimatedDocumentCount()) <= MOST_KEPT) return;
    for (const channel of MESSAGE_CHANNELS) {
      for (const hasPayload of [true, false]) {
        const alike = { channel, hasPayload };
        const firstSurplus = await this.failed
          .findOne(alike, { _id: false, keptUntil: true })
          .sort({ keptUntil: -1 })
          .skip(MOST_KEPT)
          .lean();
        if (firstSurplus)
          await this.failed.deleteMany({ ...alike, keptUntil: { $lte: firstSurplus.keptUntil } });
      }
    }
  }
}
