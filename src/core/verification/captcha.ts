import type { ClientInfo } from '../../platform/client-info.js';
import type { Transaction } from '../../platform/database/database.js';
import { ignoreRefusal, KithError } from '../../platform/errors.js';
import { networkOf } from '../../platform/limits/client-limits.js';
import type { Limit } from '../../platform/limits/limiter.js';
import type { Platform } from '../../platform/platform.js';
import { DAY, HOUR, MINUTE } from '../../platform/time.js';
import { viewerIfAny, type RequestContext } from '../access/context.js';
import type { Guard } from '../access/guard.js';
import { KITH_PERMISSIONS } from '../access/roles.js';

/** No provider takes an answer for longer. */
export const CAPTCHA_LIFETIME_MS = 10 * MINUTE;

const NO_ANSWER = 'Solve the captcha, and repeat this with the answer in the header Kith-Captcha.';
const BAD_ANSWER = 'This captcha answer is wrong, expired or used. Solve a new one.';

const NEEDS_CAPTCHA = { guardsSecret: true, code: 'CAPTCHA_REQUIRED', message: NO_ANSWER } as const;

/** The window outlasts an answer, also where the clocks of instances differ. */
const USES_PER_ANSWER: Limit = {
  ...NEEDS_CAPTCHA,
  name: 'captcha-answers',
  max: 1,
  windowMs: 2 * CAPTCHA_LIFETIME_MS,
};

const FREE_GUESSES_PER_ACCOUNT: Limit = {
  ...NEEDS_CAPTCHA,
  name: 'free-guesses-per-account',
  max: 3,
  windowMs: DAY,
  inARow: true,
};

const FREE_GUESSES_PER_CLIENT: Limit = {
  ...NEEDS_CAPTCHA,
  name: 'free-guesses-per-client',
  max: 10,
  windowMs: HOUR,
};

export interface CaptchaProvider {
  /** Where a page loads the widget's script and frame from, if it has one. */
  widgetOrigin?: string;
  /** What a client needs to get an answer. */
  challenge(): Promise<object>;
  /** Gives what names a right answer however it is spelled, and undefined for a wrong one. */
  verify(answer: string, client: ClientInfo): Promise<string | undefined>;
}

/** One field of a mutation, which is what one answer buys. */
interface Action {
  context: RequestContext;
  verdict?: Promise<void>;
}

/** Asks for a captcha where the core sends a code, makes an account or checks a password. */
export class Captcha {
  private provider?: CaptchaProvider;
  private readonly actions = new WeakMap<ClientInfo, Action>();

  constructor(
    private readonly platform: Platform,
    private readonly guard: Guard,
  ) {}

  get isOn(): boolean {
    return this.provider !== undefined;
  }

  get widgetOrigin(): string | undefined {
    return this.provider?.widgetOrigin;
  }

  turnOn(provider: CaptchaProvider): void {
    this.provider = provider;
  }

  /** Ends the request's action before. Outside an action, every demand is refused. */
  beginAction(context: RequestContext): void {
    this.actions.set(context.client, { context });
  }

  /** Spends the request's answer, once for the action. Call it before anything else is spent. */
  async demand(client: ClientInfo): Promise<void> {
    const { provider } = this;
    if (!provider) return;
    const action = this.actions.get(client);
    if (!action) throw await refusal(provider, NO_ANSWER);
    await (action.verdict ??= this.judge(provider, action.context));
  }

  /** `demand` for a transaction, which it makes start over. A refusal rolls back what that spent. */
  async demandWithin(tx: Transaction, client: ClientInfo): Promise<void> {
    if (this.isOn) await this.platform.database.outside(tx, 'captcha', () => this.demand(client));
  }

  /** Runs `isRight`. After a few wrong guesses at the account or by the client, each costs an answer. */
  async guess(
    account: string,
    client: ClientInfo,
    isRight: () => Promise<boolean>,
  ): Promise<boolean> {
    const { limiter } = this.platform;
    const context = this.actions.get(client)?.context;
    if (!this.isOn || (context && (await this.isExempt(context)))) return isRight();
    try {
      return await limiter.guess(FREE_GUESSES_PER_CLIENT, networkOf(client), () =>
        limiter.guess(FREE_GUESSES_PER_ACCOUNT, account, isRight),
      );
    } catch (error) {
      if (!(error instanceof KithError) || error.code !== 'CAPTCHA_REQUIRED') throw error;
    }
    await this.demand(client);
    if (!(await isRight())) return false;
    await this.forgetGuesses(account);
    return true;
  }

  async forgetGuesses(account: string): Promise<void> {
    if (this.isOn) await this.platform.limiter.reset(FREE_GUESSES_PER_ACCOUNT, account);
  }

  private async judge(provider: CaptchaProvider, context: RequestContext): Promise<void> {
    if (await this.isExempt(context)) return;
    if (!context.captchaAnswer) throw await refusal(provider, NO_ANSWER);
    const answerId = await provider.verify(context.captchaAnswer, context.client);
    const isFirstUse = answerId && (await this.platform.limiter.tryTake(USES_PER_ANSWER, answerId));
    if (!isFirstUse) throw await refusal(provider, BAD_ANSWER);
  }

  private async isExempt(context: RequestContext): Promise<boolean> {
    if (await context.authenticateKey().catch(ignoreRefusal)) return true;
    const viewer = await viewerIfAny(context);
    if (!viewer) return false;
    return KITH_PERMISSIONS.some((permission) => this.guard.viewerHolds(viewer, permission));
  }
}

async function refusal(provider: CaptchaProvider, message: string): Promise<KithError> {
  return new KithError('CAPTCHA_REQUIRED', message, { captcha: await provider.challenge() });
}
