import { Arg, Ctx, ID, Query, Resolver } from 'type-graphql';
import type { RequestContext } from '../../core/access/context.js';
import { AllowAnyone } from '../../core/access/rules.js';
import type { Core } from '../../core/core.js';
import { hiddenViewOf, PublicUser, publicViewOf } from '../../core/users/public-user.js';
import { blockOn } from '../../core/users/standing.js';
import type { User } from '../../core/users/user.js';
import { isObjectId, ObjectId } from '../../platform/database/object-id.js';
import { badInput } from '../../platform/errors.js';

const MOST_IDS = 100;

/** Whether the caller may read the first name of this user's private profile. */
type NameRule = (user: User) => boolean;

@Resolver()
export class PublicUsersResolver {
  constructor(private readonly services: Pick<Core, 'platform' | 'users' | 'roles'>) {}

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
    const mayReadName = await this.nameRuleFor(context);
    return Promise.all(ids.map((id) => this.viewOf(id, mayReadName)));
  }

  /** A bad token is refused, and not taken for none, so that its client knows to refresh. */
  private async nameRuleFor(context: RequestContext): Promise<NameRule> {
    const { platform, roles } = this.services;
    if (await context.authenticateKey()) return () => true;
    const viewer = await context.authenticate();
    if (platform.settings.PUBLIC_NAMES) return () => true;
    if (!viewer) return () => false;

    const { permissions } = roles.grantsOf(viewer.user, viewer.isTwoFactor);
    const readsAll =
      permissions.includes('view_users') && !blockOn(viewer.user, platform.clock.now());
    return (user) => readsAll || user._id.equals(viewer.user._id);
  }

  private async viewOf(id: string, mayReadName: NameRule): Promise<PublicUser | null> {
    const { platform, users } = this.services;
    // One odd id among an app's records should not cost a page all its names.
    const user = isObjectId(id) ? await users.load(new ObjectId(id)) : undefined;
    if (!user) return null;
    const profile = await users.loadProfile(user._id);
    return profile.isPublic || mayReadName(user)
      ? publicViewOf(user, profile, platform.clock.now())
      : hiddenViewOf(user);
  }
}
