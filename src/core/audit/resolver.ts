import { Arg, Args, FieldResolver, ID, Query, Resolver, Root } from 'type-graphql';
import { parseId } from '../../platform/database/object-id.js';
import { badInput } from '../../platform/errors.js';
import { findPage, PageArgs, type Page } from '../../platform/graphql/paging.js';
import { AllowPermission } from '../access/rules.js';
import { UserLists } from '../users/user-lists.js';
import { User } from '../users/user.js';
import type { Users } from '../users/users.js';
import {
  AuditEventConnection,
  FOR_ITS_USER,
  withoutStaff,
  type AuditEvent,
} from './audit-event.js';
import type { AuditLog } from './audit-log.js';
import { AUDIT_TYPES, type AuditType } from './audit-types.js';

@Resolver(() => User)
export class AuditResolver {
  private readonly lists: UserLists<AuditEvent>;

  constructor(
    private readonly audit: AuditLog,
    users: Users,
  ) {
    this.lists = new UserLists(users, audit.model, 'userId');
  }

  @Query(() => AuditEventConnection, { description: 'The audit log. Needs `view_reports`.' })
  @AllowPermission('view_reports')
  auditLog(
    @Arg('userId', () => ID, { nullable: true, description: 'Only what happened to this user.' })
    userId: string | null | undefined,
    @Arg('type', () => String, { nullable: true, description: 'Only entries of this type.' })
    type: string | null | undefined,
    @Args(() => PageArgs) page: PageArgs,
  ): Promise<Page<AuditEvent>> {
    const filter = {
      ...(userId != null && { userId: parseId(userId, 'userId') }),
      ...(type != null && { type: readType(type) }),
    };
    return findPage(this.audit.model, filter, page);
  }

  @FieldResolver(() => AuditEventConnection, {
    description:
      'Sign-ins, wrong passwords and second factors, and all else that happened to the account.',
  })
  activity(@Root() user: User, @Args(() => PageArgs) page: PageArgs): Promise<Page<AuditEvent>> {
    return this.lists.page(user._id, page, FOR_ITS_USER, withoutStaff);
  }
}

function readType(text: string): AuditType {
  const type = text.trim().toLowerCase();
  if (Object.hasOwn(AUDIT_TYPES, type)) return type as AuditType;
  throw badInput('type', `Choose one of: ${Object.keys(AUDIT_TYPES).join(', ')}.`);
}
