import { fitsType, pathOf, readValue } from '../../../../core/custom-fields/values.js';
import { assertAllDigitsKept, readText } from '../../../../core/transfer/foreign-values.js';
import type { Cell, Fields } from '../../../../core/transfer/foreign.js';
import type { CustomValue, CustomValues } from '../../../../core/users/custom-value.js';
import { badInput, KithError } from '../../../../platform/errors.js';
import type { UserField } from '../../../../platform/settings/user-fields.js';
import { readDay } from '../values/dates.js';
import { parseJson, plainJson } from '../values/extended-json.js';
import { readFlag, readInteger, readNumber } from '../values/scalars.js';
import type { Rules } from './mapping.js';

/** With the defaults of a new account. `required` is not asked, as the old system may not have. */
export function readCustomValues(fields: Fields, rules: Rules): CustomValues | undefined {
  const { all, defaults } = rules.customFields;
  const values = { ...defaults };
  for (const field of all) {
    const cell = fields.cell(pathOf(field));
    const value = cell ? readCell(field, cell, rules) : null;
    if (value !== null) values[field.name] = value;
  }
  return Object.keys(values).length > 0 ? values : undefined;
}

function readCell(field: UserField, cell: Cell, rules: Rules): CustomValue | null {
  try {
    return readValue(field, typed(field, cell, rules));
  } catch (error) {
    // A report names the column as the file has it.
    throw error instanceof KithError ? badInput(cell.label, error.message) : error;
  }
}

/** The value as a caller of the API would give it. */
function typed(field: UserField, { value, label }: Cell, rules: Rules): unknown {
  const { isOwnCsv, csvHeaders, mayHaveDecimalComma, dateOrder } = rules;
  const isCsvText = typeof value === 'string' && csvHeaders.includes(label);
  switch (field.type) {
    case 'string': {
      const text = readText(value, label);
      if (isCsvText && !isOwnCsv) assertAllDigitsKept(text, label);
      return optionLike(text, field) ?? text;
    }
    case 'int':
      return readInteger(value, label, mayHaveDecimalComma);
    case 'float':
      return readNumber(value, label, mayHaveDecimalComma);
    case 'boolean':
      return readFlag(value, label);
    case 'date':
      // A field takes years before 1900, which from elsewhere are likelier of another calendar.
      return isOwnCsv && fitsType(field, value) ? value : readDay(value, label, dateOrder);
    case 'json': {
      const json = isCsvText ? parseJson(value, label) : value;
      return isOwnCsv ? json : plainJson(json, label);
    }
  }
}

/** The one option that differs from the text by case at most. */
function optionLike(text: string, { options = [] }: UserField): string | undefined {
  const alike = options.filter((option) => option.toLowerCase() === text.toLowerCase());
  return alike.length === 1 ? alike[0] : undefined;
}
