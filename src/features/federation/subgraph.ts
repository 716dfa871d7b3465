import { GraphQLSchema, type GraphQLObjectType } from 'graphql';
import { SetupError } from '../../platform/setup-error.js';
import { subgraphSdl } from './subgraph-sdl.js';

const SUBGRAPH_FIELDS = ['_entities', '_service'];
const SUBGRAPH_TYPES = ['_Any', '_Entity', '_Service'];

/** Makes the schema print as a composer needs it. The omitted fields are still served. */
export function asSubgraph(schema: GraphQLSchema, omitted: string[]): GraphQLSchema {
  const known = rootTypesOf(schema).flatMap((type) => Object.keys(type.getFields()));
  const unknown = omitted.find((name) => !known.includes(name));
  if (unknown) {
    throw new SetupError(
      `FEDERATION_OMIT_FIELDS names ${unknown}, which is no query, mutation or subscription.`,
    );
  }
  const print = (served: GraphQLSchema): string =>
    subgraphSdl(served, [...SUBGRAPH_FIELDS, ...omitted]);
  return new GraphQLSchema({ ...schema.toConfig(), extensions: { ...schema.extensions, print } });
}

/** Decorators declare the fields whatever the settings. */
export function withoutSubgraphFields(schema: GraphQLSchema): GraphQLSchema {
  const fields = schema.getQueryType()?.getFields() ?? {};
  for (const name of SUBGRAPH_FIELDS) delete fields[name];
  const config = schema.toConfig();
  const types = config.types.filter(({ name }) => !SUBGRAPH_TYPES.includes(name));
  return new GraphQLSchema({ ...config, types });
}

function rootTypesOf(schema: GraphQLSchema): GraphQLObjectType[] {
  const roots = [schema.getQueryType(), schema.getMutationType(), schema.getSubscriptionType()];
  return roots.filter((type) => type != null);
}
