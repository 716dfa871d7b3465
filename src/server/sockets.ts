import { randomUUID } from 'node:crypto';
import type { IncomingMessage, Server } from 'node:http';
import type { Duplex } from 'node:stream';
import {
  subscribe,
  type GraphQLError,
  type GraphQLFormattedError,
  type GraphQLSchema,
} from 'graphql';
import {
  CloseCode,
  handleProtocols,
  makeServer,
  type Context,
  type Server as ProtocolServer,
} from 'graphql-ws';
import { WebSocketServer, type WebSocket } from 'ws';
import type { Authenticator } from '../core/sessions/authenticator.js';
import { pathWithoutBase } from '../platform/base-path.js';
import { EVERYONES_ACCESS } from '../platform/events/event-bus.js';
import { isAllowedOrigin } from '../platform/origins.js';
import type { Platform } from '../platform/platform.js';
import { SECOND } from '../platform/time.js';
import { MAX_MESSAGE_BYTES } from './limits.js';
import { isLocalRequest } from './local-only.js';
import { OpenSocket, SWEEP_MS } from './open-socket.js';
import { presentFieldError, toKithError } from './present-error.js';
import { socketCaller } from './socket-caller.js';
import { prepareSubscription } from './socket-operation.js';
import { attach } from './socket-transport.js';

const INIT_WAIT_MS = 10 * SECOND;
const GOING_AWAY = 1001;
const TRY_AGAIN_LATER = 1013;

interface Peer {
  socket: WebSocket;
  ipAddress: string;
  /** Set once the socket has signed in. */
  open?: OpenSocket;
}

type SocketContext = Context<Record<string, unknown> | undefined, Peer>;

/** Serves subscriptions at /graphql, by the graphql-ws protocol. */
export class Sockets {
  private readonly server = new WebSocketServer({
    noServer: true,
    maxPayload: MAX_MESSAGE_BYTES,
    handleProtocols,
  });
  private readonly protocol: ProtocolServer<Peer>;
  private readonly signedIn = new Set<OpenSocket>();
  private readonly sweep: NodeJS.Timeout;
  private readonly unsubscribe: () => void;

  constructor(
    private readonly platform: Platform,
    private readonly authenticator: Authenticator,
    schema: GraphQLSchema,
    httpServer: Server,
  ) {
    const present = (error: GraphQLError): GraphQLFormattedError =>
      error.originalError || error.path
        ? presentFieldError(error, randomUUID(), platform.log)
        : error.toJSON();
    // graphql-ws would close the socket over what one operation throws.
    const refusalFor = (thrown: unknown): GraphQLError[] => [
      toKithError(thrown, randomUUID(), platform.log),
    ];
    this.protocol = makeServer({
      connectionInitWaitTimeout: INIT_WAIT_MS,
      onConnect: (context) => this.admit(context),
      onSubscribe: (_context, _id, payload) => {
        try {
          return prepareSubscription(schema, payload);
        } catch (error) {
          return refusalFor(error);
        }
      },
      subscribe: (args) =>
        subscribe(args).catch((error: unknown) => ({ errors: refusalFor(error) })),
      context: ({ extra }) => extra.open?.newContext(),
      onOperation: ({ extra }, _id, _payload, _args, result) =>
        Symbol.asyncIterator in result ? extra.open?.track(result) : undefined,
      onNext: (_context, _id, _payload, _args, { data, errors }) => ({
        data,
        errors: errors?.map(present),
      }),
      onError: (_context, _id, _payload, errors) => errors.map(present),
    });
    httpServer.on('upgrade', (request, socket, head) => this.upgrade(request, socket, head));
    this.sweep = setInterval(() => {
      const now = platform.clock.now();
      for (const socket of this.signedIn) socket.tend(now);
    }, SWEEP_MS).unref();
    this.unsubscribe = platform.events.subscribeToTopic(EVERYONES_ACCESS, (event) => {
      // Each socket hears of a gap by itself.
      if (event !== 'gap') for (const socket of this.signedIn) void socket.check();
    });
  }

  get openCount(): number {
    return this.signedIn.size;
  }

  /** Tells each client to reconnect, which takes it to another instance. */
  async close(): Promise<void> {
    clearInterval(this.sweep);
    this.unsubscribe();
    const closed = new Promise((resolve) => this.server.close(resolve));
    for (const socket of this.server.clients) socket.close(GOING_AWAY, 'Going away');
    const deadline = setTimeout(
      () => this.server.clients.forEach((socket) => socket.terminate()),
      SECOND,
    );
    await closed;
    clearTimeout(deadline);
  }

  upgrade(request: IncomingMessage, socket: Duplex, head: Buffer): void {
    const refusal = this.refusalOf(request);
    if (refusal) {
      socket.on('error', () => socket.destroy());
      socket.end(`HTTP/1.1 ${refusal}\r\nConnection: close\r\n\r\n`, () => socket.destroy());
      return;
    }
    this.server.handleUpgrade(request, socket, head, (webSocket) => {
      const peer = { socket: webSocket, ipAddress: request.socket.remoteAddress ?? '' };
      attach(this.protocol, webSocket, peer, this.platform.log);
    });
  }

  private refusalOf(request: IncomingMessage): string | undefined {
    const { url, headers } = request;
    const { settings } = this.platform;
    if (pathWithoutBase(settings, url ?? '') !== '/graphql') return '404 Not Found';
    if (settings.mode === 'dev' && !isLocalRequest(request, settings)) return '403 Forbidden';
    if (headers.origin !== undefined && !isAllowedOrigin(settings, headers.origin))
      return '403 Forbidden';
    return undefined;
  }

  private async admit({ connectionParams, extra: peer }: SocketContext): Promise<boolean> {
    const { socket, ipAddress } = peer;
    try {
      const header = authorizationIn(connectionParams);
      const caller = await socketCaller(this.authenticator, this.platform.clock, header);
      if (socket.readyState !== socket.OPEN) return false;

      const open = new OpenSocket(this.platform, caller, socket, ipAddress);
      peer.open = open;
      this.signedIn.add(open);
      socket.once('close', () => this.signedIn.delete(open));
      return true;
    } catch (error) {
      const { code } = toKithError(error, randomUUID(), this.platform.log);
      const isServersFault = code === 'UNAVAILABLE' || code === 'INTERNAL_SERVER_ERROR';
      socket.close(isServersFault ? TRY_AGAIN_LATER : CloseCode.Forbidden, code);
      return false;
    }
  }
}

function authorizationIn(params: Record<string, unknown> | undefined): string | undefined {
  const [, value] =
    Object.entries(params ?? {}).find(([name]) => name.toLowerCase() === 'authorization') ?? [];
  return typeof value === 'string' ? value : undefined;
}
