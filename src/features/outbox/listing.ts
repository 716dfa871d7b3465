import { FailedMessage } from '../../core/messages/failed-message.js';
import { QueuedMessage, underWayAt } from '../../core/messages/queued-message.js';
import { parseId } from '../../platform/database/object-id.js';
import {
  NEWEST_FIRST,
  pageFilter,
  toPage,
  type Page,
  type PageArgs,
} from '../../platform/graphql/paging.js';
import type { Platform } from '../../platform/platform.js';
import { OutboxState, type OutboxFilter, type OutboxMessage } from './message.js';
import type { Obstacles } from './obstacles.js';
import { readRecipient, viewOf, type Undelivered } from './undelivered.js';

type Condition = Record<string, unknown>;

/** Shows the queued and the failed messages as one list. */
export class Listing {
  constructor(
    private readonly platform: Platform,
    private readonly obstacles: Obstacles,
  ) {}

  async page(filter: OutboxFilter, page: PageArgs): Promise<Page<OutboxMessage>> {
    const conditions = [pageFilter(page), ...conditionsOf(filter)];
    const limit = page.first + 1;
    const lists = await Promise.all([
      this.queued(conditions, filter.state, limit),
      this.failed(conditions, filter.state, limit),
    ]);
    // One that moved between the two reads is in both.
    const byId = new Map(lists.flat().map((message) => [message._id.toString(), message]));
    const found = [...byId.values()].sort(newestFirst).slice(0, limit);
    return toPage(await Promise.all(found.map((message) => this.show(message))), page.first);
  }

  async show(message: Undelivered): Promise<OutboxMessage> {
    const { vault, clock } = this.platform;
    const recipient = await readRecipient(vault, message);
    const resendObstacle = await this.obstacles.of(message, recipient);
    return { ...viewOf(message, clock.now()), recipient, resendObstacle };
  }

  private async queued(
    conditions: Condition[],
    state: OutboxFilter['state'],
    limit: number,
  ): Promise<Undelivered[]> {
    if (state === OutboxState.FAILED) return [];
    const { database, clock } = this.platform;
    const underWay = underWayAt(clock.now());
    const inState = state === OutboxState.SENDING ? underWay : { $nor: [underWay] };
    return database
      .model(QueuedMessage)
      .find({ $and: state ? [...conditions, inState] : conditions })
      .sort(NEWEST_FIRST)
      .limit(limit)
      .select('+sealedPayload')
      .lean();
  }

  private async failed(
    conditions: Condition[],
    state: OutboxFilter['state'],
    limit: number,
  ): Promise<Undelivered[]> {
    if (state && state !== OutboxState.FAILED) return [];
    const { database, clock } = this.platform;
    return database
      .model(FailedMessage)
      .find({ $and: conditions, keptUntil: { $gt: clock.now() } })
      .sort(NEWEST_FIRST)
      .limit(limit)
      .select('+sealedRecipient')
      .lean();
  }
}

function conditionsOf({ channel, userId }: OutboxFilter): Condition[] {
  const conditions: Condition[] = channel ? [{ channel }] : [];
  if (userId != null) {
    const id = parseId(userId, 'userId');
    conditions.push({ $or: [{ userId: id }, { subjectId: id }] });
  }
  return conditions;
}

function newestFirst(one: Undelivered, other: Undelivered): number {
  const byTime = other.createdAt.getTime() - one.createdAt.getTime();
  return byTime || Buffer.compare(other._id.id, one._id.id);
}
