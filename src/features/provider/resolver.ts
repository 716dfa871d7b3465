import { Arg, Ctx, FieldResolver, Mutation, Query, Resolver, Root } from 'type-graphql';
import type { Actor, RequestContext, Viewer } from '../../core/access/context.js';
import {
  AllowAnyone,
  AllowPermission,
  AllowUser,
  CurrentActor,
  CurrentViewer,
} from '../../core/access/rules.js';
import type { Core } from '../../core/core.js';
import { SignInResult } from '../../core/sign-in/sign-in-result.js';
import { SignupInput } from '../../core/sign-up/inputs.js';
import { readSignupDetails } from '../../core/sign-up/signup-details.js';
import { UserIdArg } from '../../core/users/user-id-arg.js';
import { User } from '../../core/users/user.js';
import { parseId } from '../../platform/database/object-id.js';
import { LinkedAccount } from './linked-account.js';
import type { LinkedAccounts } from './linked-accounts.js';
import type { Linking } from './linking.js';
import type { Prover } from './prover.js';
import { ProviderInput } from './provider-input.js';
import { normaliseProviderName } from './provider-names.js';
import type { ProviderSignIn } from './provider-sign-in.js';
import type { Providers } from './providers.js';

@Resolver(() => User)
export class ProviderResolver {
  constructor(
    private readonly services: Pick<Core, 'platform' | 'customFields'>,
    private readonly providers: Providers,
    private readonly prover: Prover,
    private readonly links: LinkedAccounts,
    private readonly providerSignIn: ProviderSignIn,
    private readonly linking: Linking,
  ) {}

  @FieldResolver(() => [LinkedAccount], { description: 'The linked providers, oldest first.' })
  accounts(@Root() user: User): Promise<LinkedAccount[]> {
    return this.links.of(user._id);
  }

  @FieldResolver(() => Boolean, { description: 'Whether a Telegram identity is linked.' })
  async telegramVerified(@Root() user: User): Promise<boolean> {
    return (await this.links.of(user._id)).some((link) => link.provider === 'telegram');
  }

  @Query(() => [String], {
    description: 'The providers that a browser can be sent to, at `/auth/<provider>`.',
  })
  @AllowAnyone()
  redirectProviders(): string[] {
    return this.providers.usableByRedirect;
  }

  @Mutation(() => SignInResult, {
    description: 'Signs in by an identity at a provider. A first use creates the account.',
  })
  @AllowAnyone()
  signInWithProvider(
    @Arg('input', () => ProviderInput, { description: 'The provider and its credential.' })
    input: ProviderInput,
    @Arg('signup', () => SignupInput, {
      nullable: true,
      description: "For a new account. Its names win over the provider's.",
    })
    signup: SignupInput | null | undefined,
    @Ctx() context: RequestContext,
  ): Promise<SignInResult> {
    const details = readSignupDetails(signup ?? {}, context.client, this.services);
    return this.prover.withProof(input, context.client, (proof) =>
      this.providerSignIn.signIn(proof, details, context),
    );
  }

  @Mutation(() => User, {
    description: 'Lets an identity at a provider sign in to this account. Needs a fresh session.',
  })
  @AllowUser({ fresh: true })
  linkProvider(
    @Arg('input', () => ProviderInput, { description: 'The provider and its credential.' })
    input: ProviderInput,
    @CurrentViewer() { user }: Viewer,
    @Ctx() { client }: RequestContext,
  ): Promise<User> {
    return this.prover.withProof(input, client, (proof) => this.linking.link(user, proof, client));
  }

  @Mutation(() => User, {
    description: 'Unlinks a provider, unless it is the last way in. Needs a fresh session.',
  })
  @AllowUser({ fresh: true, whileBlocked: true })
  unlinkProvider(
    @Arg('provider', () => String, { description: 'Its name, as in `me.accounts`.' })
    provider: string,
    @CurrentViewer() { user }: Viewer,
    @Ctx() { client }: RequestContext,
  ): Promise<User> {
    return this.linking.unlink(user, normaliseProviderName(provider), client);
  }

  @Mutation(() => User, {
    description:
      "Unlinks another user's provider, unless it is their last way in. Needs `manage_users`.",
  })
  @AllowPermission('manage_users')
  unlinkUserProvider(
    @UserIdArg() userId: string,
    @Arg('provider', () => String, { description: "Its name, as in the user's `accounts`." })
    provider: string,
    @CurrentActor() actor: Actor,
  ): Promise<User> {
    const name = normaliseProviderName(provider);
    return this.linking.unlinkFor(actor, parseId(userId, 'userId'), name);
  }
}
