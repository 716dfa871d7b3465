import { findHeader, type Header, type HeaderNames } from './csv-header.js';
import { RecordBuilder } from './csv-record.js';
import { CsvSplitter, type CsvRow } from './csv-splitter.js';
import { isCodeFence, linesOf } from './lines.js';
import { NOT_TEXT, type Source, type SourceRow } from './source.js';
import type { TextFile } from './text-file.js';

const TOTALS = /^\s*(?:grand |sub)?totals?:?\s*$/i;

export function openCsv(file: TextFile, vocabulary: HeaderNames): Source {
  const header = findHeader(file, vocabulary);
  return {
    format: 'CSV',
    names: header.names,
    mayHaveDecimalComma: header.separator === ';',
    batches: recordsOf(file, header, vocabulary),
  };
}

async function* recordsOf(
  file: TextFile,
  header: Header,
  vocabulary: HeaderNames,
): AsyncGenerator<SourceRow[]> {
  const builder = new RecordBuilder(header.names, vocabulary);
  const width = header.names.findLastIndex(Boolean) + 1;

  const toRecord = (row: CsvRow): SourceRow => {
    if ('refusal' in row) return row;
    const { line, cells, isUnended } = row;
    if (!cells.every((cell) => cell.isWellFormed())) return { line, refusal: NOT_TEXT };
    if (TOTALS.test(cells.find(isFilled) ?? '') && !cells.some((cell) => cell.includes('@'))) {
      return { line, refusal: 'This looks like a row of totals, not a user. Remove it.' };
    }
    const isTooWide = cells.findLastIndex(isFilled) >= header.names.length;
    // Spreadsheets leave out empty cells at the end of a row, but they do end the line.
    if (isTooWide || (isUnended && cells.length < width)) {
      const advice = isTooWide
        ? `Put quotes around each cell that holds ${JSON.stringify(header.separator)}.`
        : 'The file seems to be cut short. If it is whole, end it with a line break.';
      return {
        line,
        refusal: `This row has ${cells.length} cells, and the header has ${header.names.length}. ${advice}`,
      };
    }
    return { line, record: builder.build(cells) };
  };
  // Files that were joined repeat the header.
  const isData = (row: CsvRow): boolean =>
    'refusal' in row ||
    (row.line > header.line &&
      row.cells.some(isFilled) &&
      !(row.cells.length === 1 && isCodeFence(row.cells[0])) &&
      !header.names.every((name, at) => name === (row.cells[at]?.trim() ?? '')));

  for await (const rows of rowsOf(file, header)) yield rows.filter(isData).map(toRecord);
}

async function* rowsOf(file: TextFile, { line, separator }: Header): AsyncGenerator<CsvRow[]> {
  for (let done: number | undefined = line - 1; done !== undefined;) {
    const skipped: number = done;
    const splitter = new CsvSplitter(separator);
    for await (const lines of linesOf(file.chunks())) {
      yield splitter.push(lines.filter(({ number }) => number > skipped));
      if (splitter.rewindTo !== undefined) break;
    }
    yield splitter.end();
    done = splitter.rewindTo;
  }
}

function isFilled(cell: string): boolean {
  return cell.trim() !== '';
}
