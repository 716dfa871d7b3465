import type { ObjectId } from '../../platform/database/object-id.js';
import { badInput } from '../../platform/errors.js';
import type { Settings } from '../../platform/settings/load-settings.js';
import type { Tables } from '../../platform/settings/tables.js';
import { SetupError } from '../../platform/setup-error.js';
import { normaliseRoleName } from '../users/normalise/role.js';
import type { User } from '../users/user.js';
import { bytesOf, describeExcess, MOST_GRANT_BYTES, type TokenGrants } from './token-size.js';

export const EVERYONE = 'USER';
export const ADMIN = 'ADMIN';

/** The permissions that Kith itself checks. Any other name is the application's. */
export const KITH_PERMISSIONS = [
  'view_users',
  'manage_users',
  'manage_points',
  'view_reports',
  'manage_system',
] as const;
export type KithPermission = (typeof KITH_PERMISSIONS)[number];

type RoleRow = Tables['roles'][number];
type Holder = Pick<User, 'assignedRoles' | 'directPermissions'>;

interface SessionKind {
  isTwoFactor: boolean;
  impersonatorId?: ObjectId;
}

/** The role table, with inheritance worked out. */
export class Roles {
  /** ADMIN, and the roles that inherit from it. */
  readonly adminRoles: string[];
  readonly table: RoleRow[];
  private readonly permissionsByRole: Map<string, string[]>;
  private readonly needingMfa: Set<string>;

  constructor({ tables, MFA_REQUIRED_ROLES }: Settings) {
    const rows = tables.roles.map((row) => ({
      ...row,
      permissions: row.permissions.map(spelledAsKith),
    }));
    const hasEveryone = rows.some(({ name }) => name === EVERYONE);
    this.table = hasEveryone ? rows : [...rows, { name: EVERYONE, inherits: [], permissions: [] }];
    this.permissionsByRole = new Map(
      this.table.map(({ name }) => [
        name,
        this.lineageOf(name).flatMap((role) => role.permissions),
      ]),
    );
    if (this.permissionsByRole.size < this.table.length) {
      throw new SetupError('KITH_CONFIG lists a role twice. Give each role one entry.');
    }
    for (const name of [...tables.signupRoles, EVERYONE]) this.assertUnprivileged(name);
    for (const { name } of this.table) this.assertRoleFitsToken(name);

    this.needingMfa = new Set(MFA_REQUIRED_ROLES.flatMap((name) => this.heirsOf(name)));
    this.adminRoles = this.heirsOf(ADMIN);
  }

  /** Highest first, and USER among them. A role that has left the table no longer counts. */
  heldBy(user: Holder): string[] {
    const isHeld = (name: string): boolean =>
      name === EVERYONE || user.assignedRoles.includes(name);
    return this.table.map(({ name }) => name).filter(isHeld);
  }

  permissionsOf(user: Holder): string[] {
    return withImplied([...this.grantedBy(this.heldBy(user)), ...user.directPermissions]);
  }

  /** The permissions of these roles, inherited ones included. */
  grantedBy(names: string[]): string[] {
    return withImplied(names.flatMap((name) => this.permissionsByRole.get(name) ?? []));
  }

  needsMfa(name: string): boolean {
    return this.needingMfa.has(name);
  }

  /** Role names as someone typed them, in the form of `User.assignedRoles`. */
  read(texts: string[], field: string): string[] {
    const names = texts.map((text) => normaliseRoleName(text, field));
    const known = this.table.map(({ name }) => name);
    const unknown = names.find((name) => !known.includes(name));
    if (unknown)
      throw badInput(field, `There is no role ${unknown}. Choose from: ${known.join(', ')}.`);
    return known.filter((name) => name !== EVERYONE && names.includes(name));
  }

  /** Whether the user holds a role of MFA_REQUIRED_ROLES, or one that inherits from it. */
  requireMfaOf(user: User): boolean {
    return this.heldBy(user).some((name) => this.needingMfa.has(name));
  }

  /** What a session of this user gets. */
  grantsOf(user: User, isTwoFactor: boolean): TokenGrants {
    const roles = this.heldBy(user);
    if (isTwoFactor || !this.requireMfaOf(user))
      return { roles, permissions: this.permissionsOf(user) };
    return { roles: roles.filter((name) => !this.needingMfa.has(name)), permissions: [] };
  }

  /** The same, but an impersonation holds none of Kith's own permissions. */
  grantsIn(user: User, { isTwoFactor, impersonatorId }: SessionKind): TokenGrants {
    const grants = this.grantsOf(user, isTwoFactor);
    if (!impersonatorId) return grants;
    return { ...grants, permissions: withoutKiths(grants.permissions) };
  }

  /** With `before`, what is too large already may still shrink. */
  assertFitsToken(user: Holder, field: string, before?: Holder): void {
    const grants = this.allGrantsOf(user);
    const room = Math.max(MOST_GRANT_BYTES, before ? bytesOf(this.allGrantsOf(before)) : 0);
    if (bytesOf(grants) > room)
      throw badInput(field, `This user would hold ${describeExcess(grants)} Grant fewer.`);
  }

  private allGrantsOf(user: Holder): TokenGrants {
    return { roles: this.heldBy(user), permissions: this.permissionsOf(user) };
  }

  private assertRoleFitsToken(name: string): void {
    const grants = this.allGrantsOf({ assignedRoles: [name], directPermissions: [] });
    if (bytesOf(grants) > MOST_GRANT_BYTES) {
      throw new SetupError(
        `In KITH_CONFIG the role ${name} has ${describeExcess(grants)} Use fewer or shorter names.`,
      );
    }
  }

  /** The role and all that inherit from it. */
  private heirsOf(name: string): string[] {
    const [role] = this.lineageOf(name);
    return this.table
      .map((row) => row.name)
      .filter((heir) => this.lineageOf(heir).some((row) => row === role));
  }

  /** The role and all that it inherits from. */
  private lineageOf(name: string, heirs: string[] = []): RoleRow[] {
    if (heirs.includes(name)) {
      throw new SetupError(
        `In KITH_CONFIG the role ${name} inherits from itself. Break the circle.`,
      );
    }
    const role = this.table.find((row) => row.name === name);
    if (!role)
      throw new SetupError(`The settings name the role ${name}. Add it to "roles" in KITH_CONFIG.`);
    return [role, ...role.inherits.flatMap((parent) => this.lineageOf(parent, [...heirs, name]))];
  }

  private assertUnprivileged(name: string): void {
    const granted = this.lineageOf(name).flatMap((role) => role.permissions);
    const privilege = KITH_PERMISSIONS.find((permission) => granted.includes(permission));
    if (privilege) {
      throw new SetupError(
        `Anyone who signs up can hold ${name}, so it cannot grant ${privilege}. Correct KITH_CONFIG.`,
      );
    }
  }
}

export function isKithPermission(permission: string): boolean {
  return KITH_PERMISSIONS.some((own) => own === permission);
}

export function withoutKiths(permissions: string[]): string[] {
  return permissions.filter((permission) => !isKithPermission(permission));
}

export function withImplied(permissions: string[]): string[] {
  const implied = permissions.includes('manage_users') ? ['view_users'] : [];
  return [...new Set([...permissions, ...implied])];
}

/** Kith's own names ignore case. The application's names are kept as they are. */
export function spelledAsKith(permission: string): string {
  return KITH_PERMISSIONS.find((own) => own === permission.toLowerCase()) ?? permission;
}
