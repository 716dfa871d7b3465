import 'reflect-metadata';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { FEATURES } from '../../../../src/app.js';
import { Roles } from '../../../../src/core/access/roles.js';
import { FieldTable } from '../../../../src/core/custom-fields/field-table.js';
import type {
  ImportedAccount,
  ImportRow,
} from '../../../../src/features/transfer/imported-account.js';
import { loadParts } from '../../../../src/features/transfer/parts.js';
import {
  openAccounts,
  type ReadOptions,
} from '../../../../src/features/transfer/reading/read-accounts.js';
import { badInput } from '../../../../src/platform/errors.js';
import { userFieldsTable } from '../../../../src/platform/settings/user-fields.js';
import { settingsFrom } from '../../../support/settings.js';

export const NOW = new Date('2026-01-01T00:00:00Z');

const settings = settingsFrom('serve', {
  MONGODB_URI: 'mongodb://127.0.0.1/unused',
  SMTP_URL: 'smtp://127.0.0.1',
  MAIL_FROM: 'kith@example.org',
  KITH_SECRET: 'a secret for tests with 32 characters or more',
  PUBLIC_URL: 'https://id.example.org',
});
const roles = new Roles(settings);

const parts = await loadParts(FEATURES);

/** `contacts` is the content of that file, and `userFields` that table of the config. */
export type Flags = Omit<ReadOptions, 'file'> & { userFields?: object };

interface Result {
  shape: string;
  rows: ImportRow[];
  accounts: ImportedAccount[];
  /** Each as `line: cause`. */
  refusals: string[];
  unused: string[];
  notes: string[];
  progress: number;
}

export function sample(name: string): string {
  return readFileSync(new URL(name, import.meta.url), 'utf8');
}

export function jsonLines(...records: unknown[]): string {
  return records.map((record) => `${JSON.stringify(record)}\n`).join('');
}

function readOwn({ email }: Record<string, unknown>): ImportedAccount {
  if (typeof email !== 'string') throw badInput('email', 'This must be text.');
  return { user: { email }, profile: {}, parts: {} };
}

/** Saves the content as a file, and reads that to its end. */
export async function read(content: string | Uint8Array, flags: Flags = {}): Promise<Result> {
  const folder = mkdtempSync(join(tmpdir(), 'kith-reading-'));
  const save = (name: string, bytes: string | Uint8Array): string => {
    writeFileSync(join(folder, name), bytes);
    return join(folder, name);
  };
  try {
    const contacts = flags.contacts && save('contacts', flags.contacts);
    const options = { ...flags, file: save('users', content), contacts };
    const tables = { ...settings.tables, userFields: userFieldsTable.parse(flags.userFields) };
    const customFields = new FieldTable({ ...settings, tables });
    const file = await openAccounts(options, { roles, customFields, now: NOW, parts, readOwn });
    let rows: ImportRow[] = [];
    for await (const batch of file.batches) rows = rows.concat(batch);
    return {
      shape: file.shape,
      rows,
      accounts: rows.flatMap((row) => ('account' in row ? [row.account] : [])),
      refusals: rows.flatMap((row) => ('refusal' in row ? [`${row.line}: ${row.refusal}`] : [])),
      unused: file.unusedFields(),
      notes: file.notes(),
      progress: file.bytesRead() / file.totalBytes,
    };
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** Reads a CSV file of one user with one more cell. */
export function readCell(header: string, cell: string, flags?: Flags): Promise<Result> {
  return read(`email,${header}\nada@example.com,"${cell}"\n`, flags);
}
