import { asciiDigits } from '../ui/digits.js';
import { worded } from '../ui/problems.js';
import { pathOf, type CustomField } from './field.js';

const WHOLE_NUMBER = /^[+-]?\d+$/;
const DECIMAL_NUMBER = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;

/** A value as its control holds it. Empty is none. */
export function textOf({ type }: CustomField, value: unknown): string {
  if (value == null) return '';
  if (type === 'json') return JSON.stringify(value, null, 2);
  return typeof value === 'string' ? value : JSON.stringify(value);
}

/** A control's text as the API takes it. Throws a Problem about the field if it cannot be read. */
export function valueOf(field: CustomField, text: string): unknown {
  if (text.trim() === '') return null;
  const path = pathOf(field);
  switch (field.type) {
    case 'int':
      return readInt(plainNumber(text), path);
    case 'float':
      return readFloat(plainNumber(text), path);
    case 'boolean':
      return text === 'true';
    case 'json':
      return readJson(text, path);
    default:
      return text;
  }
}

function readInt(text: string, path: string): number {
  if (!WHOLE_NUMBER.test(text)) throw worded('notWholeNumber', path);
  const number = Number(text);
  if (number !== (number | 0)) throw worded('numberTooLarge', path);
  return number;
}

function readFloat(text: string, path: string): number {
  if (!DECIMAL_NUMBER.test(text)) throw worded('notNumber', path);
  const number = Number(text);
  if (!Number.isFinite(number)) throw worded('numberTooLarge', path);
  return number;
}

/** From a Persian or Arabic keyboard. A comma stays, and is refused: 1,500 can be read two ways. */
function plainNumber(text: string): string {
  return asciiDigits(text)
    .replace('٫', '.')
    .replace('−', '-')
    .replace(/\p{Bidi_Control}/gu, '')
    .trim();
}

function readJson(text: string, path: string): unknown {
  // 1e999 is read as Infinity, which would be sent as null.
  const refuseInfinity = (_key: string, value: unknown): unknown => {
    if (value === Infinity || value === -Infinity) throw worded('numberTooLarge', path);
    return value;
  };
  try {
    return JSON.parse(text, refuseInfinity);
  } catch (error) {
    throw error instanceof SyntaxError ? worded('notJson', path) : error;
  }
}
