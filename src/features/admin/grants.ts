import { actOn } from '../../core/access/act-on.js';
import { assertMayGrant } from '../../core/access/authority.js';
import type { Actor } from '../../core/access/context.js';
import type { Core } from '../../core/core.js';
import type { User } from '../../core/users/user.js';
import type { ObjectId } from '../../platform/database/object-id.js';

type Services = Pick<Core, 'platform' | 'users' | 'roles' | 'authority' | 'audit'>;

/** Replaces a user's roles or single permissions. */
export class Grants {
  constructor(private readonly services: Services) {}

  setRoles(actor: Actor, userId: ObjectId, assignedRoles: string[]): Promise<User> {
    const { users, roles, authority, audit } = this.services;
    assertMayGrant(actor, roles.grantedBy(assignedRoles), 'roles');
    return actOn(this.services, actor, userId, async (tx, before) => {
      const details = difference(before.assignedRoles, assignedRoles);
      if (!details) return before;
      actor.assertMayChange(before, roles.grantedBy(assignedRoles));
      roles.assertFitsToken({ ...before, assignedRoles }, 'roles', before);
      const user = await users.update(tx, userId, { $set: { assignedRoles } });
      await authority.assertAdminRemains(tx, before);
      await audit.record(tx, { type: 'roles.changed', userId, actor, details });
      return user;
    });
  }

  setPermissions(actor: Actor, userId: ObjectId, directPermissions: string[]): Promise<User> {
    const { users, roles, audit } = this.services;
    assertMayGrant(actor, directPermissions, 'permissions');
    return actOn(this.services, actor, userId, async (tx, before) => {
      const details = difference(before.directPermissions, directPermissions);
      if (!details) return before;
      actor.assertMayChange(before, directPermissions);
      roles.assertFitsToken({ ...before, directPermissions }, 'permissions', before);
      const user = await users.update(tx, userId, { $set: { directPermissions } });
      await audit.record(tx, { type: 'permissions.changed', userId, actor, details });
      return user;
    });
  }
}

/** Undefined if both lists hold the same names. */
function difference(
  before: string[],
  after: string[],
): { added: string[]; removed: string[] } | undefined {
  const added = after.filter((name) => !before.includes(name));
  const removed = before.filter((name) => !after.includes(name));
  return added.length + removed.length > 0 ? { added, removed } : undefined;
}
