import { randomUUID } from 'node:crypto';
import cors from '@fastify/cors';
import { fastify, type FastifyError, type FastifyInstance, type FastifyReply } from 'fastify';
import { KithError, type ErrorCode } from '../platform/errors.js';
import { isAllowedOrigin } from '../platform/origins.js';
import type { Platform } from '../platform/platform.js';
import type { Settings } from '../platform/settings/load-settings.js';
import { SECOND } from '../platform/time.js';
import { MAX_MESSAGE_BYTES } from './limits.js';
import { isLocalRequest } from './local-only.js';
import { toKithError } from './present-error.js';
import { basePathStripper } from './strip-base-path.js';

const STATUSES: Partial<Record<ErrorCode, number>> = {
  FORBIDDEN: 403,
  NOT_FOUND: 404,
  USER_EXISTS: 409,
  RATE_LIMITED: 429,
  INTERNAL_SERVER_ERROR: 500,
  UNAVAILABLE: 503,
};

/** Fastify with what every route shares: who may call, and how a refusal looks. */
export async function createHttpServer({ settings, log }: Platform): Promise<FastifyInstance> {
  const http = fastify({
    bodyLimit: MAX_MESSAGE_BYTES,
    genReqId: () => randomUUID(),
    trustProxy: proxyTrust(settings),
    requestTimeout: 30 * SECOND,
    // Fastify's own refusal has no code, and the connection is about to close anyway.
    return503OnClosing: false,
    rewriteUrl: basePathStripper(settings),
    routerOptions: { ignoreTrailingSlash: true },
  });

  const headers = securityHeaders(settings);
  http.addHook('onRequest', (request, reply, done) => {
    reply.headers(headers).header('x-request-id', request.id);
    if (settings.mode === 'serve' || isLocalRequest(request.raw, settings)) return done();
    done(
      new KithError(
        'FORBIDDEN',
        '`kith dev` answers only this machine, at localhost and with no forwarding header. Use `kith serve` behind a proxy.',
      ),
    );
  });

  if (settings.TRUST_PROXY) {
    http.addHook('onRequest', ({ headers }, _reply, done) => {
      const hops = headers['x-forwarded-for'];
      if (hops) headers['x-forwarded-for'] = String(hops).split(',').map(withoutPort).join();
      done();
    });
  }

  await http.register(cors, {
    origin: (origin, answer) =>
      answer(null, origin !== undefined && isAllowedOrigin(settings, origin)),
    credentials: true,
    exposedHeaders: ['x-request-id'],
    maxAge: 7200,
  });

  if (log.isLevelEnabled('debug')) {
    // The route, not the URL, whose query can hold a provider's code.
    http.addHook('onResponse', ({ id: requestId, method, routeOptions }, reply, done) => {
      log.debug(
        {
          requestId,
          method,
          route: routeOptions.url,
          status: reply.statusCode,
          ms: Math.round(reply.elapsedTime),
        },
        'Request',
      );
      done();
    });
  }

  http.setNotFoundHandler((_request, reply) =>
    refuse(reply, new KithError('NOT_FOUND', 'There is nothing at this address.')),
  );
  http.setErrorHandler<FastifyError>((error, request, reply) => {
    const isBadRequest = error.statusCode !== undefined && error.statusCode < 500;
    if (isBadRequest)
      return refuse(reply, new KithError('BAD_USER_INPUT', error.message), error.statusCode);
    return refuse(reply, toKithError(error, request.id, log));
  });
  return http;
}

/** For every reply. A page replaces the policy with its own, and an asset the caching. */
function securityHeaders({ PUBLIC_URL }: Settings): Record<string, string> {
  return {
    'cache-control': 'no-store',
    'content-security-policy': "default-src 'none'; frame-ancestors 'none'",
    'referrer-policy': 'same-origin',
    'x-content-type-options': 'nosniff',
    ...(PUBLIC_URL.startsWith('https:') && { 'strict-transport-security': 'max-age=31536000' }),
  };
}

/** In GraphQL's shape on every route, so that a client reads all errors in one way. */
function refuse(
  reply: FastifyReply,
  error: KithError,
  status = STATUSES[error.code] ?? 400,
): FastifyReply {
  return reply.code(status).send({ errors: [error.toJSON()] });
}

function proxyTrust({
  TRUST_PROXY,
}: Settings): false | string[] | ((address: string, hop: number) => boolean) {
  if (typeof TRUST_PROXY !== 'number') return TRUST_PROXY;
  return TRUST_PROXY > 0 && ((_address, hop) => hop < TRUST_PROXY);
}

/** Some proxies forward `203.0.113.7:51234` or `[2001:db8::1]:51234`, which match no address. */
function withoutPort(hop: string): string {
  return hop.trim().replace(/^((?:::ffff:)?\d+\.[\d.]+):\d+$|^\[(.+)\](?::\d+)?$/i, '$1$2');
}
