import { Arg, Ctx, ID, Query, Resolver } from 'type-graphql';
import type { RequestContext } from '../../core/access/context.js';
import { publicViewsFor } from '../../core/access/public-views.js';
import { AllowAnyone } from '../../core/access/rules.js';
import type { Core } from '../../core/core.js';
import { PublicUser } from '../../core/users/public-user.js';
import { badInput } from '../../platform/errors.js';

const MOST_IDS = 100;

@Resolver()
export class PublicUsersResolver {
  constructor(private readonly services: Pick<Core, 'platform' | 'users' | 'guard'>) {}

  @Query(() => [PublicUser], {
    nullable: 'items',
    description:
      'Users as others see them, in the order asked, with null for an unknown id. The first name of ' +
      'a private profile goes to an API key, its owner and `view_users`, or to anyone with PUBLIC_NAMES.',
  })
  @AllowAnyone()
  async publicUsers(
    @Arg('ids', () => [ID], { description: `At most ${MOST_IDS}.` }) ids: string[],
    @Ctx() context: RequestContext,
  ): Promise<(PublicUser | null)[]> {
    if (ids.length > MOST_IDS) throw badInput('ids', `Give ${MOST_IDS} ids at most.`);
    return Promise.all(ids.map(await publicViewsFor(this.services, context)));
  }
}
