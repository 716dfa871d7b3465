import type { RequestContext } from '../../core/access/context.js';
import type { Core } from '../../core/core.js';
import type { AuthPayload } from '../../core/sessions/auth-payload.js';
import type { ClientInfo } from '../../platform/client-info.js';
import type { Model, Transaction } from '../../platform/database/database.js';
import type { ObjectId } from '../../platform/database/object-id.js';
import { KithError } from '../../platform/errors.js';
import { FAILURES_PER_CLIENT, networkOf } from '../../platform/limits/client-limits.js';
import type { Limit } from '../../platform/limits/limiter.js';
import { DAY } from '../../platform/time.js';
import {
  hashRecoveryCode,
  isGuessable,
  normaliseMfaCode,
  recoveryKeyOf,
} from './recovery-codes.js';
import { stepOf } from './time-codes.js';
import { Totp } from './totp.js';

/** Codes too long to guess are exempt, so that a stolen password cannot lock out recovery codes. */
const WRONG_CODES_PER_ACCOUNT: Limit = {
  name: 'mfa-failures',
  max: 20,
  windowMs: DAY,
  guardsSecret: true,
  code: 'ACCOUNT_LOCKED',
  message:
    'Too many wrong codes were tried. Use a recovery code, a mailed link or wait, and change your password.',
};

/** After any other first factor, the failures of a neighbour do not stop the sign-in. */
const GUESSABLE_METHODS = ['password', 'code'];

type Services = Pick<Core, 'platform' | 'users' | 'gate' | 'audit' | 'messenger'>;
type Spend = (tx: Transaction) => Promise<void>;

/** Finishes a sign-in with a TOTP or a recovery code. */
export class SecondFactor {
  private readonly model: Model<Totp>;

  constructor(private readonly core: Services) {
    this.model = core.platform.database.model(Totp);
  }

  async complete(mfaToken: string, text: string, context: RequestContext): Promise<AuthPayload> {
    const code = normaliseMfaCode(text);
    return this.core.gate.completeMfa(
      mfaToken,
      (userId, firstMethod) => this.check(userId, firstMethod, code, context.client),
      context,
    );
  }

  private async check(
    userId: ObjectId,
    firstMethod: string,
    code: string,
    client: ClientInfo,
  ): Promise<Spend> {
    const { limiter } = this.core.platform;
    // A link has guesses of its own, so that the thief of a password cannot keep the owner out.
    const account = firstMethod === 'link' ? `link:${userId.toString()}` : userId.toString();
    const match = (): Promise<Spend | undefined> => this.match(userId, code, client);
    const guess = (): Promise<Spend | undefined> =>
      limiter.guess(WRONG_CODES_PER_ACCOUNT, account, match);

    let spend: Spend | undefined;
    if (!isGuessable(code)) {
      spend = await match();
      if (!spend) await limiter.take(FAILURES_PER_CLIENT, networkOf(client));
    } else if (GUESSABLE_METHODS.includes(firstMethod)) {
      spend = await limiter.guess(FAILURES_PER_CLIENT, networkOf(client), guess);
    } else {
      spend = await guess();
    }
    if (spend) return spend;

    const details = { method: 'totp' };
    await this.core.audit.record(undefined, { type: 'sign_in.failed', userId, client, details });
    throw wrongCode();
  }

  private async match(
    userId: ObjectId,
    code: string,
    client: ClientInfo,
  ): Promise<Spend | undefined> {
    const { vault, clock } = this.core.platform;
    const totp = await this.model.findOne({ userId }).lean();
    if (!totp) return undefined;

    // First, so that recovery codes work even if the secret can no longer be unsealed.
    const hash = hashRecoveryCode(await recoveryKeyOf(vault, totp), code);
    if (totp.recoveryCodeHashes.includes(hash)) {
      return (tx) => this.spendRecoveryCode(tx, userId, hash, client);
    }
    const step = stepOf(code, await vault.unseal(totp.sealedSecret), clock.now(), totp.lastStep);
    return step === undefined ? undefined : (tx) => this.spendStep(tx, totp, step);
  }

  private async spendStep(tx: Transaction, { _id }: Totp, step: number): Promise<void> {
    const unspent = { _id, lastStep: { $not: { $gte: step } } };
    const { matchedCount } = await this.model.updateOne(
      unspent,
      { lastStep: step },
      { session: tx },
    );
    if (matchedCount === 0) throw wrongCode();
  }

  private async spendRecoveryCode(
    tx: Transaction,
    userId: ObjectId,
    hash: string,
    client: ClientInfo,
  ): Promise<void> {
    const { users, audit, messenger } = this.core;
    const totp = await this.model
      .findOneAndUpdate(
        { userId, recoveryCodeHashes: hash },
        { $pull: { recoveryCodeHashes: hash } },
        { session: tx, returnDocument: 'after' },
      )
      .lean();
    if (!totp) throw wrongCode();
    const left = totp.recoveryCodeHashes.length;
    await audit.record(tx, { type: 'recovery_code.used', userId, client, details: { left } });
    const user = await users.lock(tx, userId);
    await messenger.notify(tx, user, 'recovery-code-used', { left: String(left) }, client);
  }
}

function wrongCode(): KithError {
  const message = 'This code is wrong or was already used. Enter the next one, or a recovery code.';
  return new KithError('INVALID_CODE', message, { field: 'code' });
}
