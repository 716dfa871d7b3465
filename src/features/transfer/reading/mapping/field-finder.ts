import { pathOf } from '../../../../core/custom-fields/values.js';
import { isRecord } from '../../../../platform/is-record.js';
import type { UserField } from '../../../../platform/settings/user-fields.js';
import type { FileRecord } from '../files/source.js';
import { unwrap } from '../values/extended-json.js';
import type { CustomColumns } from './custom-columns.js';
import { RecordFields, type Dialect, type Match } from './record-fields.js';
import type { Vocabulary } from './vocabulary.js';

const MAX_DEPTH = 4;
const MAX_PATH_LENGTH = 100;

/** Some records use data as keys. These bounds keep such a file from filling the memory. */
const MOST_REMEMBERED_PATHS = 5000;
const MOST_UNUSED = 200;

interface Path {
  name: string;
  label: string;
  field?: string;
  custom?: UserField;
  /** Whether it, or a path that holds it, fills a custom field. */
  isKept?: boolean;
  /** If not, an object here is refused as the field's value, where it would otherwise be skipped. */
  mayHaveParts: boolean;
  match?: Match;
  children: Map<string, Path>;
}

/** Finds the known fields in records. It works out what a path means once, not for each row. */
export class FieldFinder {
  private readonly root: Path = {
    name: '',
    label: '',
    mayHaveParts: true,
    children: new Map(),
  };
  private remembered = 0;

  constructor(
    private readonly vocabulary: Vocabulary,
    private readonly patterns: RegExp[],
    private readonly dialect: Dialect,
    private readonly unused: Set<string>,
    private readonly labelPrefix = '',
    private readonly customColumns?: CustomColumns,
  ) {}

  find(record: FileRecord): RecordFields {
    const fields = new RecordFields(this.dialect);
    this.collect(record, this.root, fields, 1);
    return fields;
  }

  noteUnused(label: string): void {
    if (this.unused.size < MOST_UNUSED) this.unused.add(label);
  }

  private collect(record: FileRecord, parent: Path, fields: RecordFields, depth: number): void {
    for (const key in record) {
      const value = unwrap(record[key]);
      if (isBlank(value)) continue;
      const path = parent.children.get(key) ?? this.learn(parent, key);
      if (isHollow(value) && path.custom?.type !== 'json') continue;
      if (path.custom) fields.set(pathOf(path.custom), value, path.label);
      // A custom field may take an object, such as `profile`, that holds Kith's own fields too.
      if (isRecord(value) && path.mayHaveParts && depth < MAX_DEPTH)
        this.collect(value, path, fields, depth + 1);
      else if (path.field) fields.set(path.field, value, path.label);
      else if (path.match) fields.addMatch(path.match, value, path.label);
      else if (!path.isKept) this.noteUnused(path.label);
    }
  }

  private learn(parent: Path, key: string): Path {
    const part = key
      .slice(0, MAX_PATH_LENGTH)
      .replace(/\p{Cc}/gu, ' ')
      .trim();
    const name = parent.name ? `${parent.name}.${part}` : part;
    const custom = this.customColumns?.meet(name);
    const field = custom ? undefined : this.vocabulary.find(name);
    const path: Path = {
      name,
      label: this.labelPrefix + name,
      field,
      custom,
      isKept: parent.isKept || custom !== undefined,
      mayHaveParts: !field || this.vocabulary.mayHaveParts(field),
      match: custom ? undefined : this.matchOf(name),
      children: new Map(),
    };
    if (key.length <= MAX_PATH_LENGTH && this.remembered++ < MOST_REMEMBERED_PATHS)
      parent.children.set(key, path);
    return path;
  }

  private matchOf(name: string): Match | undefined {
    for (const pattern of this.patterns) {
      const groups = pattern.exec(name)?.slice(1).filter(Boolean);
      if (groups) return { pattern, groups };
    }
    return undefined;
  }
}

function isBlank(value: unknown): boolean {
  return typeof value === 'string' ? value.trim() === '' : value === null || value === undefined;
}

function isHollow(value: unknown): boolean {
  if (isRecord(value)) return Object.keys(value).length === 0;
  return Array.isArray(value) && value.length === 0;
}
