import type { CustomFieldFragment } from '../generated/operations.js';
import { shownCatalogue } from '../ui/catalogues.js';

export type CustomField = CustomFieldFragment;

/** Values by the name of their field, as the API gives and takes them. */
export type CustomValues = Record<string, unknown>;

const PATH_PREFIX = 'custom.';

/** What the API calls the field in errors and in the audit log. */
export function pathOf({ name }: CustomField): string {
  return PATH_PREFIX + name;
}

export function isCustomPath(path: string): boolean {
  return path.startsWith(PATH_PREFIX);
}

export function labelOf({ label, name }: CustomField): string {
  return shownCatalogue().userFields[name]?.label ?? label ?? readable(name);
}

export function labelOfOption({ name }: CustomField, option: string): string {
  const labels = shownCatalogue().userFields[name]?.options ?? {};
  return Object.entries(labels).find(([value]) => value === option)?.[1] ?? option;
}

/** Also for a field that the config has dropped, or that the viewer may not read. */
export function labelAt(path: string, fields: CustomField[]): string {
  const field = fields.find((candidate) => pathOf(candidate) === path);
  return field ? labelOf(field) : readable(path.slice(PATH_PREFIX.length));
}

export function isOwners({ write }: CustomField): boolean {
  return write === 'owner';
}

export function needsValue(field: CustomField): boolean {
  return field.required && field.default == null;
}

/** `hiredOn` and `hired_on` give "Hired on", and `taxID` gives "Tax ID". */
function readable(name: string): string {
  const words = name
    .replace(/([a-z\d])([A-Z])/g, '$1_$2')
    .split(/_+/)
    .map((word) => (/^[A-Z][a-z]/.test(word) ? word.toLowerCase() : word));
  const text = words.join(' ').trim();
  return text.charAt(0).toUpperCase() + text.slice(1);
}
