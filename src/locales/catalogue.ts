import type { PageTexts, TextGroup } from './page-texts.js';
import type { Messages } from './templates.js';

/** By the name of a custom field. */
export type FieldTexts = Record<string, { label?: string; options?: Record<string, string> }>;

/** What the pages fetch. */
export interface PageCatalogue {
  pages: PageTexts;
  userFields: FieldTexts;
}

/** Every text of one language. */
export interface Catalogue extends PageCatalogue {
  messages: Messages;
}

/** A language's file, shipped or the operator's. It may leave out any text. */
export interface Translation {
  /** A note to whoever reads the file. */
  about?: string;
  pages?: TextGroup;
  messages?: TextGroup;
  userFields?: FieldTexts;
}

/** An empty text counts as missing, since translation tools save one for what is still to do. */
export function overlay<Texts extends object>(texts: Texts, over: object): Texts {
  const merged = new Map<string, unknown>(Object.entries(texts));
  for (const [key, given] of Object.entries(over) as [string, unknown][]) {
    const below = merged.get(key);
    if (typeof given === 'object' && given !== null)
      merged.set(key, overlay(typeof below === 'object' ? { ...below } : {}, given));
    else if (given) merged.set(key, given);
  }
  return Object.fromEntries(merged) as Texts;
}
