import type { Command } from 'commander';
import type { CommandHost } from '../../core/feature.js';
import { SignOutEveryone } from './sign-out-everyone.js';

export function addCommands(program: Command, { withCore }: CommandHost): void {
  program
    .command('sign-out-everyone')
    .description('end every session of every user, as after a restore')
    .action(() =>
      withCore(async (core) => {
        await new SignOutEveryone(core).byOperator();
        console.log('Everyone is signed out. API keys still work.');
      }),
    );
}
