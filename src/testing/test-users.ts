import { randomUUID } from 'node:crypto';
import { NO_COOKIE, type RequestContext } from '../core/access/context.js';
import { withSecondFactor } from '../core/sessions/session.js';
import type { Proof } from '../core/sign-in/gate.js';
import type { User } from '../core/users/user.js';
import { createReadyAccount, LOCAL_CLIENT } from '../dev/ready-account.js';
import { assertKnownKeys } from '../library/known-keys.js';
import type { RunningKith } from '../start.js';
import { tradeForCookie } from './session-cookie.js';
import type { SessionCookie, TestUser, TestUserDetails } from './types.js';

const DETAILS: (keyof TestUserDetails)[] = [
  'email',
  'firstName',
  'lastName',
  'username',
  'password',
  'roles',
  'permissions',
  'referralCode',
  'custom',
  'twoFactor',
];

type Tokens = Pick<TestUser, 'accessToken' | 'refreshToken'>;

export class TestUsers {
  constructor(
    private readonly instance: RunningKith,
    private readonly stopping: AbortSignal,
  ) {}

  async create(details: TestUserDetails): Promise<TestUser> {
    this.stopping.throwIfAborted();
    assertKnownKeys(details, DETAILS, 'createUser');
    const { core } = this.instance;
    const { email = `user-${randomUUID()}@example.com`, password, twoFactor, ...rest } = details;
    const passwordHash =
      password === undefined
        ? undefined
        : await core.newPasswords.accept(password, 'password', { ...rest, email });
    const user = await createReadyAccount(core, { ...rest, email, passwordHash });

    const createCookie = async (): Promise<SessionCookie> =>
      tradeForCookie(this.instance, (await this.signIn(user, twoFactor)).refreshToken);
    return {
      id: user._id.toString(),
      email: user.email ?? email,
      referralCode: user.referralCode,
      ...(await this.signIn(user, twoFactor)),
      createCookie,
      async signInBrowser(context) {
        if (typeof context?.addCookies !== 'function') {
          throw new TypeError('signInBrowser takes a browser context, such as page.context().');
        }
        await context.addCookies([await createCookie()]);
      },
    };
  }

  /** As by a mailed code, so a restriction refuses it as it would any sign-in. */
  private async signIn({ _id }: User, twoFactor = false): Promise<Tokens> {
    this.stopping.throwIfAborted();
    const { gate, users } = this.instance.core;
    const proof: Proof = {
      method: 'code',
      amr: twoFactor ? withSecondFactor([]) : ['otp'],
      identify: async (tx) => ({ user: await users.lock(tx, _id) }),
    };
    const result = await gate.signIn(proof, anonymousRequest());
    if ('mfaToken' in result) {
      throw new Error('This user has set up a second factor. Create them with twoFactor: true.');
    }
    const { accessToken, refreshToken = '' } = result.tokens;
    return { accessToken, refreshToken };
  }
}

function anonymousRequest(): RequestContext {
  return {
    requestId: randomUUID(),
    client: LOCAL_CLIENT,
    refreshCookie: NO_COOKIE,
    authenticate: () => Promise.resolve(undefined),
    authenticateKey: () => Promise.resolve(undefined),
  };
}
