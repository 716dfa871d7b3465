import {
  getNamedType,
  GraphQLBoolean,
  GraphQLFloat,
  GraphQLInputObjectType,
  GraphQLInt,
  GraphQLNonNull,
  GraphQLObjectType,
  GraphQLSchema,
  GraphQLString,
  isInputObjectType,
  isNonNullType,
  isObjectType,
  type GraphQLFieldConfig,
  type GraphQLNamedType,
  type GraphQLScalarType,
  type GraphQLType,
} from 'graphql';
import { KithError } from '../../platform/errors.js';
import { DayScalar, JsonScalar } from '../../platform/graphql/scalars.js';
import type { UserField } from '../../platform/settings/user-fields.js';
import type { FieldTable } from './field-table.js';
import * as placeholders from './placeholders.js';

type Shown = Record<string, unknown>;
type Replacement = GraphQLObjectType | GraphQLInputObjectType | undefined;

const SCALARS: Record<UserField['type'], GraphQLScalarType> = {
  string: GraphQLString,
  int: GraphQLInt,
  float: GraphQLFloat,
  boolean: GraphQLBoolean,
  date: DayScalar,
  json: JsonScalar,
};

/** Types each `custom` by the config. One that would have no field is left out. */
export function withCustomFields(schema: GraphQLSchema, table: FieldTable): GraphQLSchema {
  const replacements = replacementsFor(table);
  const config = schema.toConfig();
  const types = config.types.filter((type) => !replacements.has(type));
  for (const type of types) {
    if (isObjectType(type) || isInputObjectType(type)) replaceIn(type.getFields(), replacements);
  }
  return new GraphQLSchema({ ...config, types });
}

function replaceIn(
  fields: Record<string, { type: GraphQLType }>,
  replacements: Map<GraphQLNamedType, Replacement>,
): void {
  for (const [name, field] of Object.entries(fields)) {
    const placeholder = getNamedType(field.type);
    if (!replacements.has(placeholder)) continue;
    const real = replacements.get(placeholder);
    if (real) field.type = isNonNullType(field.type) ? new GraphQLNonNull(real) : real;
    else delete fields[name];
  }
}

function replacementsFor(table: FieldTable): Map<GraphQLNamedType, Replacement> {
  const output = (
    placeholder: GraphQLNamedType,
    description: string,
    declared: UserField[],
  ): [GraphQLNamedType, Replacement] => {
    const fields = byName(declared, (field) => outputField(field, table));
    const { name } = placeholder;
    return [placeholder, fields && new GraphQLObjectType({ name, description, fields })];
  };
  const input = (
    placeholder: GraphQLNamedType,
    description: string,
    declared: UserField[],
  ): [GraphQLNamedType, Replacement] => {
    const fields = byName(declared, (it) => ({ type: SCALARS[it.type], description: about(it) }));
    const { name } = placeholder;
    return [placeholder, fields && new GraphQLInputObjectType({ name, description, fields })];
  };

  const searchable = table.all.filter((field) => field.searchable);
  return new Map([
    output(placeholders.CustomFieldsType, "A user's custom fields.", table.all),
    output(placeholders.PublicCustomFields, 'Those that are public.', table.readableBy('public')),
    input(placeholders.CustomFieldsInput, 'What an owner may write.', table.writableBy('owner')),
    input(placeholders.StaffCustomFieldsInput, 'What staff may write.', table.all),
    input(placeholders.CustomFieldsFilter, 'Whole values. Null finds those with none.', searchable),
  ]);
}

function byName<Config>(
  fields: UserField[],
  configOf: (field: UserField) => Config,
): Record<string, Config> | undefined {
  if (fields.length === 0) return undefined;
  return Object.fromEntries(fields.map((field) => [field.name, configOf(field)]));
}

function outputField(field: UserField, table: FieldTable): GraphQLFieldConfig<Shown, unknown> {
  const { name } = field;
  const scalar = SCALARS[field.type];
  // A refusal must not take the other fields with it.
  const isAlwaysThere = name in table.defaults && field.read !== 'staff';
  return {
    type: isAlwaysThere ? new GraphQLNonNull(scalar) : scalar,
    description: about(field),
    resolve(shown) {
      if (name in shown) return shown[name];
      throw new KithError('FORBIDDEN', 'This needs the permission view_users.');
    },
  };
}

function about({ label, name, options, maxLength, required, read }: UserField): string {
  const limit = options
    ? `One of: ${options.join(', ')}.`
    : maxLength && `Up to ${maxLength} characters.`;
  const sentences = [
    `${label ?? name}.`,
    required && 'Required.',
    limit,
    read === 'staff' && 'Needs `view_users`.',
  ];
  return sentences.filter(Boolean).join(' ');
}
