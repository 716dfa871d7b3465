import { Arg, FieldResolver, ID, Mutation, Resolver, Root } from 'type-graphql';
import type { Actor } from '../../core/access/context.js';
import { PartOf } from '../../core/access/disabled-features.js';
import { AllowPermission, CurrentActor } from '../../core/access/rules.js';
import { Referral } from '../../core/referrals/referral.js';
import { PublicUser } from '../../core/users/public-user.js';
import type { Users } from '../../core/users/users.js';
import { parseId } from '../../platform/database/object-id.js';
import type { Settings } from '../../platform/settings/load-settings.js';
import type { ReferralRewards } from './referral-rewards.js';

@Resolver(() => Referral)
export class ReferralRewardResolver {
  constructor(
    readonly settings: Settings,
    private readonly users: Users,
    private readonly rewards: ReferralRewards,
  ) {}

  @Mutation(() => Referral, {
    nullable: true,
    description:
      "Reports a referred user's first purchase and rewards the referrer, once. " +
      'Null if nobody referred them. Needs `manage_points`.',
  })
  @AllowPermission('manage_points')
  @PartOf('referrals')
  activateReferral(
    @Arg('userId', () => ID, { description: 'Who was referred.' }) userId: string,
    @CurrentActor() actor: Actor,
  ): Promise<Referral | undefined> {
    return this.rewards.activate(parseId(userId, 'userId'), actor);
  }

  @FieldResolver(() => PublicUser, { description: 'Who signed up.' })
  user(@Root() referral: Referral): Promise<PublicUser> {
    return this.users.loadPublic(referral.userId);
  }
}
