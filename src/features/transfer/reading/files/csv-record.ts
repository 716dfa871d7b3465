import { isOwnCsv, type HeaderNames } from './csv-header.js';
import type { FileRecord } from './source.js';

/** `roles.0`, `passkeys[1].id`: how database tools spread a list over columns. */
const LIST_ITEM = /^(\w[\w.]{0,99}?)(?:\.(\d{1,3})|\[(\d{1,3})\])(?:\.(.+))?$/;

/** `wallets.address`: how Kith writes a list, with one value for each item between `;`. */
const LIST_COLUMN = /^(accounts|wallets|restrictions)\.([a-z]+)$/i;

/** Kith's own fields that may come as an object. */
const WITH_PARTS = /^(?!custom\.)(?:_id|.*(?:points|address|referredBy))$/;

/** "Null" is left out, as it is a surname. */
const NO_VALUE = new Set(['NULL', 'null', '\\N', 'N/A', 'n/a', '#N/A', 'NaN', '-', '—']);

/** Ways to stop a spreadsheet from running a cell, and from rounding it. */
const FORMULA_GUARD = /^'(?='*(?:[\t\r\n]|[\s\p{Cf}]*[=+\-@＝＋－＠]))/u;
const NUMBER_GUARD = /^(?:'(\d[\d\s-]*)|="([^"]*)")$/;

interface Column {
  name: string;
  item?: { list: string; index?: number; key?: string };
  /** mongoexport writes an object as JSON into one cell. */
  mayHoldObject: boolean;
}

/** Turns a row's cells into the record that JSON would have given. */
export class RecordBuilder {
  private readonly columns: Column[];
  private readonly isOwn: boolean;

  constructor(names: string[], vocabulary: HeaderNames) {
    this.isOwn = isOwnCsv(names);
    this.columns = names.map((name, at) => ({
      name: name || `column ${at + 1}`,
      item: itemOf(name),
      mayHoldObject:
        !vocabulary.isKnown(name) ||
        (vocabulary.holdsJson(name) && !this.isOwn) ||
        WITH_PARTS.test(name),
    }));
  }

  build(cells: string[]): FileRecord {
    const record: FileRecord = {};
    const lists = new Map<string, unknown[]>();
    this.columns.forEach(({ name, item, mayHoldObject }, at) => {
      const text = cells[at]?.trim();
      if (!text || (!this.isOwn && text.length <= 4 && NO_VALUE.has(text))) return;
      if (!item) {
        record[name] =
          mayHoldObject && text.startsWith('{') ? objectIn(text) : this.unguarded(text);
        return;
      }
      const items = lists.get(item.list) ?? [];
      lists.set(item.list, items);
      const values = item.index === undefined ? valuesIn(text, item.key, items.length) : [text];
      values.forEach((guarded, offset) => {
        const [index, value] = [item.index ?? offset, this.unguarded(guarded)];
        items[index] = item.key ? Object.assign({}, items[index], { [item.key]: value }) : value;
      });
    });
    for (const [list, items] of lists) record[list] = items.filter(Boolean);
    return record;
  }

  private unguarded(text: string): string {
    if (!text.startsWith("'") && !text.startsWith('=')) return text;
    const isNumberGuard = !this.isOwn && NUMBER_GUARD.test(text);
    return isNumberGuard ? text.replace(NUMBER_GUARD, '$1$2') : text.replace(FORMULA_GUARD, '');
  }
}

function itemOf(name: string): Column['item'] {
  const [, list, dotted, bracketed, key] = LIST_ITEM.exec(name) ?? [];
  if (list) return { list, index: Number(dotted ?? bracketed), key };
  const [, whole, part] = LIST_COLUMN.exec(name) ?? [];
  return whole ? { list: whole, key: part } : undefined;
}

/** Free text may hold a `;` of its own. Where it does, each item keeps the whole text. */
function valuesIn(text: string, key: string | undefined, itemCount: number): string[] {
  const values = text.split(';');
  const isFreeText = key === 'reason' || key === 'provider';
  const isUnclear = isFreeText && itemCount > 0 && values.length > itemCount;
  return isUnclear ? Array.from({ length: itemCount }, () => text) : values;
}

function objectIn(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return text;
  }
}
