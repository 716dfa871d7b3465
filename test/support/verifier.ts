import { onTestFinished, vi } from 'vitest';
import { createVerifier, type VerifierOptions } from '../../src/backend/index.js';
import { networkTo } from './network.js';

/** A verifier whose socket is up, behind a network that the test holds. */
export async function verifierFor(url: string, apiKey: string, options?: Partial<VerifierOptions>) {
  const network = await networkTo(url);
  const outages: string[] = [];
  const onError = ({ message }: Error) => void outages.push(message);
  const verifier = createVerifier({ url: network.url, apiKey, onError, ...options });
  onTestFinished(() => verifier.close());
  const untilLive = (isLive = true) =>
    vi.waitUntil(() => verifier.status().isLive === isLive, { timeout: 60_000, interval: 5 });
  await untilLive();

  const verify = ({ token }: { token?: string }) => verifier.verify(`Bearer ${token}`);
  const outcomeOf = (caller: { token?: string }) =>
    verify(caller).then(
      () => 'OK',
      (error) => error.code,
    );
  return { verifier, network, outages, untilLive, verify, outcomeOf };
}
