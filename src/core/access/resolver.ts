import { Ctx, Field, FieldResolver, ObjectType, Query, Resolver, Root } from 'type-graphql';
import { User } from '../users/user.js';
import type { RequestContext } from './context.js';
import type { Guard } from './guard.js';
import { EVERYONE, isKithPermission, withoutKiths, type Roles } from './roles.js';
import { AllowPermission } from './rules.js';

@ObjectType({ description: 'A row of the role table.' })
class Role {
  @Field(() => String, { description: 'In upper case.' })
  name!: string;

  @Field(() => [String], { description: 'The roles whose permissions it also has.' })
  inherits!: string[];

  @Field(() => [String], { description: 'What it grants, with what it inherits.' })
  permissions!: string[];

  @Field(() => Boolean, { description: 'Whether it counts only in a session with two factors.' })
  mfaRequired!: boolean;
}

@Resolver(() => User)
export class AccessResolver {
  constructor(
    private readonly roleTable: Roles,
    private readonly guard: Guard,
  ) {}

  @Query(() => [Role], {
    name: 'roles',
    description: 'The role table, highest first. Needs `view_users`.',
  })
  @AllowPermission('view_users')
  allRoles(): Role[] {
    return this.roleTable.table.map(({ name, inherits }) => ({
      name,
      inherits,
      permissions: this.roleTable.grantedBy([name]),
      mfaRequired: this.roleTable.needsMfa(name),
    }));
  }

  @FieldResolver(() => String, { description: 'The highest-ranked of `roles`.' })
  role(@Root() user: User): string {
    return this.roleTable.heldBy(user)[0] ?? EVERYONE;
  }

  @FieldResolver(() => [String], {
    description: 'As assigned, highest first, with USER and without the inherited ones.',
  })
  roles(@Root() user: User): string[] {
    return this.roleTable.heldBy(user);
  }

  @FieldResolver(() => [String], {
    description: "Granted directly or through a role. An impersonation has none of Kith's own.",
  })
  permissions(@Root() user: User, @Ctx() context: RequestContext): string[] | Promise<string[]> {
    const permissions = this.roleTable.permissionsOf(user);
    if (!permissions.some(isKithPermission)) return permissions;
    return this.guard
      .viewerIfImpersonated(context)
      .then((viewer) => (viewer ? withoutKiths(permissions) : permissions));
  }
}
