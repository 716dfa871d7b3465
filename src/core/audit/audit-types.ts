import type { EventType } from '../../platform/events/event-bus.js';

interface Effects {
  /** What the user's `accountEvent` subscription hears. */
  event?: EventType;
  /** Whether WEBHOOK_URL hears of it, under the same type. */
  webhook?: true;
}

const PROFILE = { event: 'PROFILE_UPDATED', webhook: true } as const;
const ACCESS = { event: 'ACCESS_CHANGED', webhook: true } as const;
const POINTS = { event: 'POINTS_CHANGED', webhook: true } as const;
const WAY_IN = { event: 'PROFILE_UPDATED' } as const;

const TABLE = {
  'account.created': { webhook: true },
  'account.claimed': PROFILE,
  'account.exported': {},
  'account.deleted': { webhook: true },
  'account.restricted': ACCESS,
  'account.restored': ACCESS,
  'roles.changed': ACCESS,
  'permissions.changed': ACCESS,
  'terms.accepted': PROFILE,
  'profile.updated': PROFILE,
  'staff_fields.updated': { webhook: true },
  'email.changed': PROFILE,
  'email.reverted': PROFILE,
  'revert_links.cancelled': {},
  'bar.lifted': {},
  'phone.changed': PROFILE,
  'sign_in.succeeded': { event: 'SIGNED_IN' },
  'sign_in.failed': {},
  'session.handed_over': {},
  'session.revoked': {},
  'session.token_reused': {},
  'everyone.signed_out': {},
  'impersonation.started': {},
  'impersonation.ended': {},
  'password.changed': {},
  'password.reset': {},
  'wallet.linked': PROFILE,
  'wallet.unlinked': PROFILE,
  'provider.linked': WAY_IN,
  'provider.unlinked': WAY_IN,
  'passkey.added': WAY_IN,
  'passkey.removed': WAY_IN,
  'totp.enabled': WAY_IN,
  'totp.disabled': WAY_IN,
  'mfa.reset': WAY_IN,
  'recovery_codes.renewed': {},
  'recovery_code.used': {},
  'new_device_notices.enabled': {},
  'new_device_notices.disabled': {},
  'referral.created': { webhook: true },
  'referral.activated': { webhook: true },
  'points.awarded': POINTS,
  'points.spent': POINTS,
  'message.resent': {},
  'api_key.created': {},
  'api_key.revoked': {},
} satisfies Record<string, Effects>;

export type AuditType = keyof typeof TABLE;

/** Everything that Kith records, and who else is told. */
export const AUDIT_TYPES: Record<AuditType, Effects> = TABLE;
