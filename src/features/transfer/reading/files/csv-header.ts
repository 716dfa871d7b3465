import { SetupError } from '../../../../platform/setup-error.js';
import { CsvSplitter } from './csv-splitter.js';
import type { TextFile } from './text-file.js';

const SEPARATORS = [',', ';', '\t', '|', '،', '؛'];
const SEARCHED_LINES = 50;
const MOST_COLUMNS = 2000;

/** An email, a hash or a long number: a row with one is data, whatever else it holds. */
const LOOKS_LIKE_DATA = /\S@\S+\.\w|\$2[aby]\$|\$argon2|\d{7}/;

export interface HeaderNames {
  isKnown(name: string): boolean;
  holdsJson(name: string): boolean;
  /** Whether such a column says whom a row is about. A header row has at least one. */
  identifies(name: string): boolean;
}

export interface Header {
  line: number;
  separator: string;
  names: string[];
}

/** Of the first rows, under each separator, the one that names the most known columns. */
export function findHeader({ path, head }: TextFile, vocabulary: HeaderNames): Header {
  const lines = head.split('\n', SEARCHED_LINES).map((text, at) => ({ number: at + 1, text }));
  let best: { header?: Header; known: number } = { known: 0 };
  for (const separator of SEPARATORS) {
    const splitter = new CsvSplitter(separator);
    for (const row of [...splitter.push(lines), ...splitter.end()]) {
      if (!('cells' in row) || row.cells.length > MOST_COLUMNS) continue;
      const names = row.cells.map((cell) => cell.replace(/\s+/g, ' ').trim());
      if (names.some((name) => LOOKS_LIKE_DATA.test(name.slice(0, 300)))) continue;
      const known = names.filter((name) => vocabulary.isKnown(name)).length;
      if (known > best.known && names.some((name) => vocabulary.identifies(name))) {
        best = { header: { line: row.line, separator, names }, known };
      }
    }
  }
  if (!best.header) {
    throw new SetupError(
      `${path} is not JSON, and none of its first ${SEARCHED_LINES} lines is a header row with a column called email, phone, username or id. Add one, separated by commas, semicolons or tabs. If the headers are not in English, check --encoding.`,
    );
  }
  const twice = best.header.names.find(
    (name, at, names) => vocabulary.isKnown(name) && names.indexOf(name) < at,
  );
  if (twice) throw new SetupError(`${path} has two columns called ${twice}. Remove or rename one.`);
  return best.header;
}

export function isOwnCsv(names: string[]): boolean {
  return ['uuid', 'directPermissions'].every((mark) => names.includes(mark));
}
