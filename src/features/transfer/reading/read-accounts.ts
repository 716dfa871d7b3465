import { isSupportedCountry } from 'libphonenumber-js';
import type { Roles } from '../../../core/access/roles.js';
import type { FieldTable } from '../../../core/custom-fields/field-table.js';
import { KithError } from '../../../platform/errors.js';
import { SetupError } from '../../../platform/setup-error.js';
import type { ImportedAccount, ImportRow } from '../imported-account.js';
import type { Parts } from '../parts.js';
import { Contacts } from './contacts.js';
import { openSource } from './files/open-source.js';
import type { FileRecord, Source, SourceRow } from './files/source.js';
import { TextFile } from './files/text-file.js';
import { readAccount } from './mapping/account.js';
import { CustomColumns } from './mapping/custom-columns.js';
import { headerNamesOf, isBuiltIn, userVocabulary } from './mapping/field-names.js';
import { Mapping } from './mapping/mapping.js';
import { readDeletedAt } from './mapping/standing.js';
import { OWN_CSV, shapeOf, WITH_CONTACTS } from './shapes.js';

export interface ReadOptions {
  file: string;
  contacts?: string;
  verified?: boolean;
  encoding?: string;
  dateOrder?: 'dmy' | 'mdy';
  phoneRegion?: string;
  /** Each is COLUMN=custom.NAME. */
  map?: string[];
}

interface ReadContext {
  roles: Roles;
  customFields: FieldTable;
  now: Date;
  parts: Parts;
  /** Reads a record of Kith's own export. */
  readOwn: (record: Record<string, unknown>) => ImportedAccount;
}

interface AccountFile {
  shape: string;
  totalBytes: number;
  bytesRead(): number;
  /** Complete once the batches have been read. */
  unusedFields(): string[];
  /** Of columns that might have filled a custom field and did not. Complete likewise. */
  notes(): string[];
  batches: AsyncIterable<ImportRow[]>;
}

type RecordReader = (record: FileRecord) => ImportedAccount | Promise<ImportedAccount>;

/** A fault of the whole file is a SetupError. A fault of one row is that row's refusal. */
export async function openAccounts(
  options: ReadOptions,
  { roles, customFields, now, parts, readOwn }: ReadContext,
): Promise<AccountFile> {
  const { verified, dateOrder, phoneRegion } = options;
  if (phoneRegion && !isSupportedCountry(phoneRegion.toUpperCase())) {
    throw new SetupError(
      `--phone-region does not know ${phoneRegion}. Use a country code like US or IR.`,
    );
  }
  const file = await TextFile.open(options.file, options.encoding);
  const vocabulary = userVocabulary(parts);
  const customColumns = new CustomColumns(customFields.all, options.map ?? [], (name) =>
    isBuiltIn(name, vocabulary, parts),
  );
  const headerNames = headerNamesOf(vocabulary, customColumns);
  const source = await openSource(file, headerNames);
  const shape = shapeOf(source);
  if (options.contacts && shape !== WITH_CONTACTS) {
    throw new SetupError(
      `The users in ${options.file} have no contactId, so leave out --contacts.`,
    );
  }
  const unused = new Set<string>();
  const { mayHaveDecimalComma } = source;
  const csvHeaders = source.format === 'CSV' ? source.names : [];
  customColumns.preferExplicit(csvHeaders);
  const dialect = { dateOrder, mayHaveDecimalComma, csvHeaders, isOwnCsv: shape === OWN_CSV };
  const rules = { ...dialect, roles, customFields, now, verified, phoneRegion };
  const mapping = new Mapping(rules, parts, vocabulary, customColumns, unused);
  const contacts = options.contacts
    ? await Contacts.open(options.contacts, options.encoding, headerNames, mapping)
    : undefined;

  const read: RecordReader = (record) => {
    if (source.format === 'JSON' && 'kithFormat' in record) return readOwn(record);
    const fields = mapping.users.find(record);
    if (contacts && !readDeletedAt(fields, now)) contacts.addTo(fields);
    return readAccount(fields, mapping);
  };
  return {
    shape:
      shape === WITH_CONTACTS && !contacts
        ? `${shape} (without --contacts, their names and profiles are left out)`
        : shape,
    totalBytes: file.size,
    bytesRead: () => file.bytesRead,
    unusedFields: () => [...unused].sort(),
    notes: () => customColumns.notes(),
    batches: rowsOf(source, read, roles, contacts),
  };
}

async function* rowsOf(
  source: Source,
  read: RecordReader,
  roles: Roles,
  contacts?: Contacts,
): AsyncGenerator<ImportRow[]> {
  try {
    for await (const batch of source.batches) {
      if (batch.length > 0) yield await readBatch(batch, read, roles);
    }
  } finally {
    contacts?.close();
  }
}

async function readBatch(
  batch: SourceRow[],
  read: RecordReader,
  roles: Roles,
): Promise<ImportRow[]> {
  const rows: ImportRow[] = [];
  for (const row of batch) {
    if ('refusal' in row) {
      rows.push(row);
      continue;
    }
    try {
      const account = await read(row.record);
      const { assignedRoles = [], directPermissions = [] } = account.user;
      // A single role was checked at start-up.
      if (assignedRoles.length > 1 || directPermissions.length > 0)
        roles.assertFitsToken({ assignedRoles, directPermissions }, 'roles and permissions');
      rows.push({ line: row.line, account });
    } catch (error) {
      if (!(error instanceof KithError)) throw error;
      const { field } = error.details;
      rows.push({ line: row.line, refusal: field ? `${field}: ${error.message}` : error.message });
    }
  }
  return rows;
}
