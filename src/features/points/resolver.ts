import { Arg, Args, FieldResolver, Mutation, Resolver, Root } from 'type-graphql';
import type { Actor } from '../../core/access/context.js';
import { PartOf } from '../../core/access/disabled-features.js';
import { AllowPermission, CurrentActor } from '../../core/access/rules.js';
import type { UserLists } from '../../core/users/user-lists.js';
import { User } from '../../core/users/user.js';
import { PageArgs, toPage, type Page } from '../../platform/graphql/paging.js';
import type { Settings } from '../../platform/settings/load-settings.js';
import type { PointChanges } from './point-changes.js';
import { PointTransaction, PointTransactionConnection } from './point-transaction.js';
import { PointsInput, readPointsInput } from './points-input.js';

@Resolver(() => User)
export class PointsResolver {
  constructor(
    readonly settings: Settings,
    private readonly changes: PointChanges,
    private readonly entries: UserLists<PointTransaction>,
  ) {}

  @Mutation(() => PointTransaction, {
    description:
      'Gives points to a user who is not blocked, suspended or banned. Needs `manage_points`.',
  })
  @AllowPermission('manage_points')
  @PartOf('points')
  awardPoints(
    @Arg('input', () => PointsInput, { description: 'The award.' }) input: PointsInput,
    @CurrentActor() actor: Actor,
  ): Promise<PointTransaction> {
    return this.changes.award(readPointsInput(input), actor);
  }

  @Mutation(() => PointTransaction, {
    description: "Takes points from a user's balance, if it has enough. Needs `manage_points`.",
  })
  @AllowPermission('manage_points')
  @PartOf('points')
  spendPoints(
    @Arg('input', () => PointsInput, { description: 'What is spent.' }) input: PointsInput,
    @CurrentActor() actor: Actor,
  ): Promise<PointTransaction> {
    return this.changes.spend(readPointsInput(input), actor);
  }

  @FieldResolver(() => PointTransactionConnection, { description: 'The points ledger.' })
  @PartOf('points', { whileOff: toPage([], 0) })
  pointTransactions(
    @Root() user: User,
    @Args(() => PageArgs) page: PageArgs,
  ): Promise<Page<PointTransaction>> {
    return this.entries.page(user._id, page);
  }
}
