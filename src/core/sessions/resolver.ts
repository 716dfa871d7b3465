import { Arg, Ctx, ID, Mutation, Query, Resolver } from 'type-graphql';
import { parseId } from '../../platform/database/object-id.js';
import { KithError } from '../../platform/errors.js';
import type { RequestContext, Viewer } from '../access/context.js';
import { assertNotImpersonated, ImpersonationEnded } from '../access/impersonation.js';
import { AllowAnyone, AllowUser, CurrentViewer } from '../access/rules.js';
import { User } from '../users/user.js';
import type { AccessTokens } from './access-tokens.js';
import { AuthPayload, deliverTokens } from './auth-payload.js';
import type { Refresher } from './refresher.js';
import { Session } from './session.js';
import type { SignOut } from './sign-out.js';

@Resolver()
export class SessionResolver {
  constructor(
    private readonly accessTokens: AccessTokens,
    private readonly refresher: Refresher,
    private readonly signOuts: SignOut,
  ) {}

  @Query(() => User, {
    nullable: true,
    description: 'The caller. Null without a token, an error with a bad one.',
  })
  @AllowAnyone()
  async me(@Ctx() context: RequestContext): Promise<User | undefined> {
    const viewer = await context.authenticate();
    context.currentSessionId = viewer?.sessionId;
    return viewer?.user;
  }

  @Mutation(() => AuthPayload, { description: 'Swaps a refresh token for new tokens.' })
  @AllowAnyone()
  async refreshSession(
    @Arg('refreshToken', () => String, {
      nullable: true,
      description: 'Leave it out to use the cookie, with the header `Kith-Refresh: cookie`.',
    })
    refreshToken: string | null | undefined,
    @Arg('attemptId', () => String, {
      nullable: true,
      description:
        'A random id, such as a UUID, that you store before the call. If the reply is lost, ' +
        'the same token and id finish the refresh at any later time.',
    })
    attemptId: string | null | undefined,
    @Ctx() context: RequestContext,
  ): Promise<AuthPayload> {
    const { refreshCookie, client } = context;
    const token = refreshToken ?? (refreshCookie.isAskedFor ? refreshCookie.read() : undefined);
    if (token === undefined) {
      throw new KithError(
        'INVALID_TOKEN',
        'No refresh token came. Pass refreshToken, or send the cookie with the header Kith-Refresh: cookie.',
      );
    }
    const renewed = await this.refresher.refresh(token, attemptId ?? undefined, client);
    return deliverTokens(renewed, this.accessTokens, context);
  }

  @Mutation(() => Boolean, {
    description:
      'Ends the session of the access token, the refresh token or the cookie, and clears the cookie. ' +
      "True also if the session had already ended. An impersonation's token ends that alone.",
  })
  @AllowAnyone({ whileImpersonated: true })
  async signOut(
    @Arg('everywhere', () => Boolean, {
      defaultValue: false,
      description: "Ends all of the user's sessions.",
    })
    everywhere: boolean,
    @Arg('refreshToken', () => String, {
      nullable: true,
      description: 'Serves when the access token has expired.',
    })
    refreshToken: string | null | undefined,
    @Ctx() context: RequestContext,
  ): Promise<boolean> {
    const refreshTokens = [refreshToken, context.refreshCookie.read()].filter(
      (token) => token != null,
    );
    const viewer = await context.authenticate().catch((error: unknown) => {
      if (!(error instanceof KithError)) throw error;
      if (error instanceof ImpersonationEnded) return error;
      // With nothing else to name the session, a `true` would leave it alive unnoticed.
      if (error.code === 'TOKEN_EXPIRED' && refreshTokens.length === 0) throw error;
      return undefined;
    });
    if (viewer instanceof ImpersonationEnded || viewer?.impersonatorId)
      return this.stopImpersonating(viewer, everywhere);
    const credentials = { viewer, refreshTokens };
    const isRefused = everywhere && !(await this.signOuts.everywhere(credentials, context.client));
    await this.signOuts.here(credentials);
    // Only now, so that a retry after a database fault still has the cookie.
    context.refreshCookie.clear();
    if (isRefused) throw new KithError('UNAUTHENTICATED', 'Sign in first, to sign out everywhere.');
    return true;
  }

  @Mutation(() => Session, { description: "Ends one of the caller's sessions." })
  @AllowUser({ whileBlocked: true })
  revokeSession(
    @Arg('id', () => ID, { description: 'The id of the session.' }) id: string,
    @CurrentViewer() viewer: Viewer,
    @Ctx() context: RequestContext,
  ): Promise<Session> {
    return this.signOuts.revoke(viewer.user._id, parseId(id, 'id'), context.client);
  }

  /** The cookie beside an impersonation's token is the staff member's own, and stays. */
  private async stopImpersonating(
    viewer: Viewer | ImpersonationEnded,
    everywhere: boolean,
  ): Promise<true> {
    if (viewer instanceof ImpersonationEnded) {
      if (everywhere) throw viewer;
      return true;
    }
    if (everywhere) assertNotImpersonated(viewer, 'everywhere');
    await this.signOuts.here({ viewer, refreshTokens: [] });
    return true;
  }
}
