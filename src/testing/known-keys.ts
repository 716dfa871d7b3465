/** Plain JavaScript has no compiler to catch a misspelt option. */
export function assertKnownKeys<Given extends object>(
  given: Given,
  known: (keyof Given & string)[],
  taker: string,
): void {
  const choices = known.join(', ');
  if (typeof given !== 'object' || given === null)
    throw new TypeError(`${taker} takes an object, with any of: ${choices}.`);
  const unknown = Object.keys(given).find((key) => !known.some((name) => name === key));
  if (unknown) throw new TypeError(`${taker} does not take ${unknown}. Choose from: ${choices}.`);
}
