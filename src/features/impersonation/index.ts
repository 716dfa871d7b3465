import type { Feature } from '../../core/feature.js';
import { ImpersonatedUpdateResolver } from './history-resolver.js';
import { ImpersonationEnder } from './impersonation-ender.js';
import { Impersonations } from './impersonations.js';
import { OpenImpersonation } from './open-impersonation.js';
import { ImpersonationResolver } from './resolver.js';

/** Lets staff act as a user for a short while. What such a session may do is the guard's to say. */
export const impersonation: Feature = {
  collections: [OpenImpersonation],
  create(core) {
    const isOn = core.platform.settings.IMPERSONATION;
    const ender = new ImpersonationEnder(core);
    return {
      resolvers: [
        new ImpersonationResolver(core, new Impersonations(core)),
        new ImpersonatedUpdateResolver(core.guard),
      ],
      publicSettings: { impersonationEnabled: isOn },
      // With the setting off this ends them all, so that turning it on again revives none.
      onStart: () => ender.endThoseDue(),
      startWork: isOn ? () => ender.startWatching() : undefined,
    };
  },
};
