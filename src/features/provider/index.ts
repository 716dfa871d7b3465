import type { Core } from '../../core/core.js';
import type { Feature, FeatureParts } from '../../core/feature.js';
import { LinkedAccount } from './linked-account.js';
import { LinkedAccounts } from './linked-accounts.js';
import { Linking } from './linking.js';
import { Prover } from './prover.js';
import { ProviderSignIn } from './provider-sign-in.js';
import { Providers } from './providers.js';
import { Redirects } from './redirect/redirects.js';
import { redirectRoutes } from './redirect/routes.js';
import { Tickets } from './redirect/tickets.js';
import { ProviderResolver } from './resolver.js';
import { providerSettings } from './settings.js';
import { SpentCredential } from './spent-credentials.js';

export const provider: Feature = {
  settings: providerSettings,
  signInMethods: ['provider'],
  collections: [LinkedAccount, SpentCredential],
  transfer: () => import('./transfer.js'),
  create,
};

function create(core: Core): FeatureParts {
  const { platform, audit, messenger } = core;
  const providers = new Providers(platform);
  const tickets = new Tickets(platform);
  const prover = new Prover(platform, providers, tickets);
  const links = new LinkedAccounts(platform, audit, messenger);
  const signIn = new ProviderSignIn(core, links);
  const linking = new Linking(core, links);
  return {
    resolvers: [new ProviderResolver(core, providers, prover, links, signIn, linking)],
    addRoutes: redirectRoutes(platform, new Redirects(platform, providers, tickets)),
    publicSettings: { providers: providers.usable },
    wayIn: {
      isOpenTo: async (user, tx) =>
        (await links.providersOf(user._id, tx)).some((name) => providers.usable.includes(name)),
      vouchesFor: async (userId, tx) => (await links.providersOf(userId, tx)).length > 0,
      marksOf: (tx, userId) => links.marksOf(tx, userId),
      removeAddedSince: (tx, userId, since) => links.removeAddedSince(tx, userId, since),
    },
  };
}
