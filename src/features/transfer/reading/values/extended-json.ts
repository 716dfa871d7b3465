import { badInput } from '../../../../platform/errors.js';
import { isRecord } from '../../../../platform/is-record.js';
import type { FileRecord } from '../files/source.js';

const UUID_SUBTYPE = 4;
/** Beyond what a custom field takes, and well within the stack. */
const DEEPEST = 100;

/**
 * The value inside a wrapper of Extended JSON. Ids and long numbers become text, so no digit is lost.
 * The driver's EJSON would convert whole records, several times slower and failing on unused fields.
 */
export function unwrap(value: unknown): unknown {
  if (!isRecord(value)) return value;
  if (value.$date !== undefined) return dateIn(value.$date);
  if (value.$binary !== undefined) return binaryIn(value);
  if (value.$undefined) return undefined;
  if (value.type === 'Buffer' && Array.isArray(value.data) && value.data.every(Number.isInteger))
    return Buffer.from(value.data);
  const number = value.$numberInt ?? value.$numberDouble ?? value.$numberDecimal;
  if (typeof number === 'string') return Number(number);
  return value.$oid ?? value.$numberLong ?? value.$uuid ?? value;
}

export function parseJson(text: string, field: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    throw badInput(field, 'This is not valid JSON. Mend it, and put plain text in double quotes.');
  }
}

/** A whole value without its wrappers. Dates become ISO text. */
export function plainJson(wrapped: unknown, field: string, depth = 0): unknown {
  const long = isRecord(wrapped) ? Number(wrapped.$numberLong) : NaN;
  const value = Number.isSafeInteger(long) ? long : unwrap(wrapped);
  if (value instanceof Date && !Number.isNaN(value.getTime())) return value.toISOString();
  if (typeof value === 'number' && Math.abs(value) > Number.MAX_SAFE_INTEGER)
    throw badInput(field, 'A number in this is too long to keep its digits. Export it as text.');
  if (depth === DEEPEST) return value;
  const plain = (part: unknown): unknown => plainJson(part, field, depth + 1);
  if (Array.isArray(value)) return value.map(plain);
  if (!isRecord(value)) return value;
  return Object.fromEntries(Object.entries(value).map(([key, part]) => [key, plain(part)]));
}

function dateIn(inner: unknown): unknown {
  const milliseconds =
    isRecord(inner) && typeof inner.$numberLong === 'string' ? Number(inner.$numberLong) : inner;
  return typeof milliseconds === 'number' ? new Date(milliseconds) : inner;
}

function binaryIn(wrapper: FileRecord): unknown {
  const { $binary, $type } = wrapper;
  const { base64, subType } = isRecord($binary) ? $binary : { base64: $binary, subType: $type };
  if (typeof base64 !== 'string') return wrapper;
  const bytes = Buffer.from(base64, 'base64');
  if (typeof subType !== 'string' || Number(subType) !== UUID_SUBTYPE) return bytes;
  return bytes.toString('hex').replace(/^(.{8})(.{4})(.{4})(.{4})/, '$1-$2-$3-$4-');
}
