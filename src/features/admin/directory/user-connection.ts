import { FieldResolver, Int, Resolver, Root } from 'type-graphql';
import { User } from '../../../core/users/user.js';
import { connectionOf } from '../../../platform/graphql/paging.js';
import type { UserPage } from './directory.js';
import { COUNT_LIMITS, CountAccuracy } from './user-count.js';

export const UserConnection = connectionOf(User, 'User');

@Resolver(() => UserConnection)
export class UserConnectionResolver {
  @FieldResolver(() => Int, {
    description: `How many users match, on all pages. Past ${COUNT_LIMITS.most}, see \`totalCountAccuracy\`.`,
  })
  async totalCount(@Root() page: UserPage): Promise<number> {
    return (await page.count()).count;
  }

  @FieldResolver(() => CountAccuracy, { description: 'How to read `totalCount`.' })
  async totalCountAccuracy(@Root() page: UserPage): Promise<CountAccuracy> {
    return (await page.count()).accuracy;
  }
}
