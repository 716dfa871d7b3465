import { Arg, Ctx, Query, Resolver } from 'type-graphql';
import { FAILURES_PER_CLIENT, networkOf } from '../../platform/limits/client-limits.js';
import type { Limit } from '../../platform/limits/limiter.js';
import type { Platform } from '../../platform/platform.js';
import type { RequestContext } from '../access/context.js';
import { isEnabled } from '../access/disabled-features.js';
import { AllowAnyone } from '../access/rules.js';
import { normaliseReferralCode } from '../users/normalise/referral-code.js';
import type { Referrals } from './referrals.js';

/** A count of its own, so that a crowd which follows a dead link can still sign in. */
const MISSES_PER_CLIENT: Limit = { ...FAILURES_PER_CLIENT, name: 'referral-misses-per-client' };

@Resolver()
export class ReferralCodeResolver {
  constructor(
    private readonly platform: Platform,
    private readonly referrals: Referrals,
  ) {}

  @Query(() => Boolean, {
    description: 'Whether a referral code would count at sign-up. It does not say whose it is.',
  })
  @AllowAnyone()
  async isReferralCodeValid(
    @Arg('code', () => String, { description: 'The `ref` of a referral link.' }) text: string,
    @Ctx() { client }: RequestContext,
  ): Promise<boolean> {
    const { settings, limiter } = this.platform;
    const code = normaliseReferralCode(text);
    if (!code || !isEnabled(settings, 'referrals')) return false;
    const referrerId = await limiter.guess(MISSES_PER_CLIENT, networkOf(client), () =>
      this.referrals.referrerBy(code),
    );
    return referrerId !== undefined;
  }
}
