import {
  Kind,
  type DocumentNode,
  type FieldNode,
  type FragmentDefinitionNode,
  type GraphQLSchema,
  type SelectionNode,
  type SelectionSetNode,
} from 'graphql';
import { listLengths } from './list-lengths.js';

/** The most fields that a reply could hold. */
export const MAX_COST = 250_000;

/** Introspection is deep by nature, and graphql-js has a rule of its own against its abuse. */
const INTROSPECTION = ['__schema', '__type'];

export interface QuerySize {
  depth: number;
  aliases: number;
  cost: number;
}

const NOTHING: QuerySize = { depth: 0, aliases: 0, cost: 0 };

/**
 * The size of a document's operations, fragments expanded. It follows no types and measures each
 * fragment once, so it can run before validation, which is the costly step for a hostile document.
 * Only the cost of `_entities` depends on `variables`.
 */
export function sizeOf(
  document: DocumentNode,
  schema: GraphQLSchema,
  variables: Record<string, unknown> = {},
): QuerySize {
  const lengthOf = listLengths(schema, variables);
  const fragments = new Map<string, FragmentDefinitionNode>();
  const measured = new Map<string, QuerySize>();

  function ofFragment(name: string): QuerySize {
    const known = measured.get(name);
    if (known) return known;
    // A fragment that is unknown, or spreads itself, is for validation to refuse.
    measured.set(name, NOTHING);
    const size = ofSet(fragments.get(name)?.selectionSet);
    measured.set(name, size);
    return size;
  }

  function ofField(field: FieldNode): QuerySize {
    const inner = ofSet(field.selectionSet);
    return {
      depth: INTROSPECTION.includes(field.name.value) ? 1 : inner.depth + 1,
      aliases: inner.aliases + (field.alias ? 1 : 0),
      cost: 1 + inner.cost * lengthOf(field),
    };
  }

  function ofSelection(selection: SelectionNode): QuerySize {
    if (selection.kind === Kind.FIELD) return ofField(selection);
    if (selection.kind === Kind.INLINE_FRAGMENT) return ofSet(selection.selectionSet);
    return ofFragment(selection.name.value);
  }

  function ofSet(set: SelectionSetNode | undefined): QuerySize {
    return (set?.selections ?? []).map(ofSelection).reduce(sideBySide, NOTHING);
  }

  for (const definition of document.definitions) {
    if (definition.kind === Kind.FRAGMENT_DEFINITION)
      fragments.set(definition.name.value, definition);
  }
  return document.definitions
    .filter((definition) => definition.kind === Kind.OPERATION_DEFINITION)
    .map((operation) => ofSet(operation.selectionSet))
    .reduce(sideBySide, NOTHING);
}

function sideBySide(left: QuerySize, right: QuerySize): QuerySize {
  return {
    depth: Math.max(left.depth, right.depth),
    aliases: left.aliases + right.aliases,
    cost: left.cost + right.cost,
  };
}
