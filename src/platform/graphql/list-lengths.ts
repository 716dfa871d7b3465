import {
  isObjectType,
  Kind,
  valueFromASTUntyped,
  type FieldNode,
  type GraphQLSchema,
  type ValueNode,
} from 'graphql';
import { MAX_PAGE_SIZE } from './paging.js';

/** The long lists that take no `first`. */
const UNPAGED = { publicUsers: 100, sessions: 10 };

const defaultsBySchema = new WeakMap<GraphQLSchema, Map<string, number>>();

/** Tells how many items a field could give. */
export function listLengths(
  schema: GraphQLSchema,
  variables: Record<string, unknown>,
): (field: FieldNode) => number {
  const defaults = defaultsBySchema.get(schema) ?? defaultLengthsIn(schema);
  defaultsBySchema.set(schema, defaults);

  return (field) => {
    const first = argumentOf(field, 'first');
    if (first) return pageLengthOf(first);
    const representations = argumentOf(field, 'representations');
    const given = representations && valueFromASTUntyped(representations, variables);
    return Array.isArray(given) ? given.length : (defaults.get(field.name.value) ?? 1);
  };
}

/** By the field's name. Where two types share one, the longer list counts. */
function defaultLengthsIn(schema: GraphQLSchema): Map<string, number> {
  const lengths = new Map(Object.entries(UNPAGED));
  const types = Object.values(schema.getTypeMap()).filter(isObjectType);
  for (const { name, args } of types.flatMap((type) => Object.values(type.getFields()))) {
    const first = args.find((arg) => arg.name === 'first');
    if (!first) continue;
    const length = typeof first.defaultValue === 'number' ? first.defaultValue : MAX_PAGE_SIZE;
    lengths.set(name, Math.max(length, lengths.get(name) ?? 1));
  }
  return lengths;
}

/** A variable counts as the largest page, so that a query which fits once always does. */
function pageLengthOf(first: ValueNode): number {
  const asked = first.kind === Kind.INT ? Number(first.value) : MAX_PAGE_SIZE;
  return Math.min(Math.max(asked, 1), MAX_PAGE_SIZE);
}

function argumentOf(field: FieldNode, name: string): ValueNode | undefined {
  return field.arguments?.find((argument) => argument.name.value === name)?.value;
}
