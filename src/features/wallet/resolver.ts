import { Arg, Ctx, FieldResolver, Mutation, Resolver, Root } from 'type-graphql';
import type { Actor, RequestContext, Viewer } from '../../core/access/context.js';
import { PartOf } from '../../core/access/disabled-features.js';
import {
  AllowAnyone,
  AllowPermission,
  AllowUser,
  assertSignedIn,
  CurrentActor,
  CurrentViewer,
} from '../../core/access/rules.js';
import { SignInResult } from '../../core/sign-in/sign-in-result.js';
import { UserIdArg } from '../../core/users/user-id-arg.js';
import { User } from '../../core/users/user.js';
import { parseId } from '../../platform/database/object-id.js';
import type { Settings } from '../../platform/settings/load-settings.js';
import { WalletChallengeInput, WalletInput, WalletPurpose } from './inputs.js';
import { WalletChallenge, type WalletChallenges } from './wallet-challenges.js';
import type { WalletSignIn } from './wallet-sign-in.js';
import { Wallet } from './wallet.js';
import type { Wallets } from './wallets.js';

@Resolver(() => User)
export class WalletResolver {
  constructor(
    readonly settings: Settings,
    private readonly challenges: WalletChallenges,
    private readonly allWallets: Wallets,
    private readonly walletSignIn: WalletSignIn,
  ) {}

  @FieldResolver(() => [Wallet], { description: 'The linked wallets, oldest first.' })
  @PartOf('wallets', { whileOff: [] })
  wallets(@Root() user: User): Promise<Wallet[]> {
    return this.allWallets.of(user._id);
  }

  @Mutation(() => WalletChallenge, {
    description: 'Gives a wallet something to sign within 10 minutes.',
  })
  @AllowAnyone()
  @PartOf('wallets')
  async createWalletChallenge(
    @Arg('input', () => WalletChallengeInput, { description: 'The wallet and the purpose.' })
    input: WalletChallengeInput,
    @Ctx() context: RequestContext,
  ): Promise<WalletChallenge> {
    if (input.purpose === WalletPurpose.SIGN_IN) {
      return this.challenges.issue(input, undefined, context.client);
    }
    const viewer = await context.authenticate();
    assertSignedIn(viewer);
    return this.challenges.issue(input, viewer.user._id, context.client);
  }

  @Mutation(() => SignInResult, {
    description: 'Signs in with a wallet that was linked with `allowSignIn`. Creates no account.',
  })
  @AllowAnyone()
  @PartOf('wallets')
  signInWithWallet(
    @Arg('input', () => WalletInput, {
      description: 'The wallet, and its signed SIGN_IN challenge.',
    })
    input: WalletInput,
    @Ctx() context: RequestContext,
  ): Promise<SignInResult> {
    return this.walletSignIn.signIn(input, context);
  }

  @Mutation(() => User, {
    description: 'Links a wallet, or updates one that is linked. Needs a fresh session.',
  })
  @AllowUser({ fresh: true })
  @PartOf('wallets')
  linkWallet(
    @Arg('input', () => WalletInput, { description: 'The wallet, and its signed LINK challenge.' })
    input: WalletInput,
    @Arg('allowSignIn', () => Boolean, {
      defaultValue: false,
      description: 'Marks the wallet as a way to sign in. Only a call with a proof changes this.',
    })
    allowSignIn: boolean,
    @CurrentViewer() { user }: Viewer,
    @Ctx() { client }: RequestContext,
  ): Promise<User> {
    return this.allWallets.link(user, input, allowSignIn, client);
  }

  @Mutation(() => User, { description: 'Unlinks a wallet. Needs a fresh session.' })
  @AllowUser({ fresh: true, whileBlocked: true })
  @PartOf('wallets')
  unlinkWallet(
    @Arg('address', () => String, { description: 'Its address, in any usual form.' })
    address: string,
    @CurrentViewer() { user }: Viewer,
    @Ctx() { client }: RequestContext,
  ): Promise<User> {
    return this.allWallets.unlink(user, address, client);
  }

  @Mutation(() => User, {
    description:
      "Unlinks another user's wallet, unless it is their last way in. Needs `manage_users`.",
  })
  @AllowPermission('manage_users')
  @PartOf('wallets')
  unlinkUserWallet(
    @UserIdArg() userId: string,
    @Arg('address', () => String, { description: 'Its address, in any usual form.' })
    address: string,
    @CurrentActor() actor: Actor,
  ): Promise<User> {
    return this.allWallets.unlinkFor(actor, parseId(userId, 'userId'), address);
  }
}
