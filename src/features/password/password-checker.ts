import type DataLoader from 'dataloader';
import { signInOf, type Viewer } from '../../core/access/context.js';
import type { AuditLog } from '../../core/audit/audit-log.js';
import type { PasswordHasher } from '../../core/password-storage/password-hasher.js';
import type { Identifier } from '../../core/users/normalise/identifier.js';
import type { User } from '../../core/users/user.js';
import type { Users } from '../../core/users/users.js';
import type { Captcha } from '../../core/verification/captcha.js';
import type { ClientInfo } from '../../platform/client-info.js';
import { loaderOfOne } from '../../platform/database/loaders.js';
import type { ObjectId } from '../../platform/database/object-id.js';
import { KithError } from '../../platform/errors.js';
import { atEvenPace } from '../../platform/even-pace.js';
import { FAILURES_PER_CLIENT, networkOf } from '../../platform/limits/client-limits.js';
import type { Limit } from '../../platform/limits/limiter.js';
import type { Platform } from '../../platform/platform.js';
import { DAY, MINUTE } from '../../platform/time.js';

const FAILURES_IN_A_ROW: Limit = {
  name: 'password-failures',
  max: 10,
  windowMs: DAY,
  lockMs: 15 * MINUTE,
  inARow: true,
  guardsSecret: true,
  code: 'ACCOUNT_LOCKED',
  message: 'Too many wrong passwords were tried. Wait, sign in another way, or reset the password.',
};

/** Apart from the lockout, so that neither a stranger nor a stolen session can stop a change. */
const FAILURES_PER_SIGN_IN: Limit = {
  ...FAILURES_IN_A_ROW,
  name: 'password-failures-per-sign-in',
  message: 'Too many wrong passwords were tried. Wait, sign in again, or reset the password.',
};

/** For a thief who can open session after session by another method. */
const FAILURES_OF_ALL_SESSIONS: Limit = {
  name: 'password-failures-of-sessions',
  max: 50,
  windowMs: 15 * MINUTE,
  guardsSecret: true,
  code: 'ACCOUNT_LOCKED',
  message: 'Too many wrong passwords were tried. Wait, or reset the password.',
};

type Lookup = Identifier['kind'] | 'id';

/** Checks passwords, and treats an unknown identifier like a wrong password, lockout included. */
export class PasswordChecker {
  private readonly withHashBy: Record<Lookup, DataLoader<ObjectId | string, User | undefined>>;

  constructor(
    private readonly platform: Platform,
    { model }: Users,
    private readonly hasher: PasswordHasher,
    private readonly audit: AuditLog,
    private readonly captcha: Captcha,
  ) {
    this.withHashBy = {
      id: loaderOfOne(model, '_id', 'passwordHash'),
      email: loaderOfOne(model, 'email', 'passwordHash'),
      phone: loaderOfOne(model, 'phone', 'passwordHash'),
      username: loaderOfOne(model, 'usernameKey', 'passwordHash'),
    };
  }

  /** The user, with their `passwordHash`. */
  async identify(identifier: Identifier, password: string, client: ClientInfo): Promise<User> {
    const { limiter } = this.platform;
    const user = await this.withHashBy[identifier.kind].load(identifier.value);
    const account = user?._id.toString() ?? `${identifier.kind}:${identifier.value}`;
    const isRight = await this.captcha.guess(account, client, () =>
      limiter.guess(FAILURES_PER_CLIENT, networkOf(client), () =>
        limiter.guess(FAILURES_IN_A_ROW, account, () =>
          this.hasher.matches(user?.passwordHash, password),
        ),
      ),
    );
    if (isRight && user) return user;
    await atEvenPace(this.recordFailure(user, client));
    throw new KithError('INVALID_CREDENTIALS', 'The identifier or the password is wrong.');
  }

  /** For a signed-in user. */
  async confirm(viewer: Viewer, password: string, client: ClientInfo): Promise<void> {
    const { limiter } = this.platform;
    const user = await this.withHashBy.id.load(viewer.user._id);
    const sessions = `${viewer.isFresh ? 'fresh' : 'stale'}:${viewer.user._id.toString()}`;
    const isRight = await this.captcha.guess(sessions, client, () =>
      limiter.guess(FAILURES_PER_SIGN_IN, signInOf(viewer), () =>
        limiter.guess(FAILURES_OF_ALL_SESSIONS, sessions, () =>
          this.hasher.matches(user?.passwordHash, password),
        ),
      ),
    );
    if (isRight) return;
    await this.recordFailure(user, client);
    throw new KithError('INVALID_CREDENTIALS', 'This is not your current password.', {
      field: 'currentPassword',
    });
  }

  async unlock(userId: ObjectId): Promise<void> {
    await this.platform.limiter.reset(FAILURES_IN_A_ROW, userId.toString());
    await this.captcha.forgetGuesses(userId.toString());
  }

  private async recordFailure(user: User | undefined, client: ClientInfo): Promise<void> {
    if (!user) return;
    await this.audit.record(undefined, {
      type: 'sign_in.failed',
      userId: user._id,
      client,
      details: { method: 'password' },
    });
  }
}
