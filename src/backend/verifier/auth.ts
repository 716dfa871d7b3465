/** The claims of an access token. Only its `roles` and `permissions` are kept up to date. */
export interface Claims {
  readonly sub: string;
  readonly sid: string;
  readonly iat: number;
  readonly exp: number;
  readonly auth_time: number;
  readonly amr: readonly string[];
  readonly roles: readonly string[];
  readonly permissions: readonly string[];
  readonly blocked?: boolean;
  readonly act?: { readonly sub: string };
  readonly [claim: string]: unknown;
}

/** Who is calling, and what they may do now. */
export interface Auth {
  readonly userId: string;
  readonly sessionId: string;
  /** The staff member who is acting as the user, if this is an impersonation. */
  readonly impersonatorId?: string;
  readonly roles: readonly string[];
  readonly permissions: readonly string[];
  readonly claims: Claims;
}

/** Frozen, since every request with one token gets the same object. */
export function authOf(claims: Claims): Auth {
  const { sub: userId, sid: sessionId, roles, permissions, act } = claims;
  const impersonation = act && { impersonatorId: act.sub };
  freezeWhole(claims);
  return Object.freeze({ userId, sessionId, ...impersonation, roles, permissions, claims });
}

function freezeWhole(value: unknown): void {
  if (typeof value !== 'object' || value === null) return;
  Object.values(Object.freeze(value)).forEach(freezeWhole);
}
