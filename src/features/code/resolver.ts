import { Arg, Ctx, Mutation, Resolver } from 'type-graphql';
import type { RequestContext } from '../../core/access/context.js';
import { AllowAnyone } from '../../core/access/rules.js';
import { assertMethodEnabled } from '../../core/sign-in/enabled-methods.js';
import { SignInResult } from '../../core/sign-in/sign-in-result.js';
import { SignupInput } from '../../core/sign-up/inputs.js';
import { normaliseCode } from '../../core/users/normalise/code.js';
import { emailAddress, normaliseIdentifier } from '../../core/users/normalise/identifier.js';
import { CodeSent } from '../../core/verification/code-sent.js';
import { readReturnTo, RETURN_TO_ARGUMENT } from '../../core/verification/link-url.js';
import type { Recipients } from '../../core/verification/recipients.js';
import type { Settings } from '../../platform/settings/load-settings.js';
import type { AddressSignIn } from './address-sign-in.js';

@Resolver()
export class CodeResolver {
  constructor(
    private readonly settings: Settings,
    private readonly recipients: Recipients,
    private readonly signIn: AddressSignIn,
  ) {}

  @Mutation(() => CodeSent, {
    description: 'Sends a sign-in code by mail or SMS, good for 10 minutes.',
  })
  @AllowAnyone()
  requestSignInCode(
    @Arg('identifier', () => String, { description: 'An email, a phone number or a username.' })
    text: string,
    @Ctx() { client }: RequestContext,
  ): Promise<CodeSent> {
    assertMethodEnabled(this.settings, 'code');
    const identifier = normaliseIdentifier(text, 'identifier', this.settings.DEFAULT_PHONE_REGION);
    return this.recipients.send('sign-in', identifier, client);
  }

  @Mutation(() => SignInResult, {
    description: 'Signs in with a code. For a new address it creates the account.',
  })
  @AllowAnyone()
  signInWithCode(
    @Arg('identifier', () => String, { description: 'As given to `requestSignInCode`.' })
    text: string,
    @Arg('code', () => String, { description: 'The six digits from the message.' }) code: string,
    @Arg('signup', () => SignupInput, { nullable: true, description: 'For a new account.' })
    signup: SignupInput | null | undefined,
    @Arg('createAccount', () => Boolean, {
      nullable: true,
      description: 'With `false`, a new address gives `NOT_FOUND`, and its code still works.',
    })
    createAccount: boolean | null | undefined,
    @Ctx() context: RequestContext,
  ): Promise<SignInResult> {
    assertMethodEnabled(this.settings, 'code');
    const identifier = normaliseIdentifier(text, 'identifier', this.settings.DEFAULT_PHONE_REGION);
    const details = createAccount === false ? undefined : (signup ?? {});
    return this.signIn.withCode(identifier, normaliseCode(code, 'code'), details, context);
  }

  @Mutation(() => CodeSent, {
    description: 'Mails a sign-in link if the address has an account. The reply does not say.',
  })
  @AllowAnyone()
  requestMagicLink(
    @Arg('email', () => String, { description: "The account's email." }) email: string,
    @Arg('returnTo', () => String, RETURN_TO_ARGUMENT) returnTo: string | null | undefined,
    @Ctx() { client }: RequestContext,
  ): Promise<CodeSent> {
    assertMethodEnabled(this.settings, 'link');
    const address = emailAddress(email, 'email');
    return this.recipients.send('magic', address, client, readReturnTo(this.settings, returnTo));
  }

  @Mutation(() => SignInResult, {
    description:
      'Spends the token of a magic link or an invitation. Call it from a button, since mail scanners load pages.',
  })
  @AllowAnyone()
  signInWithLink(
    @Arg('token', () => String, { description: "The `token` in the link's fragment." })
    token: string,
    @Ctx() context: RequestContext,
  ): Promise<SignInResult> {
    assertMethodEnabled(this.settings, 'link');
    return this.signIn.withLink(token, context);
  }
}
