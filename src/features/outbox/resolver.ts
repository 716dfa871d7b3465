import { Arg, Args, ID, Mutation, Query, Resolver } from 'type-graphql';
import type { Actor } from '../../core/access/context.js';
import { AllowPermission, CurrentActor } from '../../core/access/rules.js';
import { parseId } from '../../platform/database/object-id.js';
import { connectionOf, PageArgs, type Page } from '../../platform/graphql/paging.js';
import type { Listing } from './listing.js';
import { OutboxFilter, OutboxMessage } from './message.js';
import type { Resender } from './resender.js';

const OutboxMessageConnection = connectionOf(OutboxMessage, 'OutboxMessage');

@Resolver()
export class OutboxResolver {
  constructor(
    private readonly listing: Listing,
    private readonly resender: Resender,
  ) {}

  @Query(() => OutboxMessageConnection, {
    description: 'Queued and failed mail, SMS and webhooks, newest first. Needs `view_users`.',
  })
  @AllowPermission('view_users')
  outboxMessages(
    @Arg('filter', () => OutboxFilter, { nullable: true, description: 'Which messages.' })
    filter: OutboxFilter | null | undefined,
    @Args(() => PageArgs) page: PageArgs,
  ): Promise<Page<OutboxMessage>> {
    return this.listing.page(filter ?? {}, page);
  }

  @Mutation(() => OutboxMessage, {
    description: 'Tries a failed or waiting message again, at once. Needs `manage_users`.',
  })
  @AllowPermission('manage_users')
  async resendMessage(
    @CurrentActor() actor: Actor,
    @Arg('id', () => ID, { description: 'The id of the message.' }) id: string,
  ): Promise<OutboxMessage> {
    return this.listing.show(await this.resender.resend(actor, parseId(id, 'id')));
  }
}
