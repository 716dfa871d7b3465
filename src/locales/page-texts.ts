import type english from './en/pages.js';

/** The pages' texts, as ICU messages. The English ones give each key and its arguments a type. */
export type PageTexts = typeof english;

export interface TextGroup {
  readonly [key: string]: string | TextGroup;
}

/** A group's texts by dotted key, unformatted: to name what the server sends, like audit types. */
export function textsIn(group: TextGroup, prefix = ''): Record<string, string> {
  const entries = Object.entries(group).flatMap<[string, string]>(([key, value]) =>
    typeof value === 'string'
      ? [[prefix + key, value]]
      : Object.entries(textsIn(value, `${prefix}${key}.`)),
  );
  // Without a prototype, or a provider named `constructor` would find a function.
  return Object.assign(Object.create(null) as object, Object.fromEntries(entries));
}
