import type { FastifyInstance } from 'fastify';
import { isEnabled } from '../../core/access/disabled-features.js';
import type { SigningKeys } from '../../core/sessions/signing-keys.js';
import { normaliseReferralCode } from '../../core/users/normalise/referral-code.js';
import type { Platform } from '../../platform/platform.js';
import { absoluteUrl } from '../../platform/settings/load-settings.js';

export function addPublicRoutes(
  http: FastifyInstance,
  platform: Platform,
  signingKeys: SigningKeys,
  isStopping: () => boolean,
): void {
  const { settings, database, events } = platform;

  http.get('/healthz', () => ({ status: 'ok' }));

  http.get('/readyz', async (_request, reply) => {
    const isReady = !isStopping() && events.isListening && (await database.isWritable());
    return reply.code(isReady ? 200 : 503).send({ status: isReady ? 'ready' : 'unavailable' });
  });

  http.get('/.well-known/jwks.json', async (_request, reply) => {
    const jwks = await signingKeys.jwks();
    return reply.header('cache-control', 'public, max-age=60').send(jwks);
  });

  // The sign-up page checks the code, by a query that limits guesses.
  http.get<{ Params: { code: string } }>('/r/:code', (request, reply) => {
    const target = absoluteUrl(settings, settings.SIGNUP_URL);
    const code = normaliseReferralCode(request.params.code);
    if (code && isEnabled(settings, 'referrals')) target.searchParams.set('ref', code);
    return reply.redirect(target.href);
  });
}
