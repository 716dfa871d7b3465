import {
  buildASTSchema,
  GraphQLSchema,
  isObjectType,
  isTypeDefinitionNode,
  parse,
  print,
  printSchema,
  visit,
  type DocumentNode,
  type ObjectTypeDefinitionNode,
} from 'graphql';
import { ENTITY_TYPES } from './representations.js';

const ROOT_TYPES = ['Query', 'Mutation', 'Subscription'];

/** A composer knows these definitions. Other tools, such as code generators, need them. */
const PREAMBLE = `extend schema
  @link(url: "https://specs.apollo.dev/federation/v2.4", import: ["@key", "@shareable"])

directive @link(url: String, import: [link__Import]) repeatable on SCHEMA

directive @key(fields: federation__FieldSet!, resolvable: Boolean = true) repeatable on OBJECT | INTERFACE

directive @shareable repeatable on OBJECT | FIELD_DEFINITION

scalar link__Import

scalar federation__FieldSet`;

/** What a composer is told: all but the omitted root fields, and the types that only they lead to. */
export function subgraphSdl(schema: GraphQLSchema, omitted: string[]): string {
  const document = visit(parse(printSchema(schema)), {
    ObjectTypeDefinition: (type) =>
      ROOT_TYPES.includes(type.name.value) ? withoutFields(type, omitted) : withDirectives(type),
  });
  return `${PREAMBLE}\n\n${print(withoutUnusedTypes(document))}`;
}

/** A type without a field is not valid, so it goes too. */
function withoutFields(
  type: ObjectTypeDefinitionNode,
  omitted: string[],
): ObjectTypeDefinitionNode | null {
  const fields = type.fields?.filter(({ name }) => !omitted.includes(name.value));
  return fields?.length ? { ...type, fields } : null;
}

function withDirectives(type: ObjectTypeDefinitionNode): ObjectTypeDefinitionNode {
  const name = type.name.value;
  if (name === 'PageInfo') return withDirective(type, '@shareable');
  return isEntity(name) ? withDirective(type, '@key(fields: "id")') : type;
}

function withDirective(type: ObjectTypeDefinitionNode, text: string): ObjectTypeDefinitionNode {
  const [{ directives }] = parse(`type Any ${text}`).definitions as [ObjectTypeDefinitionNode];
  return { ...type, directives };
}

function withoutUnusedTypes(document: DocumentNode): DocumentNode {
  const config = buildASTSchema(document, { assumeValidSDL: true }).toConfig();
  // No field need lead to an entity, or to a type that implements an interface.
  const types = config.types
    .filter(isObjectType)
    .filter((type) => isEntity(type.name) || type.getInterfaces().length > 0);
  const used = new GraphQLSchema({ ...config, types });
  const definitions = document.definitions.filter(
    (it) => !isTypeDefinitionNode(it) || used.getType(it.name.value),
  );
  return { ...document, definitions };
}

function isEntity(name: string): boolean {
  return ENTITY_TYPES.some((entity) => entity === name);
}
