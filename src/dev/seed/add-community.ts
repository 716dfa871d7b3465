import type { Actor } from '../../core/access/context.js';
import { KITH_PERMISSIONS, type Roles } from '../../core/access/roles.js';
import type { Core } from '../../core/core.js';
import type { FeatureParts } from '../../core/feature.js';
import type { User } from '../../core/users/user.js';
import { ObjectId } from '../../platform/database/object-id.js';
import { createReadyAccount, LOCAL_CLIENT } from '../ready-account.js';
import { COMMUNITY, COMMUNITY_PASSWORD, emailOf } from './community.js';

/** Gives the new members, or none if the database has users besides its first admin. */
export async function addCommunity(core: Core, parts: FeatureParts[]): Promise<User[]> {
  // As at any start. It makes the first admin, in whose name the features then act.
  for (const { onStart } of parts) await onStart?.();
  if (!(await isEmpty(core))) return [];
  const admin = await core.users.model.findOne().lean();

  const members = await signUpMembers(core);
  const staff = staffNamed(admin?._id ?? new ObjectId());
  for (const { onSeed } of parts) await onSeed?.(members, staff);
  const ids = members.map(({ _id }) => _id);
  return Promise.all(ids.map((id) => core.users.loadKnown(id)));
}

async function isEmpty({ users, roles }: Core): Promise<boolean> {
  const [first, second] = await users.model.find().limit(2).lean();
  if (!first) return true;
  const isAdmin = first.assignedRoles.some((role) => roles.adminRoles.includes(role));
  const isMember = COMMUNITY.some((member) => emailOf(member) === first.email);
  return !second && isAdmin && !isMember;
}

async function signUpMembers(core: Core): Promise<User[]> {
  const passwordHash = await core.hasher.hash(COMMUNITY_PASSWORD);
  const members: User[] = [];
  for (const { bio, role, invitedBy, ...names } of COMMUNITY) {
    const member = await createReadyAccount(core, {
      ...names,
      email: emailOf(names),
      passwordHash,
      roles: role && isHarmless(role, core.roles) ? [role] : undefined,
      referralCode: members.find(({ username }) => username === invitedBy)?.referralCode,
      profile: bio ? { bio, isPublic: true } : undefined,
    });
    members.push(member);
  }
  return members;
}

/** KITH_CONFIG may lack the role, or give it powers that a published password must not open. */
function isHarmless(role: string, roles: Roles): boolean {
  const granted = roles.grantedBy([role]);
  const isKnown = roles.table.some(({ name }) => name === role);
  return isKnown && !KITH_PERMISSIONS.some((permission) => granted.includes(permission));
}

/** Nothing listens yet, so no request can change its rights meanwhile. */
function staffNamed(id: ObjectId): Actor {
  return {
    id,
    permissions: [...KITH_PERMISSIONS],
    client: LOCAL_CLIENT,
    lock: () => Promise.resolve(),
    assertMayChange: () => undefined,
  };
}
