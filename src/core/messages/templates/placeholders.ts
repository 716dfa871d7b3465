import { PLACEHOLDER, placeholdersIn } from '../../../locales/templates.js';

export type Values = Record<string, string>;

/** The name of the placeholder that is all of a paragraph. */
export function lonePlaceholderIn(paragraph: string): string | undefined {
  const [name, second] = placeholdersIn(paragraph);
  return !second && paragraph.replace(PLACEHOLDER, '').trim() === '' ? name : undefined;
}

/** One pass, so that a value which looks like a placeholder stays text. */
export function fill(
  text: string,
  values: Values,
  format: (value: string, name: string) => string = (value) => value,
): string {
  return text.replace(PLACEHOLDER, (_, name: string) => format(values[name] ?? '', name));
}
