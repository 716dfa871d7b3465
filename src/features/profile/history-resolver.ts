import { Args, Ctx, FieldResolver, Resolver, Root } from 'type-graphql';
import type { RequestContext } from '../../core/access/context.js';
import type { Core } from '../../core/core.js';
import { plainValue } from '../../core/custom-fields/values.js';
import { HistoryView } from '../../core/recovery/history-view.js';
import {
  ProfileUpdate,
  ProfileUpdateStatus,
  statusAt,
} from '../../core/recovery/profile-update.js';
import { User } from '../../core/users/user.js';
import { connectionOf, PageArgs, toPage, type Page } from '../../platform/graphql/paging.js';
import { JsonScalar } from '../../platform/graphql/scalars.js';
import type { Clock } from '../../platform/time.js';

const ProfileUpdateConnection = connectionOf(ProfileUpdate, 'ProfileUpdate');

@Resolver(() => User)
export class UserHistoryResolver {
  constructor(private readonly services: Pick<Core, 'history' | 'customFields'>) {}

  @FieldResolver(() => ProfileUpdateConnection, {
    description:
      "The latest changes to this user's details, newest first: 200 of theirs, and 200 of staff's.",
  })
  async profileUpdates(
    @Root() user: User,
    @Args(() => PageArgs) args: PageArgs,
    @Ctx() context: RequestContext,
  ): Promise<Page<ProfileUpdate>> {
    // A long history outlasts its account's erasure by a moment.
    if (user.deletedAt) return toPage([], args.first);
    const { history, customFields } = this.services;
    const view = new HistoryView(customFields.table, await customFields.readerOf(context));
    return history.page(user._id, args, view);
  }
}

@Resolver(() => ProfileUpdate)
export class ProfileUpdateResolver {
  constructor(private readonly clock: Clock) {}

  @FieldResolver(() => [String], { description: 'Dotted paths, such as `profile.address.city`.' })
  changedFields(@Root() { changes }: ProfileUpdate): string[] {
    return changes.map(({ path }) => path);
  }

  @FieldResolver(() => JsonScalar, { description: 'The old value of each path, or null for none.' })
  previousValues(@Root() { changes }: ProfileUpdate): Record<string, unknown> {
    return Object.fromEntries(changes.map(({ path, from }) => [path, plainValue(from)]));
  }

  @FieldResolver(() => JsonScalar, { description: 'The new value of each path, or null for none.' })
  newValues(@Root() { changes }: ProfileUpdate): Record<string, unknown> {
    return Object.fromEntries(changes.map(({ path, to }) => [path, plainValue(to)]));
  }

  @FieldResolver(() => Boolean, { description: 'Whether staff or an API key made the change.' })
  isByStaff(@Root() update: ProfileUpdate): boolean {
    return update.isByStaff ?? false;
  }

  @FieldResolver(() => ProfileUpdateStatus, { description: 'What became of the change.' })
  status(@Root() update: ProfileUpdate): ProfileUpdateStatus {
    return statusAt(update, this.clock.now());
  }
}
