import { Arg, Args, FieldResolver, Int, Resolver, Root } from 'type-graphql';
import { badInput } from '../../platform/errors.js';
import { PageArgs, toPage, type Page } from '../../platform/graphql/paging.js';
import { Stream } from '../../platform/graphql/stream.js';
import type { Settings } from '../../platform/settings/load-settings.js';
import type { Viewer } from '../access/context.js';
import { PartOf } from '../access/disabled-features.js';
import { AllowUser, CurrentViewer } from '../access/rules.js';
import { PublicUser } from '../users/public-user.js';
import { UserLists } from '../users/user-lists.js';
import { User } from '../users/user.js';
import type { Users } from '../users/users.js';
import { ReferralConnection, ReferralSignup, type Referral } from './referral.js';
import type { Referrals } from './referrals.js';

@Resolver(() => User)
export class ReferralResolver {
  private readonly lists: UserLists<Referral>;

  constructor(
    readonly settings: Settings,
    private readonly users: Users,
    private readonly allReferrals: Referrals,
  ) {
    this.lists = new UserLists(users, allReferrals.model, 'referrerId');
  }

  @FieldResolver(() => String, {
    description: 'A link to share. It leads to the sign-up page with the code.',
  })
  referralLink(@Root() user: User): string {
    return `${this.settings.PUBLIC_URL}/r/${encodeURIComponent(user.referralCode)}`;
  }

  @FieldResolver(() => PublicUser, {
    nullable: true,
    description: 'Whose code this user signed up with.',
  })
  @PartOf('referrals', { whileOff: null })
  async referredBy(@Root() user: User): Promise<PublicUser | undefined> {
    const referrerId = await this.allReferrals.referrerIdOf(user._id);
    return referrerId && this.users.loadPublic(referrerId);
  }

  @FieldResolver(() => ReferralConnection, { description: "Who signed up with this user's code." })
  @PartOf('referrals', { whileOff: toPage([], 0) })
  referrals(@Root() user: User, @Args(() => PageArgs) page: PageArgs): Promise<Page<Referral>> {
    return this.lists.page(user._id, page);
  }

  @Stream(() => ReferralSignup, "Signups with the caller's referral code, in order.")
  @AllowUser({ whileBlocked: true })
  @PartOf('referrals')
  referralSignup(
    @Arg('after', () => Int, {
      nullable: true,
      description: 'The last `totalReferrals` seen. Later signups are replayed first.',
    })
    after: number | null | undefined,
    @CurrentViewer() { user }: Viewer,
  ): AsyncIterable<ReferralSignup> {
    if (after != null && after < 0)
      throw badInput('after', 'Pass 0 or more: the last totalReferrals seen.');
    const { totalReferrals } = user.referralStats;
    return this.allReferrals.signups(user._id, Math.min(after ?? totalReferrals, totalReferrals));
  }
}
