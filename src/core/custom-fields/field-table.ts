import { badInput, KithError } from '../../platform/errors.js';
import type { Settings } from '../../platform/settings/load-settings.js';
import type { UserField } from '../../platform/settings/user-fields.js';
import { SetupError } from '../../platform/setup-error.js';
import type { CustomValue, CustomValues } from '../users/custom-value.js';
import { fitsType, isPlainObject, pathOf, plainValue, readValue } from './values.js';

export type Writer = UserField['write'];
export type Reader = UserField['read'];

/** Checked values by name. Null clears one. */
export type CustomEdit = Record<string, CustomValue | null>;

/** From the widest circle of readers to the narrowest. */
const READERS: Reader[] = ['public', 'owner', 'staff'];

/** The custom fields of this installation, and who may do what with them. It does no I/O. */
export class FieldTable {
  readonly all: UserField[];
  readonly defaults: CustomValues = {};

  constructor({ tables }: Settings) {
    this.all = tables.userFields;
    for (const field of this.all) {
      for (const option of field.options ?? []) assertPlainOption(field, option);
      const fallback = readFromConfig(field, 'default', field.default);
      if (fallback !== null) this.defaults[field.name] = fallback;
    }
  }

  readableBy(reader: Reader): UserField[] {
    return this.all.filter(({ read }) => READERS.indexOf(read) <= READERS.indexOf(reader));
  }

  writableBy(writer: Writer): UserField[] {
    return this.all.filter(({ write }) => writer === 'staff' || write === 'owner');
  }

  /** For a change. Null restores a field's default, and in place of the group, that of each. */
  readEdit(input: unknown, writer: Writer): CustomEdit {
    const edit: CustomEdit = {};
    for (const [field, given] of this.entriesOf(input, writer)) {
      const value = readValue(field, given) ?? this.defaults[field.name] ?? null;
      if (value === null && field.required) throw missing(field);
      edit[field.name] = value;
    }
    return edit;
  }

  /** For a new account. */
  readValues(input: unknown, writer: Writer): CustomValues {
    const values: CustomValues = {};
    for (const [field, given] of this.entriesOf(input ?? {}, writer)) {
      const value = readValue(field, given);
      if (value !== null) values[field.name] = value;
    }
    return values;
  }

  /** Whoever makes an account gives the required fields that are theirs to write. */
  assertRequired(values: CustomValues | undefined, creator: Writer): void {
    const given = { ...this.defaults, ...values };
    const lacking = this.all.find(
      ({ name, required, write }) => required && write === creator && !(name in given),
    );
    if (lacking) throw missing(lacking);
  }

  /** What an owner gave a while ago, checked again, since the config may have changed. */
  stillOwners(values: CustomValues = {}): CustomValues {
    const given = this.writableBy('owner').map(({ name }) => [name, plainValue(values[name])]);
    return this.readValues(Object.fromEntries(given), 'owner');
  }

  /** A user's values as the API gives them, with null for none. */
  shownTo(reader: Reader, stored: CustomValues | undefined): Record<string, unknown> {
    const entries = this.readableBy(reader).map((field): [string, unknown] => [
      field.name,
      plainValue(this.valueIn(field, stored)) ?? null,
    ]);
    return Object.fromEntries(entries);
  }

  valueIn(field: UserField, stored: CustomValues = {}): CustomValue | undefined {
    const value = stored[field.name];
    return fitsType(field, value) ? value : this.defaults[field.name];
  }

  private entriesOf(input: unknown, writer: Writer): [UserField, unknown][] {
    const writable = this.writableBy(writer);
    if (input === undefined) return [];
    if (input === null) return writable.map((field) => [field, null]);
    if (!isPlainObject(input))
      throw badInput('custom', 'Give an object, with a key for each field.');
    const given = Object.entries(input).filter(([, value]) => value !== undefined);
    return given.map(([name, value]) => {
      const field = writable.find((it) => it.name === name);
      if (!field) throw badInput(`custom.${name}`, 'There is no such field to write.');
      return [field, value];
    });
  }
}

function missing(field: UserField): KithError {
  return badInput(pathOf(field), `${field.label ?? field.name} is required. Give a value.`);
}

function assertPlainOption(field: UserField, option: string): void {
  const anyText = { ...field, options: undefined };
  if (readFromConfig(anyText, 'options', option) === option) return;
  throw badConfig(field, 'options', `Write "${option}" as plain text, without spaces around it.`);
}

function readFromConfig(field: UserField, key: string, given: unknown): CustomValue | null {
  try {
    return readValue(field, given);
  } catch (error) {
    throw error instanceof KithError ? badConfig(field, key, error.message) : error;
  }
}

export function badConfig({ name }: UserField, key: string, problem: string): SetupError {
  return new SetupError(`KITH_CONFIG, at userFields.${name}.${key}: ${problem}`);
}
