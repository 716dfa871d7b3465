import { Arg, Ctx, Field, Int, ObjectType, Query, Resolver } from 'type-graphql';
import { viewerIfAny, type RequestContext } from '../../core/access/context.js';
import { PartOf } from '../../core/access/disabled-features.js';
import { AllowAnyone } from '../../core/access/rules.js';
import { PublicUser, publicViewOf } from '../../core/users/public-user.js';
import { inGoodStandingAt } from '../../core/users/standing.js';
import type { User } from '../../core/users/user.js';
import type { Users } from '../../core/users/users.js';
import { assertPageSize, MAX_PAGE_SIZE } from '../../platform/graphql/paging.js';
import type { Settings } from '../../platform/settings/load-settings.js';
import type { Clock } from '../../platform/time.js';
import { levelAt } from './levels.js';
import { pointsSettings } from './settings.js';

@ObjectType({ description: 'A place on the leaderboard.' })
class LeaderboardEntry {
  @Field(() => Int, { description: 'Equal totals share a rank, and the next is skipped: 1, 1, 3.' })
  rank!: number;

  @Field(() => Int, { description: 'All that the user ever earned.' })
  points!: number;

  @Field(() => Int, { description: 'The level that those points reach.' })
  level!: number;

  @Field(() => PublicUser, {
    nullable: true,
    description: "Null unless the profile is public or the caller's own.",
  })
  user?: PublicUser;
}

@Resolver()
export class LeaderboardResolver {
  constructor(
    readonly settings: Settings,
    private readonly clock: Clock,
    private readonly users: Users,
  ) {}

  @Query(() => [LeaderboardEntry], {
    description: 'Who has earned the most points, leaving out restricted and deleted users.',
  })
  @AllowAnyone()
  @PartOf('points')
  async leaderboard(
    @Arg('first', () => Int, {
      defaultValue: 10,
      description: `How many, from 1 to ${MAX_PAGE_SIZE}.`,
    })
    first: number,
    @Ctx() context: RequestContext,
  ): Promise<LeaderboardEntry[]> {
    assertPageSize(first);
    const { levels } = pointsSettings.of(this.settings).tables;
    const now = this.clock.now();
    const [leaders, viewer] = await Promise.all([this.leaders(first, now), viewerIfAny(context)]);
    const totals = leaders.map(({ points }) => points.total);

    const entries = leaders.map(async (user) => {
      const { total } = user.points;
      const profile = await this.users.loadProfile(user._id);
      const isShown = profile.isPublic || user._id.equals(viewer?.user._id);
      return {
        rank: totals.indexOf(total) + 1,
        points: total,
        level: levelAt(total, levels),
        user: isShown ? publicViewOf(user, profile, now) : undefined,
      };
    });
    return Promise.all(entries);
  }

  private leaders(count: number, now: Date): Promise<User[]> {
    return this.users.model
      .find({ 'points.total': { $gt: 0 }, ...inGoodStandingAt(now) })
      .sort({ 'points.total': -1, _id: 1 })
      .limit(count)
      .lean();
  }
}
