import type { TokenGrants } from '../access/token-size.js';
import { fullNameOf } from '../users/names.js';
import type { User } from '../users/user.js';

/** What a token's claims are filled in from. */
export interface Holder {
  user: User;
  grants: TokenGrants;
  /** The custom fields that the user may read. */
  custom: Record<string, unknown>;
}

export type ClaimSource = (holder: Holder) => unknown;

/** By the name that follows `$`. Anyone can type in another's address, so it counts once verified. */
export const CLAIM_SOURCES: Record<string, ClaimSource> = {
  id: ({ user }) => user._id.toString(),
  uuid: ({ user }) => user.uuid,
  externalId: ({ user }) => user.externalId,
  email: ({ user }) => user.emailVerifiedAt && user.email,
  phone: ({ user }) => user.phoneVerifiedAt && user.phone,
  username: ({ user }) => user.username,
  firstName: ({ user }) => user.firstName,
  lastName: ({ user }) => user.lastName,
  fullName: ({ user }) => fullNameOf(user),
  language: ({ user }) => user.preferences.language,
  role: ({ grants }) => grants.roles[0],
  roles: ({ grants }) => grants.roles,
  permissions: ({ grants }) => grants.permissions,
};
