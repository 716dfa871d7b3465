import type DataLoader from 'dataloader';
import type { Core } from '../../core/core.js';
import type { SessionRef } from '../../core/sessions/access-tokens.js';
import {
  endOfImpersonation,
  type ImpersonationEnd,
} from '../../core/sessions/impersonation-terms.js';
import { viewerRecordsLoader, type ViewerRecords } from '../../core/sessions/viewer-records.js';
import type { Model } from '../../platform/database/database.js';
import { isDatabaseAway } from '../../platform/database/failures.js';
import { ACCESS_EVENTS } from '../../platform/events/event-bus.js';
import { Feed } from '../../platform/events/feed.js';
import type { Stop } from '../../platform/repeat.js';
import { SECOND } from '../../platform/time.js';
import { OpenImpersonation } from './open-impersonation.js';

/** No event tells of an expiry. */
const POLL_MS = 2 * SECOND;

type Services = Pick<Core, 'platform' | 'users' | 'roles' | 'sessionEnder' | 'audit'>;

/**
 * A request is refused as soon as its impersonation may not go on. This makes that end final,
 * tells sockets and verifiers, and records it.
 */
export class ImpersonationEnder {
  private readonly open: Model<OpenImpersonation>;
  private readonly records: DataLoader<SessionRef, ViewerRecords>;

  constructor(private readonly services: Services) {
    this.open = services.platform.database.model(OpenImpersonation);
    this.records = viewerRecordsLoader(services.platform.database);
  }

  async endThoseDue(): Promise<void> {
    const open = await this.open.find().lean();
    await Promise.all(open.map((impersonation) => this.endIfDue(impersonation)));
  }

  startWatching(): Stop {
    const { events, log } = this.services.platform;
    const subscribe = (wake: () => void): (() => void) => {
      const poll = setInterval(wake, POLL_MS);
      const unsubscribe = events.subscribeToAll((event) => {
        if (event === 'pulse') return;
        if (event === 'gap' || ACCESS_EVENTS.includes(event.type)) wake();
      });
      return () => {
        clearInterval(poll);
        unsubscribe();
      };
    };
    // It yields nothing. As a feed, it takes all the events that come during one round in the next.
    const rounds = new Feed<never>(subscribe, async () => {
      await this.endThoseDue().catch((err: unknown) => {
        if (!isDatabaseAway(err))
          log.warn({ err }, 'Could not end an impersonation, and will retry');
      });
      return [];
    });
    const watching = rounds.next();
    return async () => {
      await rounds.return();
      await watching;
    };
  }

  private async endIfDue(impersonation: OpenImpersonation): Promise<void> {
    const { platform, roles } = this.services;
    const { _id: sessionId, subjectId: userId, actorId, actorSessionId } = impersonation;
    const [own, staff] = await Promise.all([
      this.records.load({ userId, sessionId }),
      this.records.load({ userId: actorId, sessionId: actorSessionId }),
    ]);
    const cause = endOfImpersonation(platform, roles, own, staff);
    if (cause) await this.close(impersonation, cause);
  }

  /** Every instance may try, and one succeeds. */
  private close(
    { _id, subjectId: userId, actorId }: OpenImpersonation,
    cause: ImpersonationEnd,
  ): Promise<void> {
    const { platform, users, sessionEnder, audit } = this.services;
    return platform.database.transaction(async (tx) => {
      await platform.database.takeTurn(tx, userId);
      const { deletedCount } = await this.open.deleteOne({ _id }, { session: tx });
      if (deletedCount === 0) return;
      await sessionEnder.endImpersonation(tx, userId, _id);
      // By a write, so that an erasure either scrubs the details or is seen to have happened.
      const user = await users.model
        .findByIdAndUpdate(userId, { $inc: { revision: 1 } }, { session: tx })
        .lean();
      const details = user?.deletedAt ? undefined : { sessionId: _id.toString(), cause };
      await audit.record(tx, {
        type: 'impersonation.ended',
        userId,
        actor: { id: actorId },
        details,
      });
    });
  }
}
