import type { Platform } from '../../platform/platform.js';
import { isKithPermission, type Roles } from '../access/roles.js';
import { blockOn } from '../users/standing.js';
import { admits, hasTwoFactors } from './session.js';
import type { ViewerRecords } from './viewer-records.js';

export type ImpersonationEnd =
  'expired' | 'stopped' | 'turned_off' | 'user_signed_out' | 'staff_signed_out' | 'right_lost';

/** Why an impersonation may not go on. Undefined while it may. */
export function endOfImpersonation(
  { clock, settings }: Platform,
  roles: Roles,
  { session, user }: ViewerRecords,
  staff: ViewerRecords,
): ImpersonationEnd | undefined {
  const now = clock.now();
  if (session?.revokedReason === 'signed_out' && session.securityStamp === user?.securityStamp)
    return 'stopped';
  if (session && !session.revokedAt && session.expiresAt <= now) return 'expired';
  if (!session || !user || !admits(session, user, now)) return 'user_signed_out';
  if (!settings.IMPERSONATION) return 'turned_off';
  if (!staff.session || !staff.user || !admits(staff.session, staff.user, now))
    return 'staff_signed_out';

  const held = roles.grantsOf(staff.user, hasTwoFactors(staff.session)).permissions;
  const needed = ['manage_users', ...roles.permissionsOf(user).filter(isKithPermission)];
  const hasRight = !blockOn(staff.user, now) && needed.every((name) => held.includes(name));
  return hasRight ? undefined : 'right_lost';
}
