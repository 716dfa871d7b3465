import { GraphQLError } from 'graphql';
import type { ErrorCode } from './error-code.js';

export type { ErrorCode };

export interface ErrorDetails {
  /** The argument at fault, or its path inside an input: `email`, `profile.address.city`. */
  field?: string;
  /** Seconds after which the same call may succeed. */
  retryAfter?: number;
  /** Why staff restricted the account, or the app's hook refused it, in their words. */
  reason?: string;
  /** With CAPTCHA_REQUIRED: what a client needs to get an answer. */
  captcha?: object;
  /** Names the log entry of an unexpected error. */
  requestId?: string;
}

/** A refusal that the caller may read. Its message says what to do. */
export class KithError extends GraphQLError {
  constructor(
    readonly code: ErrorCode,
    message: string,
    readonly details: ErrorDetails = {},
  ) {
    super(message, { extensions: { code, ...details } });
  }
}

export function badInput(field: string, message: string): KithError {
  return new KithError('BAD_USER_INPUT', message, { field });
}

export function invalidProof(field: string, message: string): KithError {
  return new KithError('INVALID_PROOF', message, { field });
}

/** For text from which a refusal would only mean that it is no value of this kind. */
export function ifValid<Value>(normalise: () => Value): Value | undefined {
  try {
    return normalise();
  } catch (error) {
    return ignoreRefusal(error);
  }
}

/** A `catch` handler that lets every other fault through. */
export function ignoreRefusal(error: unknown): undefined {
  if (error instanceof KithError) return undefined;
  throw error;
}
