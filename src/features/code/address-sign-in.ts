import type { RequestContext } from '../../core/access/context.js';
import type { Core } from '../../core/core.js';
import type { Identified } from '../../core/sign-in/gate.js';
import type { SignInResult } from '../../core/sign-in/sign-in-result.js';
import type { SignupInput } from '../../core/sign-up/inputs.js';
import { readSignupDetails } from '../../core/sign-up/signup-details.js';
import type { Address, Identifier } from '../../core/users/normalise/identifier.js';
import { sentTo } from '../../core/verification/verification.js';
import { invalidLink } from '../../core/verification/verifications.js';
import type { Transaction } from '../../platform/database/database.js';
import { KithError } from '../../platform/errors.js';

type Services = Pick<
  Core,
  | 'platform'
  | 'recipients'
  | 'verifications'
  | 'addressProofs'
  | 'customFields'
  | 'accounts'
  | 'gate'
>;

/** Signing in by something that was sent to an email or a phone. */
export class AddressSignIn {
  constructor(private readonly services: Services) {}

  /** Without `signup`, a new address is refused, and its code stays good. */
  async withCode(
    identifier: Identifier,
    code: string,
    signup: SignupInput | undefined,
    context: RequestContext,
  ): Promise<SignInResult> {
    const { recipients, verifications, addressProofs, accounts, gate } = this.services;
    const { client } = context;
    const verification = await recipients.checkCode('sign-in', identifier, code, client);
    const address = sentTo(verification);

    const identify = async (tx: Transaction): Promise<Identified> => {
      await verifications.spend(tx, verification);
      const owner = await addressProofs.accept(tx, address, client);
      if (owner) return { user: owner };
      if (!signup) throw noAccount(address);
      const details = readSignupDetails(signup, client, this.services);
      const user = await accounts.create(
        tx,
        { authProvider: address.kind, details, address },
        client,
      );
      return { user, isNewUser: true };
    };
    return gate.signIn(
      { method: 'code', amr: [address.kind === 'phone' ? 'sms' : 'otp'], identify },
      context,
    );
  }

  async withLink(token: string, context: RequestContext): Promise<SignInResult> {
    const { verifications, addressProofs, gate } = this.services;
    const verification = await verifications.checkLink(token, ['magic', 'invite']);

    const identify = async (tx: Transaction): Promise<Identified> => {
      await verifications.spend(tx, verification, invalidLink);
      const user = await addressProofs.accept(tx, sentTo(verification), context.client);
      if (!user?._id.equals(verification.userId)) throw invalidLink();
      return { user };
    };
    return gate.signIn({ method: 'link', amr: ['otp'], identify }, context);
  }
}

/** Only someone who has just proven the address is told. */
function noAccount({ kind }: Address): KithError {
  const message = `No account has this ${kind}. Create one, or sign in with another address.`;
  return new KithError('NOT_FOUND', message, { field: 'createAccount' });
}
