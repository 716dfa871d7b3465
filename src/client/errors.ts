import { CombinedGraphQLErrors } from '@apollo/client';
import type { GraphQLFormattedError } from 'graphql';
import type { ErrorCode } from '../platform/error-code.js';
import type { Captcha } from './captcha.js';

export type KithErrorCode =
  | ErrorCode
  | 'GRAPHQL_PARSE_FAILED'
  | 'GRAPHQL_VALIDATION_FAILED'
  | 'OPERATION_RESOLUTION_FAILURE'
  | 'BAD_REQUEST';

export interface KithErrorInfo {
  code: KithErrorCode;
  message: string;
  /** The argument at fault, or its path inside an input. */
  field?: string;
  /** Seconds after which the same call may succeed. */
  retryAfter?: number;
  /** Why staff restricted the account, in their words. */
  reason?: string;
  /** With CAPTCHA_REQUIRED: what to solve. */
  captcha?: Captcha;
  requestId?: string;
}

/** What Kith said, if the error came from Kith. Undefined for others, such as a network failure. */
export function kithErrorOf(error: unknown): KithErrorInfo | undefined {
  return CombinedGraphQLErrors.is(error) ? infoOf(error.errors[0]) : undefined;
}

export function infoOf(error: GraphQLFormattedError | undefined): KithErrorInfo | undefined {
  if (typeof error?.extensions?.code !== 'string') return undefined;
  return {
    ...error.extensions,
    code: error.extensions.code as KithErrorCode,
    message: error.message,
  };
}

/** A result for an operation that cannot go on, as the user who began it is signed out. */
export function signedOutResult(): { errors: GraphQLFormattedError[] } {
  return {
    errors: [
      {
        message: 'This session has ended. Sign in again.',
        extensions: { code: 'UNAUTHENTICATED' },
      },
    ],
  };
}
