import { readFileSync } from 'node:fs';
import { decoderOf, markedEncoding } from '../text-encoding.js';

/** Its message goes on from "a file that". */
export class UnreadableFile extends Error {
  constructor(
    message: string,
    readonly code?: string,
  ) {
    super(message);
  }
}

export const NOT_UTF8 = 'Save the file as UTF-8';

/** A line such as `PORT=` in single bytes, as a shell appends it. */
const NARROW_ASSIGNMENT = /(^|[\n\0])(export )?[A-Z][A-Z\d_]{3,}=/;

/**
 * A small file in UTF-8 or UTF-16, without a byte-order mark and with `\n` for each line's end.
 * Bytes of a code page are never guessed at: `isReadable` tells where they were.
 */
export function readText(path: string): string {
  const bytes = readBytes(path);
  if (/^(fffe0000|0000feff)/.test(bytes.toString('hex', 0, 4))) {
    throw new UnreadableFile(`is in UTF-32. ${NOT_UTF8}`);
  }
  const encoding = markedEncoding(bytes) ?? 'utf-8';
  if (encoding !== 'utf-8' && NARROW_ASSIGNMENT.test(bytes.toString('latin1'))) {
    throw new UnreadableFile(`is partly in UTF-16. ${NOT_UTF8}`);
  }
  const decode = decoderOf(encoding);
  return (decode(bytes) + decode()).replace(/^\uFEFF+/, '').replace(/\r\n?/g, '\n');
}

/** Like `readText`, for a file of which every line counts. */
export function readWholeText(path: string): string {
  const text = readText(path);
  const line = text.split('\n').findIndex((part) => !isReadable(part)) + 1;
  if (line > 0) throw new UnreadableFile(`is not in UTF-8, as line ${line} shows. ${NOT_UTF8}`);
  return text;
}

export function readJson(path: string): unknown {
  const text = readWholeText(path);
  try {
    return JSON.parse(text);
  } catch (error) {
    // The parser's own message quotes the file, which may hold secrets.
    const position = /at position (\d+)/.exec(String(error))?.[1];
    const line = position && text.slice(0, Number(position)).split('\n').length;
    throw new UnreadableFile(`is not valid JSON${line ? `, at line ${line}` : ''}`);
  }
}

export function isReadable(text: string): boolean {
  return text.isWellFormed() && !text.includes('\0');
}

function readBytes(path: string): Buffer {
  try {
    return readFileSync(path);
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    throw new UnreadableFile(`cannot be read (${code})`, code);
  }
}
