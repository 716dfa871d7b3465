import type { Feature } from '../../core/feature.js';
import { addCommands } from './commands.js';
import { SignOutEveryoneResolver } from './resolver.js';
import { SignOutEveryone } from './sign-out-everyone.js';
import { UnfinishedSignOut } from './unfinished-sign-out.js';

/** Ends the sessions of every user, as after a breach or a restore. */
export const signOutEveryone: Feature = {
  collections: [UnfinishedSignOut],
  addCommands,
  create(core) {
    const signOuts = new SignOutEveryone(core);
    return {
      resolvers: [new SignOutEveryoneResolver(signOuts)],
      startWork: () => signOuts.startSweeping(),
    };
  },
};
