import { Ctx, FieldResolver, ID, Resolver, Root } from 'type-graphql';
import type { RequestContext } from '../../core/access/context.js';
import type { Guard } from '../../core/access/guard.js';
import { ProfileUpdate } from '../../core/recovery/profile-update.js';
import type { ObjectId } from '../../platform/database/object-id.js';

@Resolver(() => ProfileUpdate)
export class ImpersonatedUpdateResolver {
  constructor(private readonly guard: Guard) {}

  @FieldResolver(() => ID, {
    nullable: true,
    description: 'The staff member who made it as the user. Null without `view_users`.',
  })
  async impersonatorId(
    @Root() { actorId }: ProfileUpdate,
    @Ctx() context: RequestContext,
  ): Promise<ObjectId | undefined> {
    return actorId && (await this.guard.holds(context, 'view_users')) ? actorId : undefined;
  }
}
