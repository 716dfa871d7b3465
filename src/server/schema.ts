import type { GraphQLSchema } from 'graphql';
import {
  buildSchemaSync,
  CannotDetermineGraphQLTypeError,
  GeneratingSchemaError,
  getMetadataStorage,
  type ClassType,
} from 'type-graphql';
import { FieldTable } from '../core/custom-fields/field-table.js';
import { withCustomFields } from '../core/custom-fields/schema.js';
import type { Feature, FeatureParts } from '../core/feature.js';
import { DateTimeScalar } from '../platform/graphql/scalars.js';
import { connectStreams } from '../platform/graphql/stream.js';
import type { Settings } from '../platform/settings/load-settings.js';
import { SetupError } from '../platform/setup-error.js';
import { checkResolvers } from './check-resolvers.js';

/** type-graphql wants one as soon as there is a subscription. `@Stream` never uses it. */
const NO_PUB_SUB = {
  publish: (): void => undefined,
  subscribe: (): never => {
    throw new Error('Declare subscriptions with @Stream.');
  },
};

/** The schema of one installation, before the access rules are applied. */
export function schemaOf(
  features: readonly Feature[],
  parts: FeatureParts[],
  settings: Settings,
): GraphQLSchema {
  checkResolvers(parts);
  const built = build(parts.flatMap(({ resolvers }) => resolvers));
  const typed = withCustomFields(built, new FieldTable(settings));
  return features.reduce((schema, it) => it.shapeSchema?.(schema, settings) ?? schema, typed);
}

function build(resolvers: object[]): GraphQLSchema {
  const byClass = new Map(resolvers.map((it) => [it.constructor as ClassType, it]));
  forgetEarlierBuilds();
  try {
    const schema = buildSchemaSync({
      resolvers: [...byClass.keys()] as [ClassType],
      container: { get: (resolverClass: ClassType) => byClass.get(resolverClass) },
      scalarsMap: [{ type: Date, scalar: DateTimeScalar }],
      pubSub: NO_PUB_SUB,
      // It is demanded once any class in the process has `@Authorized`, also one of another schema.
      authChecker: () => false,
    });
    connectStreams(schema);
    return schema;
  } catch (error) {
    throw new SetupError(`The schema cannot be built. ${explain(error)}`, { cause: error });
  }
}

/** A build adds its resolvers' fields to the global record of their type, where the next finds them. */
function forgetEarlierBuilds(): void {
  const { objectTypes, interfaceTypes } = getMetadataStorage();
  for (const type of [...objectTypes, ...interfaceTypes]) type.fields = undefined;
}

function explain(error: unknown): string {
  if (error instanceof GeneratingSchemaError)
    return error.details.map(({ message }) => message).join(' ');
  const message = error instanceof Error ? error.message : String(error);
  if (!(error instanceof CannotDetermineGraphQLTypeError)) return message;
  return (
    `${message} If it is a scalar, it comes from a second copy of graphql. ` +
    'Import it from kith-identity, or see `npm ls graphql`.'
  );
}
