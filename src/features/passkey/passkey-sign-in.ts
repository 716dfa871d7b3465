import type { PublicKeyCredentialRequestOptionsJSON } from '@simplewebauthn/server';
import type { RequestContext } from '../../core/access/context.js';
import type { Core } from '../../core/core.js';
import { assertMethodEnabled } from '../../core/sign-in/enabled-methods.js';
import type { Proof } from '../../core/sign-in/gate.js';
import type { SignInResult } from '../../core/sign-in/sign-in-result.js';
import { Challenges } from '../../core/verification/challenges.js';
import type { ClientInfo } from '../../platform/client-info.js';
import type { Model, Transaction } from '../../platform/database/database.js';
import { KithError } from '../../platform/errors.js';
import {
  CHALLENGES_PER_CLIENT,
  FAILURES_PER_CLIENT,
  networkOf,
} from '../../platform/limits/client-limits.js';
import type { Limit } from '../../platform/limits/limiter.js';
import { Passkey } from './passkey.js';
import { CEREMONY_MS, type RelyingParty, type Use } from './relying-party.js';
import { invalidResponse, readAssertion, unknownChallenge, type Assertion } from './responses.js';

type Services = Pick<Core, 'platform' | 'users' | 'gate' | 'audit'>;

/** Every view of a sign-in page asks for one, so a crowd must not use up the button's. */
const AUTOFILLS_PER_CLIENT: Limit = { ...CHALLENGES_PER_CLIENT, name: 'autofills-per-client' };

/** Signs in without a username: the passkey names its account. */
export class PasskeySignIn {
  private readonly model: Model<Passkey>;
  private readonly challenges: Challenges<object>;

  constructor(
    private readonly core: Services,
    private readonly relyingParty: RelyingParty,
  ) {
    this.model = core.platform.database.model(Passkey);
    this.challenges = new Challenges(core.platform, 'passkey-sign-in', CEREMONY_MS);
  }

  async begin(
    client: ClientInfo,
    isAutofill: boolean,
  ): Promise<PublicKeyCredentialRequestOptionsJSON> {
    const { settings, limiter } = this.core.platform;
    assertMethodEnabled(settings, 'passkey');
    await limiter.take(
      isAutofill ? AUTOFILLS_PER_CLIENT : CHALLENGES_PER_CLIENT,
      networkOf(client),
    );
    const options = await this.relyingParty.requestOptions();
    await this.challenges.issue(options.challenge, {});
    return options;
  }

  async finish(json: unknown, context: RequestContext): Promise<SignInResult> {
    assertMethodEnabled(this.core.platform.settings, 'passkey');
    const assertion = readAssertion(json);
    const passkey = await this.model.findOne({ credentialId: assertion.id }).lean();
    try {
      return await this.core.gate.signIn(await this.prove(assertion, passkey), context);
    } catch (error) {
      if (isWrongProof(error)) await this.countFailure(passkey, context.client);
      throw error;
    }
  }

  private async prove(assertion: Assertion, passkey: Passkey | null): Promise<Proof> {
    const { challenge } = assertion.clientData;
    if (!(await this.challenges.find(challenge))) throw unknownChallenge();
    if (!passkey) {
      const message = 'This passkey is unknown, or was removed. Sign in another way.';
      throw new KithError('INVALID_CREDENTIALS', message, { field: 'response' });
    }
    const use = await this.relyingParty.verifyAssertion(assertion, passkey);
    return {
      method: 'passkey',
      amr: [use.backedUp ? 'swk' : 'hwk', 'mfa'],
      identify: async (tx) => {
        if (!(await this.challenges.spend(tx, challenge))) throw unknownChallenge();
        await this.recordUse(tx, passkey, use);
        return { user: await this.core.users.lock(tx, passkey.userId) };
      },
    };
  }

  /** A counter must rise, unless it has always been 0. */
  private async recordUse(tx: Transaction, { _id }: Passkey, use: Use): Promise<void> {
    const { matchedCount } = await this.model.updateOne(
      { _id, counter: use.counter === 0 ? 0 : { $lt: use.counter } },
      { ...use, lastUsedAt: this.core.platform.clock.now() },
      { session: tx },
    );
    if (matchedCount === 0) {
      throw invalidResponse(
        'The counter of this passkey did not rise, so it may be a copy. Sign in another way.',
      );
    }
  }

  private async countFailure(passkey: Passkey | null, client: ClientInfo): Promise<void> {
    // First, so that a client past its limit cannot fill the audit log.
    await this.core.platform.limiter.take(FAILURES_PER_CLIENT, networkOf(client));
    if (passkey) {
      const details = { method: 'passkey' };
      await this.core.audit.record(undefined, {
        type: 'sign_in.failed',
        userId: passkey.userId,
        client,
        details,
      });
    }
  }
}

function isWrongProof(error: unknown): boolean {
  return (
    error instanceof KithError && ['INVALID_PROOF', 'INVALID_CREDENTIALS'].includes(error.code)
  );
}
