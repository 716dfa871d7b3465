import { pipeline } from 'node:stream/promises';
import { Roles } from '../../../core/access/roles.js';
import { FieldTable } from '../../../core/custom-fields/field-table.js';
import { createUniqueIndexes } from '../../../core/custom-fields/indexes.js';
import type { CommandHost } from '../../../core/feature.js';
import type { Store } from '../../../platform/platform.js';
import { csv } from '../exporting/csv.js';
import { jsonLines } from '../exporting/json-lines.js';
import { collectionsLeftOut } from '../exporting/left-out.js';
import { Importer, type ImportTally, type ImportWatcher } from '../importing/importer.js';
import { ownReader } from '../own-format/read-own.js';
import { loadParts, type Parts } from '../parts.js';
import { openAccounts } from '../reading/read-accounts.js';
import { printable, Progress } from './progress.js';

export interface ImportOptions {
  contacts?: string;
  dryRun?: boolean;
  verified?: boolean;
  encoding?: string;
  dateOrder?: 'dmy' | 'mdy';
  phoneRegion?: string;
  map?: string[];
}

export interface ExportOptions {
  format: 'jsonl' | 'csv';
}

export async function importUsers(
  host: CommandHost,
  file: string,
  options: ImportOptions,
): Promise<void> {
  const parts = await loadParts(host.features);
  const run = (store: Store): Promise<void> => runImport(store, parts, file, options);
  if (options.dryRun) return host.withoutWriting(run);
  return host.withCore(async ({ platform, users, customFields }) => {
    await createUniqueIndexes(users.model, customFields.table.all);
    await run(platform);
  });
}

export async function exportUsers(host: CommandHost, { format }: ExportOptions): Promise<void> {
  const parts = await loadParts(host.features);
  return host.withoutWriting(async (store) => {
    if (format === 'jsonl') {
      warn(
        'This export holds password hashes and TOTP secrets. Keep it as you would the ' +
          'database, and delete it after use.',
      );
    }
    for (const name of collectionsLeftOut(store.database, host.features, parts)) {
      warn(
        `This export leaves out the collection ${name}, which holds users' data. ` +
          'Copy it with mongodump.',
      );
    }
    const chunks =
      format === 'csv'
        ? csv(store, new Roles(store.settings), parts)
        : jsonLines(store, parts, warn);
    await pipeline(chunks, process.stdout).catch((error: NodeJS.ErrnoException) => {
      // The reader has had enough, as `head` does.
      if (error.code !== 'EPIPE') throw error;
    });
  });
}

function warn(text: string): void {
  console.error(`Warning: ${text}`);
}

async function runImport(
  store: Store,
  parts: Parts,
  file: string,
  options: ImportOptions,
): Promise<void> {
  const { dryRun = false, phoneRegion = store.settings.DEFAULT_PHONE_REGION, ...how } = options;
  const roles = new Roles(store.settings);
  const customFields = new FieldTable(store.settings);
  const now = store.clock.now();
  const source = await openAccounts(
    { ...how, file, phoneRegion },
    { roles, customFields, now, parts, readOwn: ownReader(roles, now, parts) },
  );

  const progress = new Progress(process.stderr);
  const watcher: ImportWatcher = {
    problem: (line, cause) => progress.print(`Line ${line}: ${cause}`),
    rowsRead: (rows) => progress.show(source.bytesRead() / source.totalBytes, `${rows} rows`),
    referralsLinked: (count, of) => progress.show(count / of, `${count} referrals`),
  };
  const tally = await new Importer(store, parts, watcher, dryRun)
    .run(source.batches)
    .finally(() => progress.clear());

  console.log(summaryOf(tally, source.shape, source.unusedFields()));
  for (const note of source.notes()) console.log(`Note: ${printable(note)}`);
  if (dryRun) console.log('This was a dry run: nothing was written.');
  if (tally.refused + tally.lostReferrals > 0) process.exitCode = 1;
}

function summaryOf(tally: ImportTally, shape: string, unusedFields: string[]): string {
  const { imported, present, refused, referrals, lostReferrals } = tally;
  const lines = [
    `Read as: ${shape}`,
    `Users: ${imported} imported, ${present} already there, ${refused} refused`,
    referrals + lostReferrals > 0 && `Referrals: ${referrals} linked, ${lostReferrals} left out`,
    unusedFields.length > 0 && `Fields not used: ${printable(unusedFields.join(', '))}`,
  ];
  return lines.filter(Boolean).join('\n');
}
