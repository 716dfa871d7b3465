import { Arg, Args, ID, Int, Query, Resolver } from 'type-graphql';
import { AllowPermission } from '../../../core/access/rules.js';
import { User } from '../../../core/users/user.js';
import type { Users } from '../../../core/users/users.js';
import { parseId } from '../../../platform/database/object-id.js';
import { PageArgs, type Page } from '../../../platform/graphql/paging.js';
import { MOST_DAYS } from './census.js';
import type { Directory } from './directory.js';
import type { Statistics } from './statistics.js';
import { UserConnection } from './user-connection.js';
import { UserFilter } from './user-filter.js';
import { UserStats } from './user-stats.js';

@Resolver()
export class DirectoryResolver {
  constructor(
    private readonly records: Users,
    private readonly directory: Directory,
    private readonly statistics: Statistics,
  ) {}

  @Query(() => User, {
    nullable: true,
    description: 'One user, even a deleted one. Null if there is none. Needs `view_users`.',
  })
  @AllowPermission('view_users')
  user(
    @Arg('id', () => ID, { description: 'The id of the user.' }) id: string,
  ): Promise<User | undefined> {
    return this.records.load(parseId(id, 'id'));
  }

  @Query(() => UserConnection, { description: 'Users, newest first. Needs `view_users`.' })
  @AllowPermission('view_users')
  users(
    @Arg('filter', () => UserFilter, { nullable: true, description: 'Which users.' })
    filter: UserFilter | null | undefined,
    @Args(() => PageArgs) page: PageArgs,
  ): Promise<Page<User>> {
    return this.directory.list(filter ?? {}, page);
  }

  @Query(() => UserStats, { description: 'Counts of users. Needs `view_reports`.' })
  @AllowPermission('view_reports')
  userStats(
    @Arg('days', () => Int, {
      defaultValue: 30,
      description: `How many days of sign-ups, from 1 to ${MOST_DAYS}.`,
    })
    days: number,
  ): Promise<UserStats> {
    return this.statistics.overLast(days);
  }
}
