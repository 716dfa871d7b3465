import { badInput } from '../../platform/errors.js';
import { isRecord } from '../../platform/is-record.js';
import type { UserField } from '../../platform/settings/user-fields.js';
import type { CustomValue } from '../users/custom-value.js';
import { countCodePoints, tooLong } from '../users/normalise/characters.js';
import { isBlank, normaliseLine, normaliseParagraphs } from '../users/normalise/text.js';

/** A field that may be longer may have line breaks too. */
const LONGEST_LINE = 255;
const DEEPEST_JSON = 20;
const DAY = /^\d{4}-\d\d-\d\d$/;

interface FieldType {
  expected: string;
  /** Whether a stored value is of this type. One from before a change of the config may not be. */
  fits: (value: unknown) => boolean;
}

const TYPES: Record<UserField['type'], FieldType> = {
  string: { expected: 'text', fits: (value) => typeof value === 'string' },
  int: {
    expected: 'a whole number from -2147483648 to 2147483647',
    fits: (value) => typeof value === 'number' && value === (value | 0),
  },
  float: { expected: 'a number', fits: Number.isFinite },
  boolean: { expected: 'true or false', fits: (value) => typeof value === 'boolean' },
  date: { expected: 'a day of the calendar as YYYY-MM-DD, without a time', fits: isDay },
  json: { expected: 'JSON', fits: (value) => typeof value === 'object' && value !== null },
};

export function pathOf({ name }: UserField): string {
  return `custom.${name}`;
}

/** Checks a value from outside, and gives its stored form. Null and a blank string are no value. */
export function readValue(field: UserField, given: unknown): CustomValue | null {
  if (given == null) return null;
  if (field.type === 'json') return { json: jsonText(field, given) };
  if (typeof given === 'string' && isBlank(given)) return null;
  const { fits, expected } = TYPES[field.type];
  if (!fits(given)) throw badInput(pathOf(field), `Give ${expected}.`);
  return field.type === 'string' ? readText(field, given as string) : (given as CustomValue);
}

export function fitsType(field: UserField, stored: unknown): stored is CustomValue {
  return TYPES[field.type].fits(stored);
}

/** A stored value as the API gives it. */
export function plainValue(stored: CustomValue | null | undefined): unknown {
  return typeof stored === 'object' && stored !== null ? JSON.parse(stored.json) : stored;
}

export function isSameValue(one: CustomValue | null, other: CustomValue | null): boolean {
  return JSON.stringify(one) === JSON.stringify(other);
}

function readText(field: UserField, given: string): string {
  const { options, maxLength = LONGEST_LINE } = field;
  const normalise = maxLength > LONGEST_LINE ? normaliseParagraphs : normaliseLine;
  const text = normalise(given, pathOf(field), maxLength);
  if (options && !options.includes(text))
    throw badInput(pathOf(field), `Choose one of: ${options.join(', ')}.`);
  return text;
}

function jsonText(field: UserField, given: unknown): string {
  assertJson(given, pathOf(field), DEEPEST_JSON);
  const text = JSON.stringify(given);
  const { maxLength = 0 } = field;
  if (countCodePoints(text) > maxLength) throw tooLong(pathOf(field), maxLength);
  return text;
}

/** `JSON.stringify` would quietly turn `1e999` or a hook's `Map` into something else. */
function assertJson(value: unknown, path: string, levelsLeft: number): void {
  if (value == null || ['string', 'boolean'].includes(typeof value)) return;
  if (Number.isFinite(value)) return;
  if (!Array.isArray(value) && !isPlainObject(value))
    throw badInput(path, 'This holds a value that JSON has not.');
  if (levelsLeft === 0) throw badInput(path, `Nest this ${DEEPEST_JSON} levels deep at most.`);
  for (const part of Object.values(value)) assertJson(part, path, levelsLeft - 1);
}

/** One that is written into a query has no prototype. */
export function isPlainObject(value: unknown): value is Record<string, unknown> {
  return isRecord(value) || (value != null && Object.getPrototypeOf(value) === null);
}

function isDay(value: unknown): boolean {
  if (typeof value !== 'string' || !DAY.test(value)) return false;
  return new Date(value).getUTCDate() === Number(value.slice(-2));
}
