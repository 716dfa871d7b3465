import { isRecord } from '../platform/is-record.js';
import { slipsBetween } from '../platform/settings/names.js';

const MOST_SLIPS = 2;

/** Plain JavaScript has no compiler to catch a misspelt option. */
export function assertKnownKeys<Given extends object>(
  given: Given,
  known: (keyof Given & string)[],
  taker: string,
): void {
  const choices = known.join(', ');
  if (!isRecord(given)) throw new TypeError(`${taker} takes an object, with any of: ${choices}.`);
  const unknown = Object.keys(given).find((key) => !known.some((name) => name === key));
  if (!unknown) return;
  const meant = known.find((name) => slipsBetween(unknown, name) <= MOST_SLIPS);
  const hint = meant ? ` Did you mean ${meant}?` : '';
  throw new TypeError(`${taker} does not take ${unknown}. Choose from: ${choices}.${hint}`);
}
