import { expect, test } from 'vitest';
import { SignOutDocument } from '../generated/operations.js';
import { times } from '../support/client.js';
import { apiKey } from '../support/staff.js';
import { verifierFor } from '../support/verifier.js';
import { startCluster } from './cluster.js';
import { eventually, TEST_TIMEOUT_MS } from './patience.js';

test(
  'the verifier misses no sign-out when its instance hangs or dies, or the database hangs',
  { timeout: TEST_TIMEOUT_MS },
  async () => {
    const { replicaSet, instances, kith } = await startCluster();
    const [first, second] = instances;
    const { token } = await apiKey(kith, []);
    const [staying, whileHung, whileDead] = await Promise.all(
      times(3, () => kith.signUp({ password: null })),
    );
    const { outcomeOf, network, untilLive } = await verifierFor(first.url, token!);
    for (const person of [staying, whileHung, whileDead])
      expect(await outcomeOf(person)).toBe('OK');

    // Its socket stays open, and only the silence tells.
    first.signal('SIGSTOP');
    await whileHung.at(second).run(SignOutDocument, {});
    await untilLive(false);
    expect(await outcomeOf(whileHung)).toBe('UNAVAILABLE');
    first.signal('SIGCONT');
    await untilLive();
    await expect.poll(() => outcomeOf(whileHung)).toBe('UNAUTHENTICATED');

    await first.kill();
    await whileDead.at(second).run(SignOutDocument, {});
    expect(await outcomeOf(whileDead)).toBe('UNAVAILABLE');
    network.target = second.url;
    await untilLive();
    expect([await outcomeOf(whileDead), await outcomeOf(staying)]).toEqual([
      'UNAUTHENTICATED',
      'OK',
    ]);

    // The instance lives, but can no longer vouch that nothing has changed.
    await Promise.all(replicaSet.members.map((member) => member.freeze()));
    await untilLive(false);
    expect(await outcomeOf(staying)).toBe('UNAVAILABLE');
    for (const member of replicaSet.members) member.signal('SIGCONT');
    await untilLive();
    await eventually(async () => expect(await outcomeOf(staying)).toBe('OK'));
  },
);
