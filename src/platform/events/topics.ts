import type { Transaction } from '../database/database.js';
import type { ObjectId } from '../database/object-id.js';
import { KithError } from '../errors.js';
import type { EventBus } from './event-bus.js';
import { Feed } from './feed.js';

const MOST_UNSENT = 10_000;
const BATCH_SIZE = 100;

/** Subscriptions to a feature's own news. Only ids travel, so that erasure has no copy to find. */
export class Topics {
  constructor(private readonly events: EventBus) {}

  publish(tx: Transaction, topic: string, id: ObjectId): Promise<void> {
    return this.events.publishTopic(tx, topic, id);
  }

  listen<Item>(
    topic: string,
    load: (id: ObjectId) => PromiseLike<Item | null | undefined>,
  ): Feed<Item> {
    const unsent: ObjectId[] = [];
    let hasMissedSome = false;
    const subscribe = (wake: () => void): (() => void) =>
      this.events.subscribeToTopic(topic, (event) => {
        if (event === 'gap' || unsent.length >= MOST_UNSENT) hasMissedSome = true;
        else if (!hasMissedSome) unsent.push(event.subjectId);
        wake();
      });

    return new Feed(subscribe, async () => {
      while (unsent.length > 0) {
        const loaded = await Promise.all(unsent.slice(0, BATCH_SIZE).map((id) => load(id)));
        // Only now, since the feed reads again if the database was away.
        unsent.splice(0, loaded.length);
        const items = loaded.filter((item) => item != null);
        if (items.length > 0) return items;
      }
      if (!hasMissedSome) return [];
      throw new KithError('UNAVAILABLE', 'Some events were missed. Subscribe and query again.');
    });
  }
}
