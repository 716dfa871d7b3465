import { customInput } from '../../custom/draft.js';
import { labelAt, pathOf, type CustomField, type CustomValues } from '../../custom/field.js';
import { Problem } from '../../ui/problems.js';

/** The part of the filter that the URL gives for custom fields, or why it cannot be read. */
export function customFilter(
  fields: CustomField[],
  params: URLSearchParams,
): { custom?: CustomValues } | Problem {
  const texts = fields.map((field): [string, string] => [
    field.name,
    params.get(pathOf(field))?.trim() ?? '',
  ]);
  try {
    return customInput(fields, { typed: Object.fromEntries(texts), stored: {} });
  } catch (error) {
    if (!(error instanceof Problem) || !error.field) throw error;
    return new Problem(`${labelAt(error.field, fields)}: ${error.message}`);
  }
}
