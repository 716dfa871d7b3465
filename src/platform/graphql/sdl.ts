import { lexicographicSortSchema, printSchema, type GraphQLSchema } from 'graphql';

declare module 'graphql' {
  interface GraphQLSchemaExtensions {
    /** Set on a schema that needs more than `printSchema`, which leaves out applied directives. */
    print?: (schema: GraphQLSchema) => string;
  }
}

/** A schema as text, in the order of the alphabet. */
export function sdlOf(schema: GraphQLSchema): string {
  const print = schema.extensions.print ?? printSchema;
  return print(lexicographicSortSchema(schema));
}
