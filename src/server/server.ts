import type { AddressInfo } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import type { FastifyInstance, FastifyReply } from 'fastify';
import type { RequestContext } from '../core/access/context.js';
import { enforceAccess } from '../core/access/enforce.js';
import { closedToImpersonators } from '../core/access/impersonation.js';
import type { WholeCore } from '../core/create-core.js';
import type { Feature, FeatureParts } from '../core/feature.js';
import type { Settings } from '../platform/settings/load-settings.js';
import { SetupError } from '../platform/setup-error.js';
import { SECOND } from '../platform/time.js';
import { createApollo } from './apollo.js';
import { AppHandlers } from './app-handlers.js';
import { separateCaptchaActions } from './captcha-actions.js';
import { httpContext } from './http-context.js';
import { createHttpServer } from './http.js';
import { KnownQueries } from './known-queries.js';
import { observeOperations } from './observe.js';
import { typeRefusals } from './refusal-type.js';
import { addGraphqlRoute } from './routes/graphql-route.js';
import { addPages } from './routes/pages.js';
import { addPlayground } from './routes/playground.js';
import { addPublicRoutes } from './routes/public-routes.js';
import { schemaOf } from './schema.js';
import { Sockets } from './sockets.js';

const LONGEST_STOP_MS = 20 * SECOND;

export interface RunningServer {
  /** Unless it was told not to listen. */
  port?: number;
  handlers: Pick<AppHandlers, 'handleRequest' | 'handleUpgrade'>;
  /** Says that it is not ready, serves on for STOP_DELAY, then finishes the requests under way. */
  close: () => Promise<void>;
}

export async function startServer(
  core: WholeCore,
  features: readonly Feature[],
  parts: FeatureParts[],
  shouldListen: boolean,
): Promise<RunningServer> {
  const { platform, authenticator, signingKeys } = core;
  const { settings, log } = platform;
  const contextOf = (reply: FastifyReply): RequestContext =>
    httpContext(reply, settings, authenticator);

  const schema = schemaOf(features, parts, settings);
  enforceAccess(schema, core.guard);
  separateCaptchaActions(schema, core.captcha);
  const metrics = settings.METRICS_PORT ? new (await import('./metrics.js')).Metrics() : undefined;
  observeOperations(schema, log, metrics);
  const apollo = createApollo(schema, platform);
  await apollo.start();

  let isStopping = false;
  const http = await createHttpServer(platform);
  const sockets = new Sockets(platform, authenticator, schema, http.server);
  const handlers = new AppHandlers(platform, http, sockets);
  typeRefusals(http);
  addGraphqlRoute(http, apollo, new KnownQueries(schema, log), contextOf);
  addPublicRoutes(http, platform, signingKeys, () => isStopping);
  for (const { addRoutes } of parts)
    addRoutes?.(http, (reply) => closedToImpersonators(contextOf(reply)));
  if (settings.PLAYGROUND) await addPlayground(http, settings, core.captcha.widgetOrigin);
  if (settings.PAGES) await addPages(http, settings, core.captcha.widgetOrigin);
  await (shouldListen ? listen(http, settings) : http.ready());

  async function closeNow(): Promise<void> {
    const deadline = setTimeout(() => {
      http.server.closeAllConnections();
      handlers.cutOff();
    }, LONGEST_STOP_MS);
    // A connection that was busy when the stop began would otherwise idle until its timeout.
    const idleSweep = setInterval(() => http.server.closeIdleConnections(), 100);
    await Promise.all([sockets.close(), shouldListen && http.close(), handlers.close()]);
    clearTimeout(deadline);
    clearInterval(idleSweep);
    await apollo.stop();
    metrics?.close();
  }

  const gauges = {
    openSockets: () => sockets.openCount,
    waitingHashes: () => core.hasher.waitingCount,
    outboxLagMs: () => core.outbox.lagMs(),
  };
  await metrics
    ?.listen(settings.METRICS_HOST, settings.METRICS_PORT ?? 0, gauges)
    .catch(async (error: unknown) => {
      await closeNow();
      throw error;
    });

  return {
    port: (http.server.address() as AddressInfo | null)?.port,
    handlers: { handleRequest: handlers.handleRequest, handleUpgrade: handlers.handleUpgrade },
    async close() {
      isStopping = true;
      await sleep(settings.STOP_DELAY);
      await closeNow();
    },
  };
}

async function listen(http: FastifyInstance, { mode, HOST, PORT }: Settings): Promise<void> {
  const host = mode === 'dev' ? '127.0.0.1' : HOST;
  try {
    await http.listen({ host, port: PORT });
  } catch (error) {
    const { code, syscall } = error as NodeJS.ErrnoException;
    if (!syscall) throw error;
    const cure =
      code === 'EADDRINUSE'
        ? 'Stop what uses that port, or set PORT (KITH_PORT, if an app shares the .env).'
        : 'Check HOST and PORT.';
    throw new SetupError(`Cannot listen on ${host}:${PORT} (${code}). ${cure}`);
  }
}
