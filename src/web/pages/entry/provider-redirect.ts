import { challengeOf, newVerifier } from '../../../client/pkce.js';
import { KITH_URL } from '../../base-path.js';
import type { ProviderInput } from '../generated/operations.js';
import { worded } from '../ui/problems.js';
import { clearFragment, readFragment } from './fragment.js';

type Intent = 'sign-in' | 'link';

/** The provider sends the browser back to this page, which then calls `takeProviderReturn`. */
export async function leaveForProvider(provider: string, intent: Intent): Promise<void> {
  const verifier = newVerifier();
  const challenge = await challengeOf(verifier);
  sessionStorage.removeItem(keyFor(intent === 'link' ? 'sign-in' : 'link'));
  sessionStorage.setItem(keyFor(intent), verifier);
  const query = new URLSearchParams({
    return_to: location.origin + location.pathname + location.search,
    challenge,
  });
  location.assign(`${KITH_URL}/auth/${encodeURIComponent(provider)}?${query}`);
}

export function isProviderReturn(intent: Intent): boolean {
  return readFragment().has('provider') && sessionStorage.getItem(keyFor(intent)) !== null;
}

/** Gives the answer once, and only in the tab that left with this intent. Call it in an effect. */
export function takeProviderReturn(intent: Intent): ProviderInput | undefined {
  const answer = readFragment();
  const provider = answer.get('provider');
  const verifier = sessionStorage.getItem(keyFor(intent));
  if (!provider || !verifier) return undefined;

  sessionStorage.removeItem(keyFor(intent));
  clearFragment();
  const credential = answer.get('ticket');
  if (!credential)
    throw worded(
      answer.get('error') === 'UNAVAILABLE' ? 'providerUnavailable' : 'providerUnfinished',
    );
  return { provider, credential, verifier };
}

export function providerLabel(name: string): string {
  return name.replace(/[-_]+/g, ' ').replace(/\b[a-z]/g, (letter) => letter.toUpperCase());
}

function keyFor(intent: Intent): string {
  return `kith.verifier.${intent}`;
}
