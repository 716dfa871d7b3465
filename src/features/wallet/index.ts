import type { Core } from '../../core/core.js';
import type { Feature, FeatureParts } from '../../core/feature.js';
import { enabledMethods } from '../../core/sign-in/enabled-methods.js';
import type { Settings } from '../../platform/settings/load-settings.js';
import { SetupError } from '../../platform/setup-error.js';
import { WalletProver } from './prover.js';
import { WalletResolver } from './resolver.js';
import { walletSettings } from './settings.js';
import { tonConnectManifestRoute } from './ton-connect-manifest.js';
import { WalletChallenges } from './wallet-challenges.js';
import { WalletSignIn } from './wallet-sign-in.js';
import { Wallet } from './wallet.js';
import { Wallets } from './wallets.js';
import { walletWayIn } from './way-in.js';

export const wallet: Feature = {
  settings: walletSettings,
  signInMethods: ['wallet'],
  collections: [Wallet],
  transfer: () => import('./transfer.js'),
  create,
};

function create(core: Core): FeatureParts {
  const { platform, users, gate } = core;
  assertMethodRemains(platform.settings);
  const challenges = new WalletChallenges(platform);
  const prover = new WalletProver(platform, challenges);
  const wallets = new Wallets(core, prover);
  const signIn = new WalletSignIn(platform, users, prover, gate);
  const manifestRoute = tonConnectManifestRoute(platform.settings);
  return {
    resolvers: [new WalletResolver(platform.settings, challenges, wallets, signIn)],
    addRoutes: manifestRoute,
    publicSettings: { tonConnectEnabled: manifestRoute !== undefined },
    wayIn: walletWayIn(platform),
  };
}

function assertMethodRemains(settings: Settings): void {
  if (!settings.SIGN_IN_METHODS.includes('wallet') || enabledMethods(settings).length > 0) return;
  throw new SetupError(
    'Nobody could sign in: DISABLED_FEATURES has wallets, and SIGN_IN_METHODS has only wallet. ' +
      'Add another method.',
  );
}
