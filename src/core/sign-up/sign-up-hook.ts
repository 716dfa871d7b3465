import type { Transaction } from '../../platform/database/database.js';
import { KithError } from '../../platform/errors.js';
import type { Limit } from '../../platform/limits/limiter.js';
import { outsideUnavailable } from '../../platform/outside-service.js';
import type { Platform } from '../../platform/platform.js';
import { SetupError } from '../../platform/setup-error.js';
import { MINUTE, SECOND } from '../../platform/time.js';
import type { FieldTable } from '../custom-fields/field-table.js';
import { signedPostTo } from '../messages/signed-post.js';
import type { CustomValues } from '../users/custom-value.js';
import { readDecision, type Decision } from './hook-decision.js';
import { askHookUrl } from './hook-url.js';
import type { Hooks, SignUpData, SignUpEvent } from './hooks.js';

const DEADLINE_MS = 3 * SECOND;

/** A refusal spends no proof, so nothing else ends its use. The wait is shorter than a code's life. */
const CALLS_PER_PERSON: Limit = {
  name: 'sign-up-hook-calls',
  max: 10,
  windowMs: 5 * MINUTE,
  message: 'You have tried to sign up too often. Wait, then try again.',
};

type Ask = (event: SignUpEvent, signal: AbortSignal) => unknown;

/** The app's say in who gets an account. Only a clear yes, in time, lets someone in. */
export class SignUpHook {
  private constructor(
    private readonly platform: Platform,
    private readonly table: FieldTable,
    private readonly ask: Ask,
  ) {}

  /** Undefined if the app has none. */
  static of(platform: Platform, table: FieldTable, hooks: Hooks): SignUpHook | undefined {
    const { SIGNUP_HOOK_URL, WEBHOOK_SECRET } = platform.settings;
    if (!SIGNUP_HOOK_URL) {
      return (
        hooks.beforeSignUp &&
        new SignUpHook(platform, table, (event) => hooks.beforeSignUp?.(event))
      );
    }
    if (hooks.beforeSignUp)
      throw new SetupError('SIGNUP_HOOK_URL and hooks.beforeSignUp are both set. Keep one.');
    const post = signedPostTo(SIGNUP_HOOK_URL, WEBHOOK_SECRET, platform.clock);
    return new SignUpHook(platform, table, (event, signal) => askHookUrl(post, event, signal));
  }

  /** Gives the custom values that the hook sets, or throws. `person` is whom the calls count against. */
  approve(tx: Transaction, data: SignUpData, person: string): Promise<CustomValues> {
    const { database, limiter } = this.platform;
    // The data is in the key, so that an approval covers nothing but what the hook saw.
    return database.outside(tx, `sign-up hook: ${JSON.stringify(data)}`, async () => {
      await limiter.take(CALLS_PER_PERSON, person);
      const { allow, message, custom } = await this.decide(data);
      if (allow) return custom;
      throw new KithError('SIGNUP_REFUSED', message ?? 'You cannot sign up here.', {
        reason: message,
      });
    });
  }

  private async decide(data: SignUpData): Promise<Decision> {
    const { clock, log } = this.platform;
    const timestamp = clock.now().toISOString();
    try {
      const answer = await inTime((signal) =>
        this.ask({ type: 'account.creating', timestamp, data }, signal),
      );
      return readDecision(answer, this.table);
    } catch (err) {
      log.error({ err }, 'The sign-up hook failed, so a sign-up was turned away');
      throw outsideUnavailable('The sign-up check');
    }
  }
}

async function inTime(run: (signal: AbortSignal) => unknown): Promise<unknown> {
  const deadline = new AbortController();
  let timer: NodeJS.Timeout | undefined;
  const tooLate = new Promise<never>((_resolve, reject) => {
    timer = setTimeout(() => {
      reject(new Error(`It gave no answer in ${DEADLINE_MS / SECOND} seconds.`));
      deadline.abort();
    }, DEADLINE_MS);
  });
  try {
    return await Promise.race([run(deadline.signal), tooLate]);
  } finally {
    clearTimeout(timer);
  }
}
