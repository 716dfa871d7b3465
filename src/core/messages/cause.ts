import { PassingRefusal, PermanentRefusal } from './gateway.js';

/** Why an attempt failed, for staff to read. A library's own words could quote anything. */
export function causeOf(error: unknown): string {
  if (error instanceof PermanentRefusal || error instanceof PassingRefusal) return error.message;
  // Where `fetch` puts a fault of the network.
  const code = (error as { cause?: { code?: unknown } } | undefined)?.cause?.code;
  return typeof code === 'string' && /^[A-Z][A-Z0-9_]*$/.test(code)
    ? `The connection failed: ${code}`
    : 'An unexpected error, which the log describes';
}
