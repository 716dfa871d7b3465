/** What an app is told of its signed-in user. Kith's API has much more. */
export interface SignedInUser {
  id: string;
  firstName: string;
  lastName: string;
  fullName: string;
  username: string | null;
  email: string | null;
  profile: { avatar: string | null };
  referralLink: string;
  /** This session's, which can be fewer than the account's. */
  roles: readonly string[];
  permissions: readonly string[];
  isBlocked: boolean;
}

export type UserAccess = Pick<SignedInUser, 'roles' | 'permissions' | 'isBlocked'>;
export type UserDetails = Omit<SignedInUser, keyof UserAccess>;

export const USER_DETAILS =
  'id firstName lastName fullName username email profile { avatar } referralLink';
