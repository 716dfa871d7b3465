import { Arg, Mutation, Resolver } from 'type-graphql';
import type { Actor, Viewer } from '../../core/access/context.js';
import { AllowPermission, CurrentActor, CurrentViewer } from '../../core/access/rules.js';
import type { Core } from '../../core/core.js';
import { AuthPayload } from '../../core/sessions/auth-payload.js';
import { isBlank, normaliseParagraphs } from '../../core/users/normalise/text.js';
import { REASON_MAX_LENGTH } from '../../core/users/restriction.js';
import { UserIdArg } from '../../core/users/user-id-arg.js';
import { parseId } from '../../platform/database/object-id.js';
import { badInput, KithError } from '../../platform/errors.js';
import type { Impersonations } from './impersonations.js';

@Resolver()
export class ImpersonationResolver {
  constructor(
    private readonly services: Pick<Core, 'platform' | 'accessTokens'>,
    private readonly impersonations: Impersonations,
  ) {}

  @Mutation(() => AuthPayload, {
    description:
      'Gives an access token to act as a user for 30 minutes at most, with no refresh token. ' +
      'Needs `manage_users`, a fresh session and IMPERSONATION=on.',
  })
  @AllowPermission('manage_users', { fresh: true })
  async impersonate(
    @UserIdArg() userId: string,
    @Arg('reason', () => String, { description: 'Why. The user can read it.' }) reason: string,
    @CurrentActor() actor: Actor,
    @CurrentViewer() staff: Viewer,
  ): Promise<AuthPayload> {
    const { platform, accessTokens } = this.services;
    if (!platform.settings.IMPERSONATION)
      throw new KithError('METHOD_DISABLED', 'Impersonation is off. Set IMPERSONATION=on.');
    if (isBlank(reason)) throw badInput('reason', 'Give a reason. The user can read it.');

    const { user, session } = await this.impersonations.begin(
      actor,
      staff,
      parseId(userId, 'userId'),
      normaliseParagraphs(reason, 'reason', REASON_MAX_LENGTH),
    );
    return { user, isNewUser: false, tokens: await accessTokens.sign(user, session) };
  }
}
