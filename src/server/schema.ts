import type { GraphQLSchema } from 'graphql';
import { buildSchemaSync, type ClassType } from 'type-graphql';
import { FieldTable } from '../core/custom-fields/field-table.js';
import { withCustomFields } from '../core/custom-fields/schema.js';
import type { Feature } from '../core/feature.js';
import { DateTimeScalar } from '../platform/graphql/scalars.js';
import { connectStreams } from '../platform/graphql/stream.js';
import type { Settings } from '../platform/settings/load-settings.js';

/** type-graphql wants one as soon as there is a subscription. `@Stream` never uses it. */
const NO_PUB_SUB = {
  publish: (): void => undefined,
  subscribe: (): never => {
    throw new Error('Declare subscriptions with @Stream.');
  },
};

export function buildSchema(resolvers: Map<ClassType, object | undefined>): GraphQLSchema {
  const schema = buildSchemaSync({
    resolvers: [...resolvers.keys()] as [ClassType],
    container: { get: (resolverClass: ClassType) => resolvers.get(resolverClass) },
    scalarsMap: [{ type: Date, scalar: DateTimeScalar }],
    pubSub: NO_PUB_SUB,
  });
  connectStreams(schema);
  return schema;
}

/** The schema of one installation. */
export function shapeSchema(
  built: GraphQLSchema,
  features: readonly Feature[],
  settings: Settings,
): GraphQLSchema {
  const typed = withCustomFields(built, new FieldTable(settings));
  return features.reduce((schema, it) => it.shapeSchema?.(schema, settings) ?? schema, typed);
}
