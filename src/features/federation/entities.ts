import type { RequestContext } from '../../core/access/context.js';
import { publicViewsFor } from '../../core/access/public-views.js';
import type { Core } from '../../core/core.js';
import type { PublicUser } from '../../core/users/public-user.js';
import type { User } from '../../core/users/user.js';
import { isObjectId, ObjectId } from '../../platform/database/object-id.js';
import type { Reference } from './representations.js';

export type Entity = (User | PublicUser) & { __typename: Reference['type'] };

/** Finds the users that other subgraphs refer to, as far as the caller may see them. */
export class Entities {
  constructor(private readonly services: Pick<Core, 'platform' | 'users' | 'guard'>) {}

  /** A bad token is refused, and not taken for none, so that its client knows to refresh. */
  async find(references: Reference[], context: RequestContext): Promise<(Entity | null)[]> {
    const [wholeView, publicView] = await Promise.all([
      this.wholeViewsFor(context),
      publicViewsFor(this.services, context),
    ]);
    const views = { User: wholeView, PublicUser: publicView };
    return Promise.all(
      references.map(async ({ type, id }) => {
        const found = await views[type](id);
        return found ? { ...found, __typename: type } : null;
      }),
    );
  }

  /** The fields of a User have no guard of their own, so this must be as strict as `me` and `user`. */
  private async wholeViewsFor(
    context: RequestContext,
  ): Promise<(id: string) => Promise<User | undefined>> {
    const { guard, users } = this.services;
    const [viewer, readsAll] = await Promise.all([
      context.authenticate(),
      guard.holds(context, 'view_users'),
    ]);
    context.currentSessionId = viewer?.sessionId;
    return async (id) => {
      if (!isObjectId(id)) return undefined;
      if (viewer?.user._id.equals(id)) return viewer.user;
      return readsAll ? users.load(new ObjectId(id)) : undefined;
    };
  }
}
