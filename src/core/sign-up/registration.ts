import type { ClientInfo } from '../../platform/client-info.js';
import type { Model, Transaction } from '../../platform/database/database.js';
import { KithError } from '../../platform/errors.js';
import { FAILURES_PER_CLIENT, networkOf } from '../../platform/limits/client-limits.js';
import { addMs, DAY } from '../../platform/time.js';
import type { RequestContext } from '../access/context.js';
import type { Core } from '../core.js';
import type { AuthPayload } from '../sessions/auth-payload.js';
import type { Address } from '../users/normalise/identifier.js';
import type { User } from '../users/user.js';
import type { CodeSent } from '../verification/code-sent.js';
import { invalidCode } from '../verification/verifications.js';
import { userExists } from './account-creator.js';
import type { SignUpRules } from './sign-up-rules.js';
import { assertTermsAccepted, type SignupDetails } from './signup-details.js';
import { TempVerification } from './temp-verification.js';

type Services = Pick<
  Core,
  | 'platform'
  | 'addresses'
  | 'verifications'
  | 'recipients'
  | 'newPasswords'
  | 'customFields'
  | 'accounts'
  | 'gate'
>;

const RESEND_WINDOW_MS = DAY;

/** Sign-up by mailed code. */
export class Registration {
  private readonly pending: Model<TempVerification>;

  constructor(
    private readonly services: Services,
    private readonly rules: SignUpRules,
  ) {
    this.pending = services.platform.database.model(TempVerification);
  }

  async begin(address: Address, details: SignupDetails, client: ClientInfo): Promise<CodeSent> {
    this.rules.assertAdmits(address);
    await this.rules.checkReferralCode(details.referralCode, client);
    return this.sendCode(address, details, client);
  }

  /** It leaves the referral code alone: only a free address has one stored, so a refusal would tell. */
  async resend(address: Address, client: ClientInfo): Promise<CodeSent> {
    this.rules.assertAdmits(address);
    const row = await this.pending.findOne(this.waitingFor(address)).lean();
    if (row) return this.sendCode(address, row.details, client);
    if (this.services.platform.settings.CONCEAL_ACCOUNTS)
      return this.services.verifications.allowSend('sign-up', address.value, client);
    // Either refusal tells whether an account exists, so a client gets only so many.
    await this.services.platform.limiter.take(FAILURES_PER_CLIENT, networkOf(client));
    throw (await this.services.addresses.isTaken(address)) ? userExists(address) : nothingPending();
  }

  async finish(
    address: Address,
    code: string,
    password: string | undefined,
    context: RequestContext,
  ): Promise<AuthPayload> {
    const verification = await this.services.verifications.checkCode(
      { purpose: 'sign-up', address },
      code,
      context.client,
    );
    const row = await this.pending.findOne(this.waitingFor(address)).lean();
    if (!row) throw invalidCode();
    const owner = { ...row.details, email: address.value };
    const passwordHash =
      password === undefined
        ? undefined
        : await this.services.newPasswords.accept(password, 'password', owner);

    return this.admit(context, async (tx) => {
      await this.services.verifications.spend(tx, verification);
      return this.promote(tx, address, passwordHash, context.client);
    });
  }

  /** Takes the address as proven. Only `kith dev` offers this. */
  finishWithoutCode(address: Address, context: RequestContext): Promise<AuthPayload> {
    return this.admit(context, async (tx) => {
      await this.services.verifications.revokeSentTo(tx, address.value);
      return this.promote(tx, address, undefined, context.client);
    });
  }

  private async sendCode(
    address: Address,
    details: SignupDetails,
    client: ClientInfo,
  ): Promise<CodeSent> {
    const { settings, database } = this.services.platform;
    assertTermsAccepted(details, settings);
    await this.checkCustomFields(details, client);
    const isTaken = await this.services.addresses.probe(address, client);
    if (isTaken && !settings.CONCEAL_ACCOUNTS) throw userExists(address);

    const reply = await this.services.verifications.allowSend('sign-up', address.value, client);
    const { language } = details;
    await database.transaction(async (tx) => {
      if (isTaken) return this.services.recipients.sayTaken(tx, address, language);
      const row = {
        email: address.value,
        details,
        expiresAt: addMs(reply.expiresAt, RESEND_WINDOW_MS),
      };
      await this.pending.replaceOne({ email: address.value }, row, { session: tx, upsert: true });
      await this.services.verifications.send(tx, { purpose: 'sign-up', address }, { language });
    });
    return reply;
  }

  /** Now, while the form is open. A taken value tells of an account, as a taken address does. */
  private async checkCustomFields(
    { custom = {} }: SignupDetails,
    client: ClientInfo,
  ): Promise<void> {
    const { platform, customFields } = this.services;
    customFields.table.assertRequired(custom, 'owner');
    const hasUnique = customFields.table.all.some(({ name, unique }) => unique && name in custom);
    if (!hasUnique || platform.settings.CONCEAL_ACCOUNTS) return;
    let refusal: KithError | undefined;
    await platform.limiter.guess(FAILURES_PER_CLIENT, networkOf(client), async () => {
      refusal = await customFields.refusalOfTaken(custom);
      return refusal === undefined;
    });
    if (refusal) throw refusal;
  }

  private async admit(
    context: RequestContext,
    create: (tx: Transaction) => Promise<User>,
  ): Promise<AuthPayload> {
    const identify = async (tx: Transaction): Promise<{ user: User; isNewUser: true }> => ({
      user: await create(tx),
      isNewUser: true,
    });
    const result = await this.services.gate.signIn(
      { method: 'code', amr: ['otp'], identify },
      context,
    );
    if ('mfaToken' in result) throw new Error('A new account cannot have a second factor.');
    return result;
  }

  private async promote(
    tx: Transaction,
    address: Address,
    passwordHash: string | undefined,
    client: ClientInfo,
  ): Promise<User> {
    const row = await this.pending
      .findOneAndDelete(this.waitingFor(address), { session: tx })
      .lean();
    if (!row) throw nothingPending();
    return this.services.accounts.create(
      tx,
      { authProvider: 'email', details: row.details, address, passwordHash },
      client,
    );
  }

  private waitingFor(address: Address): { email: string; expiresAt: { $gt: Date } } {
    return { email: address.value, expiresAt: { $gt: this.services.platform.clock.now() } };
  }
}

function nothingPending(): KithError {
  return new KithError('NOT_FOUND', 'No sign-up is waiting for this address. Register first.', {
    field: 'email',
  });
}
