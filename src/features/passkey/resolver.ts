import { Arg, Ctx, FieldResolver, ID, Mutation, Resolver, Root } from 'type-graphql';
import type { RequestContext, Viewer } from '../../core/access/context.js';
import { AllowAnyone, AllowUser, CurrentViewer } from '../../core/access/rules.js';
import { SignInResult } from '../../core/sign-in/sign-in-result.js';
import { isBlank, normaliseName } from '../../core/users/normalise/text.js';
import { User } from '../../core/users/user.js';
import { parseId } from '../../platform/database/object-id.js';
import { JsonScalar } from '../../platform/graphql/scalars.js';
import type { PasskeySignIn } from './passkey-sign-in.js';
import { Passkey } from './passkey.js';
import type { Passkeys } from './passkeys.js';

@Resolver(() => User)
export class PasskeyResolver {
  constructor(
    private readonly allPasskeys: Passkeys,
    private readonly signIn: PasskeySignIn,
  ) {}

  @FieldResolver(() => [Passkey], { description: 'The passkeys, oldest first.' })
  passkeys(@Root() user: User): Promise<Passkey[]> {
    return this.allPasskeys.of(user._id);
  }

  @Mutation(() => JsonScalar, {
    description: 'Gives the options for `navigator.credentials.get()`, good for 5 minutes.',
  })
  @AllowAnyone()
  beginPasskeySignIn(
    @Arg('autofill', () => Boolean, {
      nullable: true,
      description: 'For conditional UI. Such calls have a rate limit of their own.',
    })
    autofill: boolean | null | undefined,
    @Ctx() { client }: RequestContext,
  ): Promise<object> {
    return this.signIn.begin(client, autofill ?? false);
  }

  @Mutation(() => SignInResult, {
    description: 'Signs in with a passkey, which counts as two factors.',
  })
  @AllowAnyone()
  signInWithPasskey(
    @Arg('response', () => JsonScalar, {
      description: 'The result of `navigator.credentials.get()`.',
    })
    response: unknown,
    @Ctx() context: RequestContext,
  ): Promise<SignInResult> {
    return this.signIn.finish(response, context);
  }

  @Mutation(() => JsonScalar, {
    description:
      'Gives the options for `navigator.credentials.create()`, good for 5 minutes. Needs a fresh session.',
  })
  @AllowUser({ fresh: true, whileBlocked: true })
  beginPasskeyRegistration(@CurrentViewer() viewer: Viewer): Promise<object> {
    return this.allPasskeys.beginRegistration(viewer);
  }

  @Mutation(() => Passkey, { description: 'Adds a passkey. Needs a fresh session.' })
  @AllowUser({ fresh: true, whileBlocked: true })
  finishPasskeyRegistration(
    @Arg('response', () => JsonScalar, {
      description: 'The result of `navigator.credentials.create()`.',
    })
    response: unknown,
    @Arg('deviceName', () => String, {
      nullable: true,
      description: 'A name to tell it from the others.',
    })
    text: string | null | undefined,
    @CurrentViewer() viewer: Viewer,
    @Ctx() { client }: RequestContext,
  ): Promise<Passkey> {
    const deviceName = !text || isBlank(text) ? undefined : normaliseName(text, 'deviceName');
    return this.allPasskeys.finishRegistration(viewer, response, deviceName, client);
  }

  @Mutation(() => Passkey, { description: 'Gives a passkey another name.' })
  @AllowUser()
  renamePasskey(
    @Arg('id', () => ID, { description: 'One of `me.passkeys`.' }) id: string,
    @Arg('deviceName', () => String, { description: 'At most 100 characters.' }) text: string,
    @CurrentViewer() { user }: Viewer,
  ): Promise<Passkey> {
    return this.allPasskeys.rename(user._id, parseId(id, 'id'), normaliseName(text, 'deviceName'));
  }

  @Mutation(() => User, {
    description: 'Removes a passkey, unless it is the last way in. Needs a fresh session.',
  })
  @AllowUser({ fresh: true, whileBlocked: true })
  removePasskey(
    @Arg('id', () => ID, { description: 'One of `me.passkeys`.' }) id: string,
    @CurrentViewer() viewer: Viewer,
    @Ctx() { client }: RequestContext,
  ): Promise<User> {
    return this.allPasskeys.remove(viewer, parseId(id, 'id'), client);
  }
}

@Resolver(() => Passkey)
export class PasskeyFieldsResolver {
  @FieldResolver(() => Boolean, {
    description: 'Whether it is known to be synced, and so outlives its device.',
  })
  backedUp(@Root() passkey: Passkey): boolean {
    return passkey.backedUp ?? false;
  }
}
