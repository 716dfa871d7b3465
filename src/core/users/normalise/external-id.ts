import { normaliseLine } from './text.js';

const MAX_LENGTH = 255;

export function normaliseExternalId(text: string, field: string): string {
  return normaliseLine(text, field, MAX_LENGTH);
}
