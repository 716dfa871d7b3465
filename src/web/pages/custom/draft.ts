import { useState } from 'react';
import type { CustomField, CustomValues } from './field.js';
import { textOf, valueOf } from './text.js';

/** What was typed, by the name of its field. */
export type Typed = Record<string, string>;

/** Edits over a user's values. A new account has none stored, and starts from the defaults. */
export interface CustomDraft {
  typed: Typed;
  stored?: CustomValues;
  onChange: (typed: Typed) => void;
}

type Edits = Pick<CustomDraft, 'typed' | 'stored'>;

export function useCustomDraft(stored?: CustomValues): CustomDraft {
  const [typed, onChange] = useState<Typed>({});
  return { typed, stored, onChange };
}

export function shownText(field: CustomField, { typed, stored }: Edits): string {
  return typed[field.name] ?? startingText(field, stored);
}

export function changedAmong(fields: CustomField[], edits: Edits): CustomField[] {
  return fields.filter((field) => shownText(field, edits) !== startingText(field, edits.stored));
}

/**
 * The part of an input that holds what changed. It has no key if nothing did, since the schema may
 * have no `custom`. Throws a Problem about a field whose text cannot be read.
 */
export function customInput(fields: CustomField[], edits: Edits): { custom?: CustomValues } {
  const entries = changedAmong(fields, edits).map((field): [string, unknown] => [
    field.name,
    valueOf(field, shownText(field, edits)),
  ]);
  return entries.length > 0 ? { custom: Object.fromEntries(entries) } : {};
}

function startingText(field: CustomField, stored?: CustomValues): string {
  return textOf(field, stored ? stored[field.name] : field.default);
}
