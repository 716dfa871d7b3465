import {
  ACCESS_EVENTS,
  EVENTS_KEPT_MS,
  EVERYONES_ACCESS,
  type ListenerToAll,
} from '../../platform/events/event-bus.js';
import { Feed } from '../../platform/events/feed.js';
import type { Platform } from '../../platform/platform.js';
import { addMs, MINUTE } from '../../platform/time.js';
import type { AccessChanges } from './results.js';

/**
 * A token can be dated after a change that it does not show: it is signed some time after its user
 * was read, and perhaps by an instance whose clock is ahead.
 */
const MARGIN_MS = MINUTE;
const MOST_IDS = 10_000;

/** Tells verifiers whose tokens they can no longer trust. */
export class AccessFeeds {
  private readonly startedAt: Date;

  constructor(private readonly platform: Platform) {
    this.startedAt = platform.clock.now();
  }

  /** With nothing to tell it still sends at each pulse, so that silence means trouble. */
  open(): Feed<AccessChanges> {
    const changed = new Set<string>();
    let mustStartOver = true;
    let isDue = true;

    const subscribe = (wake: () => void): (() => void) => {
      const { events } = this.platform;
      const hear: ListenerToAll = (event) => {
        if (event === 'gap' || changed.size >= MOST_IDS) {
          mustStartOver = true;
          changed.clear();
        } else if (event !== 'pulse') {
          if (!ACCESS_EVENTS.includes(event.type)) return;
          changed.add(event.userId.toString());
        }
        isDue = true;
        wake();
      };
      const stops = [
        events.subscribeToAll(hear),
        events.subscribeToTopic(EVERYONES_ACCESS, () => hear('gap')),
      ];
      return () => stops.forEach((stop) => stop());
    };

    return new Feed(subscribe, async () => {
      if (!isDue) return [];
      isDue = false;
      if (!mustStartOver) {
        const userIds = [...changed];
        changed.clear();
        return [{ userIds, issuedBefore: this.endOfDoubt() }];
      }
      mustStartOver = false;
      try {
        return [await this.recentChanges()];
      } catch (error) {
        mustStartOver = true;
        throw error;
      }
    });
  }

  /** What a listener has missed that a token in use could predate. */
  private async recentChanges(): Promise<AccessChanges> {
    const { events, clock, settings } = this.platform;
    const reachMs = Math.min(settings.ACCESS_TOKEN_TTL + MARGIN_MS, EVENTS_KEPT_MS - MARGIN_MS);
    const since = addMs(clock.now(), -reachMs);
    const recent = await events.newestSince(since, ACCESS_EVENTS, MOST_IDS);
    const allChangedAt = (await events.lastTimeOf(EVERYONES_ACCESS, since)) ?? since;
    const listedSince = recent[MOST_IDS - 1]?.createdAt ?? since;
    const completeSince = Math.max(listedSince.getTime(), allChangedAt.getTime());
    // A restart may have changed the role table, and no event tells of that.
    const horizon = Math.max(completeSince + MARGIN_MS, this.startedAt.getTime());
    return {
      userIds: [...new Set(recent.map(({ userId }) => userId.toString()))],
      issuedBefore: this.endOfDoubt(),
      allIssuedBefore: new Date(horizon),
    };
  }

  private endOfDoubt(): Date {
    return addMs(this.platform.clock.now(), MARGIN_MS);
  }
}
