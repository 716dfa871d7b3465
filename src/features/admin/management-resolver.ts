import { Arg, Mutation, Resolver } from 'type-graphql';
import type { Actor } from '../../core/access/context.js';
import { normalisePermissions } from '../../core/access/permission-names.js';
import type { Roles } from '../../core/access/roles.js';
import { AllowPermission, CurrentActor } from '../../core/access/rules.js';
import { UserIdArg } from '../../core/users/user-id-arg.js';
import { User } from '../../core/users/user.js';
import { parseId } from '../../platform/database/object-id.js';
import { CreateUserInput } from './create-user-input.js';
import type { Grants } from './grants.js';
import type { UserCreator } from './user-creator.js';

@Resolver()
export class ManagementResolver {
  constructor(
    private readonly roles: Roles,
    private readonly creator: UserCreator,
    private readonly grants: Grants,
  ) {}

  @Mutation(() => User, {
    description: 'Makes a contact and its account, without a password. Needs `manage_users`.',
  })
  @AllowPermission('manage_users')
  createUser(
    @Arg('input', () => CreateUserInput, { description: 'Who it is for.' }) input: CreateUserInput,
    @CurrentActor() actor: Actor,
  ): Promise<User> {
    return this.creator.create(actor, input);
  }

  @Mutation(() => User, { description: "Replaces a user's roles. Needs `manage_users`." })
  @AllowPermission('manage_users')
  setRoles(
    @UserIdArg() userId: string,
    @Arg('roles', () => [String], { description: 'From the role table. USER is always held.' })
    roles: string[],
    @CurrentActor() actor: Actor,
  ): Promise<User> {
    return this.grants.setRoles(actor, parseId(userId, 'userId'), this.roles.read(roles, 'roles'));
  }

  @Mutation(() => User, {
    description:
      'Replaces the permissions that a user holds apart from roles. Needs `manage_users`.',
  })
  @AllowPermission('manage_users')
  setPermissions(
    @UserIdArg() userId: string,
    @Arg('permissions', () => [String], {
      description: "Of Kith's own, only those that the caller holds.",
    })
    permissions: string[],
    @CurrentActor() actor: Actor,
  ): Promise<User> {
    const names = normalisePermissions(permissions, 'permissions');
    return this.grants.setPermissions(actor, parseId(userId, 'userId'), names);
  }
}
