import type { Command } from 'commander';
import type { KeyOptions } from './api-keys.js';
import type { Host } from './command-host.js';

/** The commands that no feature owns, and that serve nothing. Each loads its code when it runs. */
export function addDataCommands(program: Command, loadHost: () => Promise<Host>): void {
  program
    .command('schema')
    .description("print this installation's GraphQL schema, with its custom fields")
    .action(async () => (await import('./schema.js')).printSchema(await loadHost()));

  program
    .command('texts')
    .description('print the texts of the pages and messages, to translate or reword')
    .argument('[language]', 'one that Kith ships', 'en')
    .action(async (language: string) => (await import('./texts.js')).printTexts(language));

  const keys = program.command('keys').description('manage keys');

  keys
    .command('reseal')
    .description(
      'encrypt all stored secrets with the first of KITH_SECRET, so that the others can go',
    )
    .action(async () => (await import('./keys.js')).resealKeys(await loadHost()));

  keys
    .command('rotate')
    .description('sign access tokens with a new key; nobody is signed out')
    .action(async () => (await import('./keys.js')).rotateKeys(await loadHost()));

  program
    .command('api-keys')
    .description('manage API keys')
    .command('create')
    .description('make a key for a back end, and print it')
    .argument('<name>', 'what it is for')
    .option('--permissions <names...>', 'what it may do, separated by commas or spaces')
    .option('--expires <duration>', 'how long it works, such as 12h or 90d')
    .action(async (name: string, options: KeyOptions) =>
      (await import('./api-keys.js')).createApiKey(await loadHost(), name, options),
    );
}
