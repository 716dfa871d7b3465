import { Arg, Ctx, Mutation, Resolver } from 'type-graphql';
import type { RequestContext, Viewer } from '../../core/access/context.js';
import { AllowAnyone, AllowUser, CurrentViewer } from '../../core/access/rules.js';
import { AuthPayload } from '../../core/sessions/auth-payload.js';
import { assertMethodEnabled } from '../../core/sign-in/enabled-methods.js';
import { SignInResult } from '../../core/sign-in/sign-in-result.js';
import { normaliseCode } from '../../core/users/normalise/code.js';
import { normaliseIdentifier, type Identifier } from '../../core/users/normalise/identifier.js';
import { CodeSent } from '../../core/verification/code-sent.js';
import { readReturnTo, RETURN_TO_ARGUMENT } from '../../core/verification/link-url.js';
import type { Recipients } from '../../core/verification/recipients.js';
import { badInput } from '../../platform/errors.js';
import type { Settings } from '../../platform/settings/load-settings.js';
import type { PasswordChanges } from './password-changes.js';
import type { PasswordSignIn } from './password-sign-in.js';
import { ResetPasswordInput } from './reset-password-input.js';

const IDENTIFIER = { description: 'An email, a phone number or a username.' };

@Resolver()
export class PasswordResolver {
  constructor(
    private readonly settings: Settings,
    private readonly signIn: PasswordSignIn,
    private readonly changes: PasswordChanges,
    private readonly recipients: Recipients,
  ) {}

  @Mutation(() => SignInResult, { description: 'Signs in with a password.' })
  @AllowAnyone()
  signInWithPassword(
    @Arg('identifier', () => String, IDENTIFIER) identifier: string,
    @Arg('password', () => String, { description: 'Exactly as the user typed it.' })
    password: string,
    @Ctx() context: RequestContext,
  ): Promise<SignInResult> {
    assertMethodEnabled(this.settings, 'password');
    return this.signIn.signIn(this.read(identifier), password, context);
  }

  @Mutation(() => AuthPayload, {
    description: 'Sets the password, ends every session, and gives the caller a new one.',
  })
  @AllowUser({ whileBlocked: true, twoFactor: true, limited: true })
  changePassword(
    @Arg('currentPassword', () => String, {
      nullable: true,
      description: 'An account without one leaves it out, and needs a fresh session.',
    })
    currentPassword: string | null | undefined,
    @Arg('newPassword', () => String, { description: 'From 8 to 256 characters.' })
    newPassword: string,
    @CurrentViewer() viewer: Viewer,
    @Ctx() context: RequestContext,
  ): Promise<AuthPayload> {
    assertMethodEnabled(this.settings, 'password');
    return this.changes.change(viewer, currentPassword ?? undefined, newPassword, context);
  }

  @Mutation(() => CodeSent, {
    description: 'Sends a link and a code if there is such an account. The reply does not say.',
  })
  @AllowAnyone()
  requestPasswordReset(
    @Arg('identifier', () => String, IDENTIFIER) identifier: string,
    @Arg('returnTo', () => String, RETURN_TO_ARGUMENT) returnTo: string | null | undefined,
    @Ctx() { client }: RequestContext,
  ): Promise<CodeSent> {
    assertMethodEnabled(this.settings, 'password');
    const checkedReturnTo = readReturnTo(this.settings, returnTo);
    return this.recipients.send('reset', this.read(identifier), client, checkedReturnTo);
  }

  @Mutation(() => Boolean, {
    description: 'Sets the password and ends every session. It signs nobody in.',
  })
  @AllowAnyone()
  async resetPassword(
    @Arg('input', () => ResetPasswordInput, { description: 'The proof and the new password.' })
    { token, identifier, code, newPassword }: ResetPasswordInput,
    @Ctx() { client }: RequestContext,
  ): Promise<boolean> {
    assertMethodEnabled(this.settings, 'password');
    if (token && !code) {
      await this.changes.resetByLink(token, newPassword, client);
    } else if (identifier && code && !token) {
      await this.changes.resetByCode(
        this.read(identifier),
        normaliseCode(code, 'code'),
        newPassword,
        client,
      );
    } else {
      throw badInput('token', "Give either the link's token, or the identifier with its code.");
    }
    return true;
  }

  private read(identifier: string): Identifier {
    return normaliseIdentifier(identifier, 'identifier', this.settings.DEFAULT_PHONE_REGION);
  }
}
