import { Arg, Mutation, Resolver } from 'type-graphql';
import type { Actor } from '../../core/access/context.js';
import { AllowPermission, CurrentActor } from '../../core/access/rules.js';
import { isBlank, normaliseParagraphs } from '../../core/users/normalise/text.js';
import { REASON_MAX_LENGTH, RestrictionKind } from '../../core/users/restriction.js';
import { UserIdArg } from '../../core/users/user-id-arg.js';
import { User } from '../../core/users/user.js';
import type { WaysIn } from '../../core/users/ways-in.js';
import { parseId } from '../../platform/database/object-id.js';
import { badInput } from '../../platform/errors.js';
import type { Platform } from '../../platform/platform.js';
import { IdentifierKind, readMark } from './identifier-kind.js';
import type { Moderation } from './moderation.js';

@Resolver()
export class ModerationResolver {
  constructor(
    private readonly platform: Pick<Platform, 'clock' | 'settings'>,
    private readonly waysIn: WaysIn,
    private readonly moderation: Moderation,
  ) {}

  @Mutation(() => User, {
    description: 'Restricts an account. All but BLOCK end its sessions. Needs `manage_users`.',
  })
  @AllowPermission('manage_users')
  restrictUser(
    @UserIdArg() userId: string,
    @Arg('kind', () => RestrictionKind, { description: 'Replaces an earlier one of this kind.' })
    kind: RestrictionKind,
    @Arg('reason', () => String, { description: 'Why. The user can read it.' }) reason: string,
    @Arg('until', () => Date, { nullable: true, description: 'Without it, it holds until lifted.' })
    until: Date | null | undefined,
    @CurrentActor() actor: Actor,
  ): Promise<User> {
    if (isBlank(reason)) throw badInput('reason', 'Give a reason. The user can read it.');
    if (until && until <= this.platform.clock.now())
      throw badInput('until', 'Give a time in the future.');
    return this.moderation.restrict(actor, parseId(userId, 'userId'), {
      kind,
      reason: normaliseParagraphs(reason, 'reason', REASON_MAX_LENGTH),
      ...(until && { until }),
    });
  }

  @Mutation(() => User, { description: 'Lifts restrictions. Needs `manage_users`.' })
  @AllowPermission('manage_users')
  restoreUser(
    @UserIdArg() userId: string,
    @Arg('kind', () => RestrictionKind, {
      nullable: true,
      description: 'Without it, every restriction is lifted.',
    })
    kind: RestrictionKind | null | undefined,
    @CurrentActor() actor: Actor,
  ): Promise<User> {
    return this.moderation.restore(actor, parseId(userId, 'userId'), kind ?? undefined);
  }

  @Mutation(() => User, {
    description:
      "Ends a user's sessions, codes, links and sign-ins under way. Needs `manage_users`.",
  })
  @AllowPermission('manage_users')
  revokeUserSessions(
    @UserIdArg() userId: string,
    @Arg('cancelRevertLinks', () => Boolean, {
      nullable: true,
      description: 'Also ends the links that undo a change of email. Refused for a staff account.',
    })
    cancelRevertLinks: boolean | null | undefined,
    @CurrentActor() actor: Actor,
  ): Promise<User> {
    return this.moderation.revokeSessions(
      actor,
      parseId(userId, 'userId'),
      cancelRevertLinks ?? false,
    );
  }

  @Mutation(() => Boolean, {
    description:
      'Frees an identifier that a banned account left barred. False if it has no such bar. Needs `manage_users`.',
  })
  @AllowPermission('manage_users')
  async liftBar(
    @Arg('kind', () => IdentifierKind, { description: 'What the identifier is.' })
    kind: IdentifierKind,
    @Arg('identifier', () => String, { description: 'As the account had it.' }) identifier: string,
    @CurrentActor() actor: Actor,
  ): Promise<boolean> {
    const region = this.platform.settings.DEFAULT_PHONE_REGION;
    return this.moderation.liftBar(actor, await readMark(kind, identifier, this.waysIn, region));
  }

  @Mutation(() => User, {
    description:
      "Removes another user's TOTP, recovery codes and passkeys, and ends their sessions. Needs `manage_users`.",
  })
  @AllowPermission('manage_users')
  resetMfa(@UserIdArg() userId: string, @CurrentActor() actor: Actor): Promise<User> {
    return this.moderation.resetMfa(actor, parseId(userId, 'userId'));
  }
}
