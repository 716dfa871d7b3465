import type { ApolloLink } from '@apollo/client';
import { getMainDefinition } from '@apollo/client/utilities';
import { Kind } from 'graphql';
import { infoOf } from './errors.js';

export function refusesToken({ errors }: ApolloLink.Result): boolean {
  return (
    errors?.some((error) =>
      ['TOKEN_EXPIRED', 'UNAUTHENTICATED'].includes(infoOf(error)?.code ?? ''),
    ) ?? false
  );
}

/** Fields run in order, so only then has nothing been done that a second attempt would repeat. */
export function failedAtFirstField(
  { query }: ApolloLink.Operation,
  { errors }: ApolloLink.Result,
): boolean {
  const [first] = getMainDefinition(query).selectionSet.selections;
  return first?.kind === Kind.FIELD && (first.alias ?? first.name).value === errors?.[0]?.path?.[0];
}
