import { Arg, Args, ArgsType, Ctx, Field, Mutation, Resolver } from 'type-graphql';
import { viewerIfAny, type RequestContext } from '../../core/access/context.js';
import { AllowAnyone } from '../../core/access/rules.js';
import type { Core } from '../../core/core.js';
import { AuthPayload } from '../../core/sessions/auth-payload.js';
import type { ServerSessions } from './server-sessions.js';
import type { Tickets } from './tickets.js';

@ArgsType()
class TicketArgs {
  @Field(() => String, { description: 'The `kith_ticket` that `/hand-over` sent to the app.' })
  ticket!: string;

  @Field(() => String, { description: 'The secret whose hash was given as `challenge`.' })
  verifier!: string;
}

@Resolver()
export class HandOverResolver {
  constructor(
    private readonly services: Pick<Core, 'accessTokens' | 'sessionEnder'>,
    private readonly tickets: Tickets,
    private readonly serverSessions: ServerSessions,
  ) {}

  @Mutation(() => AuthPayload, {
    description:
      "Gives an app a session that is linked to the one on Kith's pages. " +
      "It replaces the caller's, and never sets the cookie.",
  })
  @AllowAnyone()
  async signInWithTicket(
    @Args(() => TicketArgs) { ticket, verifier }: TicketArgs,
    @Ctx() context: RequestContext,
  ): Promise<AuthPayload> {
    const admission = await this.tickets.redeem(ticket, verifier, context.client);
    const { user, session, refreshToken } = admission;
    const previous = await viewerIfAny(context);
    if (previous)
      await this.services.sessionEnder.end(previous.user._id, [previous.sessionId], 'replaced');
    context.currentSessionId = session._id;
    const tokens = await this.services.accessTokens.sign(user, session);
    return { user, isNewUser: false, tokens: { ...tokens, refreshToken } };
  }

  @Mutation(() => String, {
    description:
      "As `signInWithTicket`, for an app's server. Gives the token for `resumeServerSession`.",
  })
  @AllowAnyone()
  async openServerSession(
    @Args(() => TicketArgs) { ticket, verifier }: TicketArgs,
    @Ctx() { client }: RequestContext,
  ): Promise<string> {
    const { session } = await this.tickets.redeem(ticket, verifier, client);
    return this.serverSessions.adopt(session);
  }

  @Mutation(() => AuthPayload, {
    description:
      'Gives the user and an access token, and keeps the session alive. The token stays as it is.',
  })
  @AllowAnyone()
  async resumeServerSession(
    @Arg('token', () => String, { description: 'From `openServerSession`.' }) token: string,
    @Ctx() context: RequestContext,
  ): Promise<AuthPayload> {
    const { user, session } = await this.serverSessions.resume(token);
    context.currentSessionId = session._id;
    return { user, isNewUser: false, tokens: await this.services.accessTokens.sign(user, session) };
  }
}
