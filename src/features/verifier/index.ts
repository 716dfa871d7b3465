import type { Feature } from '../../core/feature.js';
import { AccessFeeds } from './access-feeds.js';
import { VerifierResolver } from './resolver.js';

/** What `createVerifier` of `kith-identity/server` listens to and asks. */
export const verifier: Feature = {
  create: (core) => ({
    resolvers: [new VerifierResolver(core, new AccessFeeds(core.platform))],
  }),
};
