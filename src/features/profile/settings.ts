import { defineSettings } from '../../platform/settings/define-settings.js';
import * as value from '../../platform/settings/values.js';

/** As the API names them. The first and last name are always shown. */
const FIELDS = [
  'username',
  'birthDate',
  'avatar',
  'website',
  'bio',
  'isPublic',
  'address',
  'language',
  'currency',
  'timezone',
  'notifications',
];

const NONE = 'none';

const profileFields = value
  .listOf(value.text.toLowerCase())
  .refine(
    (names) => names.join() === NONE || (names.length > 0 && names.every(isField)),
    `must be ${NONE}, or list some of ${FIELDS.join(', ')}`,
  )
  .transform((names) => FIELDS.filter((field) => names.includes(field.toLowerCase())));

function isField(name: string): boolean {
  return FIELDS.some((field) => field.toLowerCase() === name);
}

export const profileSettings = defineSettings({
  variables: { PROFILE_FIELDS: profileFields.default(FIELDS) },
});
