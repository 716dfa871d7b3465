import { GraphQLError, parse, visit, type DocumentNode, type GraphQLSchema } from 'graphql';
import { MAX_COST, sizeOf } from '../platform/graphql/query-size.js';
import { MAX_ALIASES, MAX_DEPTH, MAX_REPEATS_OF_A_FIELD, MAX_TOKENS } from './limits.js';
import { uncertainRootIn } from './subscription-root.js';

/** Parses a query from HTTP or a socket. Gives the refusal if it is not safe to validate. */
export function parseWithinLimits(
  query: string,
  schema: GraphQLSchema,
): DocumentNode | GraphQLError {
  let document: DocumentNode;
  try {
    document = parse(query, { maxTokens: MAX_TOKENS });
  } catch (error) {
    const fault =
      error instanceof GraphQLError ? error : new GraphQLError('This query is nested too deeply.');
    return withCode('GRAPHQL_PARSE_FAILED', fault);
  }
  const refusal = excessIn(document, schema) ?? uncertainRootIn(document);
  return refusal ? withCode('GRAPHQL_VALIDATION_FAILED', new GraphQLError(refusal)) : document;
}

export function withCode(code: string, { message, source, positions }: GraphQLError): GraphQLError {
  return new GraphQLError(message, { source, positions, extensions: { code } });
}

function excessIn(document: DocumentNode, schema: GraphQLSchema): string | undefined {
  const { depth, aliases, cost } = sizeOf(document, schema);
  if (depth > MAX_DEPTH) return `This query is ${depth} levels deep. Keep it to ${MAX_DEPTH}.`;
  if (aliases > MAX_ALIASES) return `This query has more than ${MAX_ALIASES} aliases. Split it.`;
  if (cost > MAX_COST)
    return `This query could give more than ${MAX_COST} fields. Ask for smaller pages or fewer fields.`;
  if (mostRepeatsIn(document) > MAX_REPEATS_OF_A_FIELD)
    return `This query names one field more than ${MAX_REPEATS_OF_A_FIELD} times. Split it.`;
  return undefined;
}

function mostRepeatsIn(document: DocumentNode): number {
  const counts = new Map<string, number>();
  visit(document, {
    Field({ alias, name }) {
      const key = (alias ?? name).value;
      counts.set(key, (counts.get(key) ?? 0) + 1);
    },
  });
  return Math.max(0, ...counts.values());
}
