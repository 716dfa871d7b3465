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
  readonly [claim: string]: unknown;
}

/** Who is calling, and what they may do now. */
export interface Auth {
  readonly userId: string;
  readonly sessionId: string;
  readonly roles: readonly string[];
  readonly permissions: readonly string[];
  readonly claims: Claims;
}

/** Frozen, since every request with one token gets the same object. */
export function authOf(claims: Claims): Auth {
  const { sub: userId, sid: sessionId, roles, permissions } = claims;
  freezeWhole(claims);
  return Object.freeze({ userId, sessionId, roles, permissions, claims });
}

function freezeWhole(value: unknown): void {
  if (typeof value !== 'object' || value === null) return;
  Object.values(Object.freeze(value)).forEach(freezeWhole);
}
