import { z } from 'zod';
import { readValue } from '../../../core/custom-fields/values.js';
import { normalised } from '../../../core/transfer/own-format.js';
import type { CustomValues } from '../../../core/users/custom-value.js';
import { assertReadable } from '../../../core/users/normalise/characters.js';

import type { UserField } from '../../../platform/settings/user-fields.js';
import { parseJson } from '../reading/values/extended-json.js';

/** The most that any config allows. */
const LONGEST = 16_000;

const ANY_JSON: UserField = {
  name: 'json',
  type: 'json',
  maxLength: LONGEST,
  write: 'staff',
  read: 'staff',
  required: false,
  searchable: false,
  unique: false,
};

const text = normalised((given, field) => {
  assertReadable(given, field, LONGEST);
  return given;
});

const jsonText = normalised((given, field) => {
  readValue(ANY_JSON, parseJson(given, field));
  return given;
});

/** Values as they are stored. The config has no say, since a live database keeps what it outgrows. */
export const customSchema: z.ZodType<CustomValues> = z.record(
  z.string().regex(/^[A-Za-z]\w{0,39}$/),
  z.union(
    [text, z.number(), z.boolean(), z.strictObject({ json: jsonText })],
    'Give text, a number, true, false, or { "json": "<JSON text>" }.',
  ),
);
