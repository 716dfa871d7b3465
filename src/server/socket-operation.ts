import {
  getOperationAST,
  getVariableValues,
  GraphQLError,
  NoSchemaIntrospectionCustomRule,
  OperationTypeNode,
  specifiedRules,
  validate,
  type ExecutionArgs,
  type GraphQLSchema,
} from 'graphql';
import type { SubscribePayload } from 'graphql-ws';
import { KithError } from '../platform/errors.js';
import { presentVariableError } from './present-error.js';
import { parseWithinLimits, withCode } from './query-limits.js';

const RULES = [...specifiedRules, NoSchemaIntrospectionCustomRule];

/** Checks an operation from a socket, and refuses with the codes that HTTP would give. */
export function prepareSubscription(
  schema: GraphQLSchema,
  { query, operationName, variables }: SubscribePayload,
): ExecutionArgs | GraphQLError[] {
  const document = parseWithinLimits(query, schema);
  if (document instanceof GraphQLError) return [document];
  const faults = validate(schema, document, RULES);
  if (faults.length > 0) return faults.map((fault) => withCode('GRAPHQL_VALIDATION_FAILED', fault));

  const operation = getOperationAST(document, operationName);
  if (operation?.operation !== OperationTypeNode.SUBSCRIPTION) {
    return [
      new KithError(
        'BAD_USER_INPUT',
        'A socket takes subscriptions only. Send the rest over HTTP.',
      ),
    ];
  }
  const { errors } = getVariableValues(
    schema,
    operation.variableDefinitions ?? [],
    variables ?? {},
  );
  if (!errors) return { schema, document, operationName, variableValues: variables };
  return errors.map((error) => {
    const { message, extensions } = presentVariableError(error) ?? error;
    return new GraphQLError(message, { extensions });
  });
}
