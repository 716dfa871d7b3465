import { isObjectId, ObjectId } from '../../platform/database/object-id.js';
import type { Core } from '../core.js';
import { hiddenViewOf, publicViewOf, type PublicUser } from '../users/public-user.js';
import type { User } from '../users/user.js';
import type { RequestContext } from './context.js';

type Services = Pick<Core, 'platform' | 'users' | 'guard'>;

/** Whether the caller may read the first name of this user's private profile. */
type NameRule = (user: User) => boolean;

/** Gives what this caller sees of the user with an id, which is null for an unknown one. */
export async function publicViewsFor(
  services: Services,
  context: RequestContext,
): Promise<(id: string) => Promise<PublicUser | null>> {
  const { platform, users } = services;
  const mayReadName = await nameRuleFor(services, context);
  return async (id) => {
    // One odd id among an app's records should not cost a page all its names.
    const user = isObjectId(id) ? await users.load(new ObjectId(id)) : undefined;
    if (!user) return null;
    const profile = await users.loadProfile(user._id);
    return profile.isPublic || mayReadName(user)
      ? publicViewOf(user, profile, platform.clock.now())
      : hiddenViewOf(user);
  };
}

/** A bad token is refused, and not taken for none, so that its client knows to refresh. */
async function nameRuleFor(
  { platform, guard }: Services,
  context: RequestContext,
): Promise<NameRule> {
  if (await context.authenticateKey()) return () => true;
  const viewer = await context.authenticate();
  if (platform.settings.PUBLIC_NAMES) return () => true;
  if (!viewer) return () => false;

  const readsAll = guard.viewerHolds(viewer, 'view_users');
  return (user) => readsAll || user._id.equals(viewer.user._id);
}
