import {
  Kind,
  valueFromASTUntyped,
  visit,
  type DocumentNode,
  type GraphQLResolveInfo,
} from 'graphql';
import { badInput } from '../../platform/errors.js';
import { MAX_COST, sizeOf } from '../../platform/graphql/query-size.js';

export const ENTITY_TYPES = ['User', 'PublicUser'] as const;
export const MOST_REPRESENTATIONS = 1000;

const FIELD = 'representations';

/** All that is read of a representation. Anyone can send one, so the rest is never believed. */
export interface Reference {
  type: (typeof ENTITY_TYPES)[number];
  id: string;
}

export function referencesIn(representations: unknown[]): Reference[] {
  return representations.map((representation, index) => {
    const { __typename, id } = (representation ?? {}) as Record<string, unknown>;
    const type = ENTITY_TYPES.find((name) => name === __typename);
    if (type && typeof id === 'string') return { type, id };
    throw badInput(
      FIELD,
      `The representation at index ${index} needs the __typename User or PublicUser, and an id that is a string.`,
    );
  });
}

/**
 * The server measures a query once, without its variables. This measures the whole operation with
 * them, so that aliases of `_entities` share each limit.
 */
export function assertAffordable(info: GraphQLResolveInfo): void {
  const definitions = [info.operation, ...Object.values(info.fragments)];
  const document: DocumentNode = { kind: Kind.DOCUMENT, definitions };
  if (representationsIn(document, info.variableValues) > MOST_REPRESENTATIONS)
    throw badInput(FIELD, `Give ${MOST_REPRESENTATIONS} representations at most, in all.`);
  if (sizeOf(document, info.schema, info.variableValues).cost <= MAX_COST) return;
  throw badInput(
    FIELD,
    `This query could give more than ${MAX_COST} fields. Ask for fewer users, smaller pages or fewer fields.`,
  );
}

function representationsIn(document: DocumentNode, variables: Record<string, unknown>): number {
  let count = 0;
  visit(document, {
    Argument({ name, value }) {
      if (name.value === FIELD) count += [valueFromASTUntyped(value, variables)].flat().length;
    },
  });
  return count;
}
