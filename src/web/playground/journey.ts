import { KITH_URL } from '../base-path.js';

const steps = import.meta.glob<string>('./journey/*.graphql', {
  query: '?raw',
  import: 'default',
  eager: true,
});

const FEATURE_OF_STEP: Record<string, string> = {
  './journey/6-wallet.graphql': 'wallets',
  './journey/7-listen.graphql': 'referrals',
  './journey/8-invite.graphql': 'referrals',
  './journey/9-join.graphql': 'referrals',
};

/** The tabs that the playground opens on, in the order of their files' names. */
export function journeyWithout(disabledFeatures: string[]): { query: string }[] {
  return Object.entries(steps)
    .filter(([file]) => !disabledFeatures.some((feature) => feature === FEATURE_OF_STEP[file]))
    .map(([, step], index, kept) => ({
      query: step
        .replaceAll('{kith}', KITH_URL)
        .replace('{step}', `${index + 1} of ${kept.length}`),
    }));
}
