import { Command, CommanderError } from 'commander';
import { assertKnownKeys } from '../library/known-keys.js';
import { OPTIONS, readOptions } from '../library/options.js';
import type { KithOptions } from '../library/types.js';
import { SetupError } from '../platform/setup-error.js';
import { createHost } from './command-host.js';
import { addDataCommands } from './data-commands.js';

/** The `kith` commands for an app that embeds Kith, but for those that start a server. */
export async function runAppCommand(
  options: KithOptions,
  args = process.argv.slice(2),
): Promise<void> {
  assertKnownKeys(options, OPTIONS, 'runKithCommand');
  try {
    await programFor(options).parseAsync(args, { from: 'user' });
  } catch (error) {
    // Commander has printed its own.
    const isPrinted = error instanceof CommanderError;
    if (!isPrinted) console.error(error instanceof SetupError ? error.message : error);
    process.exitCode = isPrinted ? error.exitCode : 1;
  }
}

function programFor(options: KithOptions): Command {
  const { features, given, hooks } = readOptions(options, process.env);
  const host = createHost(features, () => given, hooks);
  const program = new Command('kith').exitOverride();
  addDataCommands(program, () => Promise.resolve(host));
  for (const { addCommands } of features) addCommands?.(program, host);
  return program;
}
