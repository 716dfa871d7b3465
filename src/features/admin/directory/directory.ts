import type { Core } from '../../../core/core.js';
import { isBlank, normaliseLine } from '../../../core/users/normalise/text.js';
import { RestrictionKind } from '../../../core/users/restriction.js';
import { inForceAt, UserStatus } from '../../../core/users/standing.js';
import type { User } from '../../../core/users/user.js';
import { parseId } from '../../../platform/database/object-id.js';
import { badInput } from '../../../platform/errors.js';
import {
  findPage,
  MAX_PAGE_SIZE,
  type Page,
  type PageArgs,
} from '../../../platform/graphql/paging.js';
import { customConditions } from './custom-conditions.js';
import { isWholeId, searchCondition, type Condition } from './search.js';
import { countUsers, type UserCount } from './user-count.js';
import type { UserFilter } from './user-filter.js';

export const SUSPENDING = [RestrictionKind.SUSPEND, RestrictionKind.BAN];

const TEXT_MAX_LENGTH = 255;
const UNDELETED = { deletedAt: { $exists: false } };

export interface UserPage extends Page<User> {
  /** Counts at the first call, so that a query which does not ask pays nothing. */
  count(): Promise<UserCount>;
}

/** Lists and searches users for staff. */
export class Directory {
  constructor(
    private readonly services: Pick<
      Core,
      'platform' | 'users' | 'roles' | 'waysIn' | 'customFields'
    >,
  ) {}

  async list(filter: UserFilter, page: PageArgs): Promise<UserPage> {
    const { model } = this.services.users;
    const conditions = await this.conditionsOf(filter);
    const found = await findPage(model, { $and: conditions }, page);
    const matches = {
      filter: { $and: conditions },
      isEveryone: conditions.every((condition) => condition === UNDELETED),
      seen: found.nodes.length,
    };
    let counting: Promise<UserCount> | undefined;
    return { ...found, count: () => (counting ??= countUsers(model, matches)) };
  }

  private async conditionsOf(filter: UserFilter): Promise<Condition[]> {
    const { platform, roles, customFields } = this.services;
    const { ids, status } = filter;
    const search = readText(filter.search, 'search');
    const role = readText(filter.role, 'role');
    const authProvider = readText(filter.authProvider, 'authProvider')?.toLowerCase();
    const [assignedRole] = role ? roles.read([role], 'role') : [];

    const conditions: Condition[] = customConditions(customFields.table, filter.custom ?? {});
    if (search) conditions.push(await searchCondition(search, this.services));
    if (ids) conditions.push(idsCondition(ids));
    if (assignedRole) conditions.push({ assignedRoles: assignedRole });
    if (authProvider) conditions.push({ authProvider });
    if (status) conditions.push(statusCondition(status, platform.clock.now()));
    else if (!ids && !(search && isWholeId(search))) conditions.push(UNDELETED);
    return conditions;
  }
}

function readText(text: string | null | undefined, field: string): string | undefined {
  return text == null || isBlank(text) ? undefined : normaliseLine(text, field, TEXT_MAX_LENGTH);
}

function idsCondition(ids: string[]): Condition {
  if (ids.length > MAX_PAGE_SIZE) throw badInput('ids', `Give ${MAX_PAGE_SIZE} ids at most.`);
  return { _id: { $in: ids.map((id) => parseId(id, 'ids')) } };
}

/** `statusOf` as a filter. */
function statusCondition(status: UserStatus, now: Date): Condition {
  if (status === UserStatus.DELETED) return { deletedAt: { $exists: true } };
  const suspension = { $elemMatch: { kind: { $in: SUSPENDING }, ...inForceAt(now) } };
  const restrictions = status === UserStatus.SUSPENDED ? suspension : { $not: suspension };
  return { ...UNDELETED, restrictions };
}
