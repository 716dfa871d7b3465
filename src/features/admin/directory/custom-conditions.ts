import type { FieldTable } from '../../../core/custom-fields/field-table.js';
import { pathOf, readValue } from '../../../core/custom-fields/values.js';

type Condition = Record<string, unknown>;

/** For `UserFilter.custom`. A user from before a field was declared has its default. */
export function customConditions(table: FieldTable, wanted: Record<string, unknown>): Condition[] {
  const fields = table.all.filter(({ name }) => wanted[name] !== undefined);
  return fields.map((field) => {
    // An option that the config has dropped is what staff look for, to move its users.
    const value = readValue({ ...field, options: undefined }, wanted[field.name]);
    const isDefault = value === table.defaults[field.name];
    return { [pathOf(field)]: isDefault ? { $in: [value, null] } : value };
  });
}

/** The start of any searchable free text, in any case. It reads through that field's index. */
export function customReadings(table: FieldTable, search: string): Condition[] {
  const start = `^${search.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&')}`;
  return table.all
    .filter(({ type, searchable, options }) => searchable && type === 'string' && !options)
    .map((field) => ({ [pathOf(field)]: { $regex: start, $options: 'i' } }));
}
