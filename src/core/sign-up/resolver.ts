import { Arg, Ctx, Mutation, Resolver } from 'type-graphql';
import type { RequestContext } from '../access/context.js';
import { AllowAnyone } from '../access/rules.js';
import type { Core } from '../core.js';
import { AuthPayload } from '../sessions/auth-payload.js';
import { assertMailSignupEnabled, assertMethodEnabled } from '../sign-in/enabled-methods.js';
import { normaliseCode } from '../users/normalise/code.js';
import { emailAddress } from '../users/normalise/identifier.js';
import { CodeSent } from '../verification/code-sent.js';
import { RegisterInput, VerifyEmailCodeInput } from './inputs.js';
import type { Registration } from './registration.js';
import { readSignupDetails } from './signup-details.js';

@Resolver()
export class SignupResolver {
  constructor(
    private readonly services: Pick<Core, 'platform' | 'customFields'>,
    private readonly registration: Registration,
  ) {}

  @Mutation(() => CodeSent, {
    description: 'Begins a sign-up and mails a code. A repeat replaces details and code.',
  })
  @AllowAnyone()
  register(
    @Arg('input', () => RegisterInput, { description: 'The address, and details for the account.' })
    input: RegisterInput,
    @Ctx() { client }: RequestContext,
  ): Promise<CodeSent> {
    assertMailSignupEnabled(this.services.platform.settings);
    const address = emailAddress(input.email, 'email');
    return this.registration.begin(
      address,
      readSignupDetails(input, client, this.services),
      client,
    );
  }

  @Mutation(() => CodeSent, {
    description: 'Mails a new sign-up code, up to a day after the last one expired.',
  })
  @AllowAnyone()
  resendVerification(
    @Arg('email', () => String, { description: 'The address given to `register`.' }) email: string,
    @Ctx() { client }: RequestContext,
  ): Promise<CodeSent> {
    assertMailSignupEnabled(this.services.platform.settings);
    return this.registration.resend(emailAddress(email, 'email'), client);
  }

  @Mutation(() => AuthPayload, {
    description: 'Creates the account and signs it in. A weak password does not spend the code.',
  })
  @AllowAnyone()
  verifyEmailCode(
    @Arg('input', () => VerifyEmailCodeInput, {
      description: 'The address, its code and a password.',
    })
    input: VerifyEmailCodeInput,
    @Ctx() context: RequestContext,
  ): Promise<AuthPayload> {
    assertMailSignupEnabled(this.services.platform.settings);
    const address = emailAddress(input.email, 'email');
    const code = normaliseCode(input.code, 'code');
    const password = input.password ?? undefined;
    if (password !== undefined) assertMethodEnabled(this.services.platform.settings, 'password');
    return this.registration.finish(address, code, password, context);
  }
}
