import { expect, onTestFinished, test } from 'vitest';
import { FEATURES } from '../../../src/app.js';
import type { Feature } from '../../../src/core/feature.js';
import { createLogger } from '../../../src/platform/logger.js';
import { readOptions } from '../../../src/library/options.js';
import { loadSettings } from '../../../src/platform/settings/load-settings.js';
import { startInstance } from '../../../src/start.js';
import { impersonate, personWith } from '../../support/impersonation.js';
import { kithForTest } from '../../support/kith.js';

const consent: Feature = {
  create: () => ({
    resolvers: [],
    addRoutes: (http, contextOf) =>
      http.get('/consent', async (_, reply) => (await contextOf(reply).authenticate())?.user.email),
  }),
};

test("a feature's route never takes an impersonator for the user", async () => {
  const kith = await kithForTest({ IMPERSONATION: 'on' });
  const settings = loadSettings('serve', readOptions({}, { ...kith.environment, PORT: '0' }).given);
  const log = createLogger(settings, { write: () => undefined });
  const surroundings = { clock: kith.clock, log, print: () => undefined };
  const instance = await startInstance(
    settings,
    surroundings,
    {},
    { features: [...FEATURES, consent] },
  );
  onTestFinished(() => instance.stop());
  const user = await personWith(kith);
  const acting = await impersonate(await personWith(kith, { assignedRoles: ['ADMIN'] }), user);
  const replyTo = async ({ token }: { token?: string }) => {
    const headers = { authorization: `Bearer ${token}` };
    return (await fetch(`http://localhost:${instance.port}/consent`, { headers })).text();
  };

  expect(await replyTo(user)).toBe(user.email);
  expect(await replyTo(acting)).toContain('"code":"FORBIDDEN"');
});
