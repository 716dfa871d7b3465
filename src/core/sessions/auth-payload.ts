import { Field, ObjectType } from 'type-graphql';
import type { RefreshCookie, RequestContext } from '../access/context.js';
import { User } from '../users/user.js';
import type { AccessTokens } from './access-tokens.js';
import type { SessionWithToken } from './sessions.js';

@ObjectType({ description: "A session's tokens." })
class Tokens {
  @Field(() => String, { description: 'A JWT. Send it as `Authorization: Bearer <accessToken>`.' })
  accessToken!: string;

  @Field(() => Date, { description: 'Call `refreshSession` before then.' })
  accessTokenExpiresAt!: Date;

  @Field(() => String, {
    nullable: true,
    description: 'For one call of `refreshSession`. Null when it went into the cookie.',
  })
  refreshToken?: string;
}

@ObjectType({ description: 'A signed-in user with the tokens of their session.' })
export class AuthPayload {
  @Field(() => User, { description: 'The user.' })
  user!: User;

  @Field(() => Tokens, { description: 'The tokens.' })
  tokens!: Tokens;

  @Field(() => Boolean, { description: 'Whether this call created the account.' })
  isNewUser!: boolean;
}

export interface Admission extends SessionWithToken {
  user: User;
  isNewUser?: boolean;
}

/** Gives the caller a session's tokens, with the refresh token in the cookie if they asked for that. */
export async function deliverTokens(
  { user, session, refreshToken, isNewUser = false }: Admission,
  accessTokens: AccessTokens,
  context: RequestContext,
): Promise<AuthPayload> {
  const tokens = await accessTokens.sign(user, session);
  context.currentSessionId = session._id;
  if (!context.refreshCookie.isAskedFor)
    return { user, isNewUser, tokens: { ...tokens, refreshToken } };
  putInCookie({ session, refreshToken }, context.refreshCookie);
  return { user, isNewUser, tokens };
}

export function putInCookie(
  { session, refreshToken }: SessionWithToken,
  cookie: RefreshCookie,
): void {
  cookie.write(refreshToken, session.expiresAt.getTime() - session.lastUsedAt.getTime());
}
