import { z } from 'zod';
import type { FieldTexts, Translation } from '../../locales/catalogue.js';
import { englishByKey, faultIn } from '../../locales/check.js';
import type { TextGroup } from '../../locales/page-texts.js';
import { isRecord } from '../is-record.js';
import { slipsBetween } from './names.js';
import { readJson, UnreadableFile } from './read-text.js';
import type { UserField } from './user-fields.js';
import { withKeys } from './values.js';

const MOST_SLIPS = 2;

export interface Findings {
  faults: string[];
  /** An unknown key is only a warning, so that an upgrade which drops a text still starts. */
  warnings: string[];
}

const group = z.record(z.string(), z.unknown(), 'must be an object of texts');

const fileShape = withKeys({
  about: z.string().optional(),
  pages: group.default({}),
  messages: group.default({}),
  userFields: z
    .record(
      z.string(),
      withKeys({
        label: z.string().optional(),
        options: z.record(z.string(), z.string()).optional(),
      }),
    )
    .default({}),
});

/** Gives those of a file's texts that Kith can use, and adds what is wrong to `findings`. */
export function readLanguageFile(
  path: string,
  fields: UserField[],
  findings: Findings,
): Translation {
  try {
    return new LanguageFile(path, findings).read(fields);
  } catch (error) {
    if (!(error instanceof UnreadableFile)) throw error;
    findings.faults.push(`${path} ${error.message}`);
    return {};
  }
}

class LanguageFile {
  private readonly english = englishByKey();

  constructor(
    private readonly path: string,
    private readonly findings: Findings,
  ) {}

  read(fields: UserField[]): Translation {
    const { data, error } = fileShape.safeParse(readJson(this.path));
    for (const { path, message } of error?.issues ?? [])
      this.refuse(path.join('.') || 'the top', message);
    if (!data) return {};
    return {
      pages: this.usableIn(data.pages, 'pages'),
      messages: this.usableIn(data.messages, 'messages'),
      userFields: this.usableLabels(data.userFields, fields),
    };
  }

  private usableIn(given: Record<string, unknown>, groupKey: string): TextGroup {
    const usable: Record<string, string | TextGroup> = {};
    for (const [name, value] of Object.entries(given)) {
      const key = `${groupKey}.${name}`;
      const english = this.english[key];
      if (name.includes('.')) this.refuse(key, 'must be nested objects, not a key with dots');
      else if (english !== undefined) usable[name] = this.checkedText(key, value, english);
      else if (!this.isGroup(key)) this.passOver(key);
      else if (isRecord(value)) usable[name] = this.usableIn(value, key);
      else this.refuse(key, 'must be an object of texts');
    }
    return usable;
  }

  private checkedText(key: string, text: unknown, english: string): string {
    if (typeof text !== 'string') {
      this.refuse(key, 'must be a text in quotes');
      return '';
    }
    const fault = text && faultIn(key, text, english);
    if (fault) this.refuse(key, fault);
    return text;
  }

  /** Anyone can fetch the pages' texts, so they must not tell of a field that only staff see. */
  private usableLabels(labels: FieldTexts, fields: UserField[]): FieldTexts {
    const usable: FieldTexts = {};
    for (const [name, texts] of Object.entries(labels)) {
      const field = fields.find((field) => field.name === name && field.read !== 'staff');
      if (field) usable[name] = texts;
      else this.warn(`userFields.${name}`, 'is no custom field that its owner may read.');
      for (const option of Object.keys(texts.options ?? {})) {
        if (field && !field.options?.includes(option))
          this.warn(`userFields.${name}.options.${option}`, 'is no option of that field.');
      }
    }
    return usable;
  }

  private isGroup(key: string): boolean {
    return Object.keys(this.english).some((known) => known.startsWith(`${key}.`));
  }

  private passOver(key: string): void {
    const meant = Object.keys(this.english).find(
      (known) =>
        Math.abs(known.length - key.length) <= MOST_SLIPS && slipsBetween(key, known) <= MOST_SLIPS,
    );
    this.warn(key, `is no text of Kith.${meant ? ` Did you mean ${meant}?` : ''}`);
  }

  private warn(key: string, message: string): void {
    this.findings.warnings.push(`${this.path}: ${key} is not used, since it ${message}`);
  }

  private refuse(key: string, message: string): void {
    this.findings.faults.push(`${this.path}, at ${key}: ${message}`);
  }
}
