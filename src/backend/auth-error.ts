const STATUSES = {
  UNAUTHENTICATED: 401,
  TOKEN_EXPIRED: 401,
  ACCOUNT_BLOCKED: 403,
  UNAVAILABLE: 503,
};

export type AuthErrorCode = keyof typeof STATUSES;

/** Why a request is refused. GraphQL servers read its `extensions`, and Express its `status`. */
export class AuthError extends Error {
  override readonly name = 'AuthError';
  readonly status: number;
  readonly extensions: { code: AuthErrorCode; http: { status: number } };

  constructor(
    readonly code: AuthErrorCode,
    message: string,
    options?: ErrorOptions,
  ) {
    super(message, options);
    this.status = STATUSES[code];
    this.extensions = { code, http: { status: this.status } };
  }
}

export function unavailable(cause: unknown): AuthError {
  return new AuthError('UNAVAILABLE', 'Kith cannot be asked just now. Try again.', { cause });
}
