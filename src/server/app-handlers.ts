import type { IncomingMessage, ServerResponse } from 'node:http';
import type { Duplex } from 'node:stream';
import type { FastifyInstance, HTTPMethods } from 'fastify';
import { basePathOf, withoutBase } from '../platform/base-path.js';
import { KithError } from '../platform/errors.js';
import type { Platform } from '../platform/platform.js';
import type { Sockets } from './sockets.js';

/** Express takes the path that it mounts a handler at out of `url`, and keeps the whole here. */
type AppRequest = IncomingMessage & { originalUrl?: string };

const BODY_WAS_READ =
  'A body parser has read this request before Kith. Mount Kith ahead of the parser.';

/** Serves Kith within an app's own server, whose other routes and connections it leaves alone. */
export class AppHandlers {
  private readonly basePath: string;
  private readonly underWay = new Set<ServerResponse>();
  private readonly refusals = new WeakMap<IncomingMessage, KithError>();
  /** Set once it is closing. */
  private onIdle?: () => void;

  constructor(
    private readonly platform: Platform,
    private readonly http: FastifyInstance,
    private readonly sockets: Sockets,
  ) {
    this.basePath = basePathOf(platform.settings);
    // Through Fastify, so that a refusal has the headers without which a page could not read it.
    http.addHook('onRequest', ({ raw }, _reply, done) => done(this.refusals.get(raw)));
  }

  readonly handleRequest = (
    request: AppRequest,
    response: ServerResponse,
    next?: () => void,
  ): void => {
    const url = request.originalUrl ?? request.url ?? '/';
    if (next && !this.isRoute(request.method as HTTPMethods, url)) return next();
    request.url = url;
    const refusal = this.refusalOf(request);
    if (refusal) this.refusals.set(request, refusal);
    else this.track(response);
    this.http.routing(request, response);
  };

  readonly handleUpgrade = (request: IncomingMessage, socket: Duplex, head: Buffer): boolean => {
    const isKiths = request.url?.split('?')[0] === `${this.basePath}/graphql`;
    if (isKiths) this.sockets.upgrade(request, socket, head);
    return isKiths;
  };

  /** Refuses new requests, and waits for those under way. */
  close(): Promise<void> {
    return new Promise((resolve) => {
      this.onIdle = resolve;
      if (this.underWay.size === 0) resolve();
    });
  }

  cutOff(): void {
    for (const response of this.underWay) response.destroy();
  }

  private isRoute(method: HTTPMethods, url: string): boolean {
    const path = withoutBase(this.basePath, url)?.split('?')[0];
    // The root of the host is the app's home page.
    if (path === undefined || (path === '/' && !this.basePath)) return false;
    // The router has an answer for every preflight, and for every malformed path.
    if (!isWellFormed(path)) return false;
    const methods: HTTPMethods[] = method === 'OPTIONS' ? ['GET', 'POST'] : [method];
    return methods.some((asked) => this.http.findRoute({ method: asked, url: path }));
  }

  private refusalOf(request: IncomingMessage): KithError | undefined {
    if (this.onIdle) return new KithError('UNAVAILABLE', 'Kith has stopped.', { retryAfter: 2 });
    const wasRead = request.readableDidRead || request.readableEnded;
    // Fastify would wait for the body without end.
    if (!wasRead || request.method === 'GET' || request.method === 'HEAD') return undefined;
    this.platform.log.error(BODY_WAS_READ);
    return new KithError('INTERNAL_SERVER_ERROR', BODY_WAS_READ);
  }

  private track(response: ServerResponse): void {
    // The client may have left while the app's own middleware ran.
    if (response.closed) return;
    this.underWay.add(response);
    response.once('close', () => {
      this.underWay.delete(response);
      if (this.underWay.size === 0) this.onIdle?.();
    });
  }
}

function isWellFormed(path: string): boolean {
  try {
    decodeURI(path);
    return true;
  } catch {
    return false;
  }
}
