#!/usr/bin/env node
import 'reflect-metadata';
import { readFileSync } from 'node:fs';
import { setFlagsFromString } from 'node:v8';
import { Command } from 'commander';
import { SetupError } from '../platform/setup-error.js';
import type { Host } from './command-host.js';
import { addDataCommands } from './data-commands.js';
import { givenSettings, isProduction, withSpellings } from './environment.js';
import type { DevOptions } from './run-server.js';

// With memory to spare, V8 lets garbage grow to several times what is in use.
setFlagsFromString('--heap-growing-percent=25');

const manifest = readFileSync(new URL('../../package.json', import.meta.url), 'utf8');
const { description, version } = JSON.parse(manifest) as { description: string; version: string };
const program = new Command('kith').description(description).version(version);

program
  .command('dev')
  .description('run for development, with nothing to set up')
  .option('--seed', 'add a small invented community to an empty database')
  .action(dev);

program.command('serve').description('run in production').action(serve);

program
  .command('start')
  .description('serve if NODE_ENV is production, else dev')
  .action(() => (isProduction() ? serve() : dev()));

addDataCommands(program, loadHost);

// Only when needed, since the features load graphql-js, which `serve` must get ahead of.
if (!program.commands.some((command) => command.name() === process.argv[2])) {
  const host = await loadHost();
  for (const { addCommands } of host.features) addCommands?.(program, host);
}

try {
  await program.parseAsync();
} catch (error) {
  console.error(error instanceof SetupError ? withSpellings(error.message) : error);
  process.exitCode = 1;
}

async function loadHost(): Promise<Host> {
  const { FEATURES } = await import('../app.js');
  return (await import('./command-host.js')).createHost(FEATURES, () => givenSettings(FEATURES));
}

async function dev(options: DevOptions = {}): Promise<void> {
  await (await import('./run-server.js')).dev(options);
}

async function serve(): Promise<void> {
  // Without it graphql-js checks each value for a second copy of itself. It looks as it loads,
  // so nothing that this file imports at the top may import it.
  process.env.NODE_ENV ??= 'production';
  await (await import('./run-server.js')).serve();
}
