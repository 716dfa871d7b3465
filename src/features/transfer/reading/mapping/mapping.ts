import { LRUCache } from 'lru-cache';
import type { Roles } from '../../../../core/access/roles.js';
import type { FieldTable } from '../../../../core/custom-fields/field-table.js';
import type { EntryNames, Fields, ForeignFile } from '../../../../core/transfer/foreign.js';
import { normaliseLanguage, normaliseTimezone } from '../../../../core/users/normalise/locale.js';
import type { Parts } from '../../parts.js';
import type { CustomColumns } from './custom-columns.js';
import { FieldFinder } from './field-finder.js';
import type { UserField } from './field-names.js';
import type { Dialect } from './record-fields.js';
import { Vocabulary } from './vocabulary.js';

export type UserFields = Fields<UserField>;

export interface Rules extends Dialect {
  roles: Roles;
  customFields: FieldTable;
  now: Date;
  verified?: boolean;
  phoneRegion?: string;
  /** Kith's CSV has no secrets, and its `permissions` include those of the roles. */
  isOwnCsv: boolean;
  /** None if the file is JSON. */
  csvHeaders: string[];
}

/** What the rows of one file share. */
export class Mapping implements ForeignFile {
  readonly users: FieldFinder;
  readonly contacts: FieldFinder;
  readonly language = remembering(normaliseLanguage);
  readonly timezone = remembering(normaliseTimezone);
  private readonly entryFinders = new Map<EntryNames, FieldFinder>();

  constructor(
    readonly rules: Rules,
    readonly parts: Parts,
    vocabulary: Vocabulary,
    customColumns: CustomColumns,
    private readonly unused: Set<string>,
  ) {
    this.users = this.finder(vocabulary, '', customColumns);
    this.contacts = this.finder(vocabulary, 'contacts: ');
  }

  get isOwnCsv(): boolean {
    return this.rules.isOwnCsv;
  }

  fieldsOf<Field extends string>(
    entry: Record<string, unknown>,
    names: EntryNames<Field>,
  ): Fields<Field> {
    const finder =
      this.entryFinders.get(names) ?? this.finder(new Vocabulary([names]), `${names.list}.`);
    this.entryFinders.set(names, finder);
    return finder.find(entry);
  }

  private finder(vocabulary: Vocabulary, labelPrefix: string, custom?: CustomColumns): FieldFinder {
    const patterns = this.parts.flatMap(({ foreign }) => foreign?.pattern ?? []);
    return new FieldFinder(vocabulary, patterns, this.rules, this.unused, labelPrefix, custom);
  }
}

type Normaliser = (text: string, field: string) => string;

/** Intl is slow, and a file has few different languages and zones. */
function remembering(normalise: Normaliser): Normaliser {
  const known = new LRUCache<string, string>({ max: 500 });
  return (text, field) => {
    const value = known.get(text) ?? normalise(text, field);
    known.set(text, value);
    return value;
  };
}
