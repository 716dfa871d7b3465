import { Option, type Command } from 'commander';
import type { CommandHost } from '../../../core/feature.js';
import type { ExportOptions, ImportOptions } from './run.js';

/** Each loads its code when it runs, so that a server carries none of it. */
export function addCommands(program: Command, host: CommandHost): void {
  program
    .command('import')
    .description('add the users of a file; no existing account is overwritten')
    .argument('<file>', 'CSV, JSON lines or a JSON array')
    .option('--contacts <file>', 'the contact records that belong to these users')
    .option('--dry-run', 'report the same, and write nothing')
    .option('--verified', 'count addresses as verified where the file does not say')
    .option(
      '--encoding <name>',
      'the code page of a file that is not Unicode, such as windows-1256',
    )
    .addOption(new Option('--date-order <order>', 'how to read 03/04/1990').choices(['dmy', 'mdy']))
    .option(
      '--phone-region <code>',
      'the country of national numbers (default: DEFAULT_PHONE_REGION)',
    )
    .option(
      '--map <column=custom.name>',
      'fill a custom field from this column; may be repeated',
      (map: string, earlier: string[] = []) => [...earlier, map],
    )
    .action(async (file: string, options: ImportOptions) => {
      await (await import('./run.js')).importUsers(host, file, options);
    });

  program
    .command('export')
    .description('write every user to standard output')
    .addOption(
      new Option('--format <format>', 'jsonl holds secrets and imports again; csv holds none')
        .choices(['jsonl', 'csv'])
        .default('jsonl'),
    )
    .action(async (options: ExportOptions) => {
      await (await import('./run.js')).exportUsers(host, options);
    });
}
