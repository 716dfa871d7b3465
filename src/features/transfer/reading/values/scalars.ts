import { GRAPHQL_MAX_INT } from 'graphql';
import { assertAllDigitsKept, readText } from '../../../../core/transfer/foreign-values.js';
import { readToken } from '../../../../core/users/normalise/characters.js';
import { badInput } from '../../../../platform/errors.js';

const MAX_LENGTH = 40;

const YES =
  'true t yes y 1 1.0 on x ✓ ✔ ☑ verified confirmed enabled ja wahr oui vrai sí si sim verdadero vero waar да истина بله بلی آری نعم';
const NO =
  'false f no n 0 0.0 off ✗ ✘ ☐ unverified unconfirmed disabled nein falsch non faux não falso nee onwaar нет ложь خیر نه لا';
const ANSWERS = new Map([
  ...YES.split(' ').map((word) => [word, true] as const),
  ...NO.split(' ').map((word) => [word, false] as const),
]);

const GROUPED = /^\+?([1-9]\d{0,2}([,.' ])(?:\d{2,3}\2)*\d{3})(?:(?!\2)[.,]0+)?$/;
const LONE_MARK = /^\+?[1-9]\d{0,2}([.,])\d{3}$/;
const UNGROUPED = /^\+?(\d+)(?:[.,]0+)?$/;
const DECIMAL = /^\d*\.?\d+(?:e[+-]?\d+)?$/i;
const GROUPED_DECIMAL = /^([1-9]\d{0,2}([,.' ])(?:\d{2,3}\2)*\d{3})(?:(?!\2)[.,](\d+))?$/;

export function readFlag(value: unknown, field: string): boolean {
  if (typeof value === 'boolean') return value;
  const word = readToken(readText(value, field), field, MAX_LENGTH).toLowerCase();
  const answer = ANSWERS.get(word);
  if (answer === undefined) throw badInput(field, 'Write yes or no, true or false, or 1 or 0.');
  return answer;
}

export function readCount(
  value: unknown,
  field: string,
  mayHaveDecimalComma: boolean,
  max = GRAPHQL_MAX_INT,
): number {
  const count =
    typeof value === 'number'
      ? value
      : parseCount(numeralIn(readText(value, field), field), field, mayHaveDecimalComma);
  if (!Number.isInteger(count) || count < 0 || count > max) {
    throw badInput(field, `Write a whole number from 0 to ${max}.`);
  }
  return count;
}

/** A count that may be negative. NaN if the text is none. */
export function readInteger(value: unknown, field: string, mayHaveDecimalComma: boolean): number {
  return readSigned(value, field, (typed) => parseCount(typed, field, mayHaveDecimalComma));
}

/** NaN if the text is no number. */
export function readNumber(value: unknown, field: string, mayHaveDecimalComma: boolean): number {
  return readSigned(value, field, (typed) => parseDecimal(typed, field, mayHaveDecimalComma));
}

function readSigned(value: unknown, field: string, parse: (typed: string) => number): number {
  if (typeof value === 'number') return value;
  if (typeof value !== 'string') return NaN;
  const typed = numeralIn(value, field);
  const size = parse(typed.replace(/^[-−+]/, ''));
  return /^[-−]/.test(typed) ? 0 - size : size;
}

function numeralIn(text: string, field: string): string {
  return readToken(text, field, MAX_LENGTH)
    .replace(/[\s’٬]/g, ' ')
    .replace('٫', '.');
}

function parseDecimal(typed: string, field: string, mayHaveDecimalComma: boolean): number {
  // A spreadsheet's way to round a long number. Programs write a small e.
  if (typed.includes('E+')) return parseCount(typed, field, mayHaveDecimalComma);
  const mark = LONE_MARK.exec(typed)?.[1];
  if (mark === ',' || (mark && mayHaveDecimalComma))
    throw unclearMark(typed, mark, field, 'Remove it, or add a 0 to the decimals.');
  const withPoint = typed.replace(',', '.');
  if (DECIMAL.test(withPoint)) return Number(withPoint);
  const [, whole, , fraction = '0'] = GROUPED_DECIMAL.exec(typed) ?? [];
  return whole ? Number(`${whole.replace(/\D/g, '')}.${fraction}`) : NaN;
}

function unclearMark(typed: string, mark: string, field: string, advice: string): Error {
  return badInput(field, `In ${typed} the "${mark}" could mark thousands or decimals. ${advice}`);
}

function parseCount(typed: string, field: string, mayHaveDecimalComma: boolean): number {
  const [, decimals, exponent] = /^\d\.?(\d*)E\+?(\d+)$/i.exec(typed) ?? [];
  if (decimals !== undefined && decimals.length >= Number(exponent)) return Number(typed);
  assertAllDigitsKept(typed, field);
  const mark = LONE_MARK.exec(typed)?.[1];
  if (mark === '.' || (mark && mayHaveDecimalComma))
    throw unclearMark(typed, mark, field, 'Write the number without it.');
  const digits = (GROUPED.exec(typed) ?? UNGROUPED.exec(typed))?.[1];
  return Number(digits?.replace(/\D/g, ''));
}
