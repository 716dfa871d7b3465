import { z } from 'zod';
import { withKeys } from './values.js';

const FIELD_TYPES = ['string', 'int', 'float', 'boolean', 'date', 'json'] as const;

const MOST_FIELDS = 50;
/** Each takes one or two of the 64 indexes that MongoDB allows a collection. */
const MOST_INDEXED_FIELDS = 10;

/** The default and the largest `maxLength`, in characters. */
export const LENGTHS = {
  string: { usual: 255, largest: 4000 },
  json: { usual: 4000, largest: 16_000 },
};

export const fieldName = z
  .string()
  .regex(/^[A-Za-z]\w{0,39}$/)
  // Apollo Client would take an `id` for the identity of the whole group.
  .refine((name) => name !== 'id' && name !== 'prototype' && !(name in Object.prototype));

const declaration = withKeys({
  type: z.enum(FIELD_TYPES, `must be one of ${FIELD_TYPES.join(', ')}`),
  write: z.enum(['staff', 'owner'], 'must be staff or owner').default('staff'),
  read: z.enum(['owner', 'staff', 'public'], 'must be owner, staff or public').default('owner'),
  label: z.string().trim().min(1).max(100).optional(),
  required: z.boolean().default(false),
  default: z.unknown().optional(),
  options: z.array(z.string()).min(1).max(500).optional(),
  maxLength: z.int().min(1).optional(),
  searchable: z.boolean().default(false),
  unique: z.boolean().default(false),
});

type Declaration = z.output<typeof declaration>;

/** A custom field. Only a string and json have a `maxLength`. */
export type UserField = Declaration & { name: string };

/** The table `userFields`, as a list in the order of the file. */
export const userFieldsTable = z
  .record(fieldName, declaration.superRefine(refuseContradictions), {
    error: ({ code }) =>
      code === 'invalid_key'
        ? 'must be a letter and up to 39 more letters, digits or _, and no reserved word such as id'
        : 'must be an object with a key for each field',
  })
  .transform((table) => Object.entries(table).map(([name, field]) => toUserField(name, field)))
  .refine((fields) => fields.length <= MOST_FIELDS, `must have ${MOST_FIELDS} fields at most`)
  .refine(
    (fields) => fields.filter((it) => it.searchable || it.unique).length <= MOST_INDEXED_FIELDS,
    `must have at most ${MOST_INDEXED_FIELDS} fields that are searchable or unique`,
  )
  .prefault({});

function toUserField(name: string, field: Declaration): UserField {
  return { ...field, name, maxLength: field.maxLength ?? lengthsOf(field)?.usual };
}

function lengthsOf({ type }: Declaration): { usual: number; largest: number } | undefined {
  return type === 'string' || type === 'json' ? LENGTHS[type] : undefined;
}

function refuseContradictions(field: Declaration, context: z.RefinementCtx): void {
  const refuse = (key: keyof Declaration, message: string): void =>
    context.addIssue({ code: 'custom', path: [key], message });
  const { type, maxLength } = field;
  const largest = lengthsOf(field)?.largest;

  if (field.write === 'owner' && field.read === 'staff')
    refuse('read', 'cannot be staff for a field that its owner writes');
  if (field.options && type !== 'string') refuse('options', 'is only for a string');
  if (maxLength && !largest) refuse('maxLength', 'is only for a string or json');
  if (maxLength && largest && maxLength > largest)
    refuse('maxLength', `must be ${largest} at most`);
  if (field.searchable && type === 'json') refuse('searchable', 'is not for json');
  if (field.unique && (type === 'json' || type === 'boolean'))
    refuse('unique', `is not for ${type}`);
  if (field.unique && field.default != null)
    refuse('default', 'is not for a unique field, since two users cannot share it');
}
