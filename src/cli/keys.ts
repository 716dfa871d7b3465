import { resealAll } from '../platform/crypto/reseal.js';
import type { Host } from './command-host.js';

export function resealKeys({ withCore }: Host): Promise<void> {
  return withCore(async ({ platform }) => {
    const count = await resealAll(platform);
    const next =
      count > 0
        ? 'Run this again until none is left.'
        : 'KITH_SECRET now needs only its first secret.';
    console.log(`Encrypted ${count} values anew. ${next}`);
  });
}

export function rotateKeys({ withCore }: Host): Promise<void> {
  return withCore(async ({ signingKeys }) => {
    await signingKeys.rotate();
    console.log('A new key signs from now on. Tokens of the old one stay valid until they expire.');
  });
}
