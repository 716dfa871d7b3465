import type { ClientInfo } from '../../platform/client-info.js';
import type { Transaction } from '../../platform/database/database.js';
import { KithError } from '../../platform/errors.js';
import { FAILURES_PER_CLIENT, networkOf } from '../../platform/limits/client-limits.js';
import type { Platform } from '../../platform/platform.js';
import { SetupError } from '../../platform/setup-error.js';
import type { Referrals } from '../referrals/referrals.js';
import type { Address } from '../users/normalise/identifier.js';
import type { User } from '../users/user.js';
import { domainRefused, isDomainAllowed } from './email-domains.js';

/** Who may sign up, by the settings. No answer depends on whether an address has an account. */
export class SignUpRules {
  constructor(
    private readonly platform: Platform,
    private readonly referrals: Referrals,
  ) {
    const { SIGNUP, DISABLED_FEATURES } = platform.settings;
    if (SIGNUP === 'referral' && DISABLED_FEATURES.includes('referrals')) {
      throw new SetupError(
        'SIGNUP=referral needs referrals, which DISABLED_FEATURES turns off. Change one of them.',
      );
    }
  }

  /** Whether proving this address could lead to a new account. */
  admits(address: Address): boolean {
    return this.refusalOf(address) === undefined;
  }

  /** Takes the verified address that the account would have, if any. */
  assertAdmits(address: Address | undefined): void {
    const refusal = this.refusalOf(address);
    if (refusal) throw refusal;
  }

  /**
   * Call it outside the transaction, whose rollback would forget a wrong guess. It does not compare
   * mailboxes, which would tell anyone who has a code whose it is.
   */
  async checkReferralCode(code: string | undefined, client: ClientInfo): Promise<void> {
    const { settings, limiter } = this.platform;
    if (settings.SIGNUP !== 'referral') return;
    if (code === undefined) throw referralRefused('You need a referral code to sign up.');
    const isValid = await limiter.guess(FAILURES_PER_CLIENT, networkOf(client), () =>
      this.referrals.wouldCredit(code),
    );
    if (!isValid) throw referralRefused();
  }

  /** Looks again within the transaction, since the referrer may just have been banned or erased. */
  async assertReferred(
    tx: Transaction,
    code: string | undefined,
    newcomer: User,
    client: ClientInfo,
  ): Promise<void> {
    const { settings, database } = this.platform;
    if (settings.SIGNUP !== 'referral') return;
    await database.outside(tx, `referral code: ${code}`, () =>
      this.checkReferralCode(code, client),
    );
    if (!code || !(await this.referrals.wouldCredit(code, newcomer, tx))) throw referralRefused();
  }

  private refusalOf(address: Address | undefined): KithError | undefined {
    const { settings } = this.platform;
    if (settings.SIGNUP === 'invite') {
      const message = 'Sign-up is by invitation only. If you have an account, sign in.';
      return new KithError('SIGNUP_REFUSED', message);
    }
    const isAllowed =
      address?.kind === 'email'
        ? isDomainAllowed(settings, address.value)
        : settings.SIGNUP_DOMAINS.length === 0;
    return isAllowed ? undefined : domainRefused();
  }
}

function referralRefused(message = 'This referral code is not valid. Check it.'): KithError {
  return new KithError('SIGNUP_REFUSED', message, { field: 'referralCode' });
}
