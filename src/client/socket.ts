import { CloseCode, createClient, type Client } from 'graphql-ws';
import type { KithSession } from './session.js';

const PING_MS = 15_000;
const PONG_WAIT_MS = 10_000;

/** One lazy socket for all subscriptions. It does not retry, as each subscription does that itself. */
export function createSocket(
  url: string,
  session: KithSession,
  webSocketImpl: unknown,
  onConnected: () => void,
): Client {
  let token: string | null = null;
  let pongWait: ReturnType<typeof setTimeout> | undefined;

  const socket = createClient({
    url,
    webSocketImpl: webSocketImpl && withErrorsHeard(webSocketImpl as typeof WebSocket),
    retryAttempts: 0,
    keepAlive: PING_MS,
    connectionAckWaitTimeout: PONG_WAIT_MS,
    async connectionParams() {
      token = await session.accessToken();
      return { authorization: `Bearer ${token}` };
    },
    on: {
      connected: () => onConnected(),
      // A connection that died without a word is noticed only by its silence.
      ping(wasReceived) {
        if (!wasReceived) pongWait = setTimeout(() => socket.terminate(), PONG_WAIT_MS);
      },
      pong: () => clearTimeout(pongWait),
      closed(event) {
        clearTimeout(pongWait);
        if ((event as { code?: number }).code === CloseCode.Forbidden && token)
          void session.afterSocketRefused(token);
      },
    },
  });
  session.onUserChange(() => socket.terminate());
  return socket;
}

/**
 * A socket of `ws` that is closed while it connects reports an error. graphql-ws has stopped
 * listening by then, and in Node an error that nobody hears ends the process.
 */
function withErrorsHeard(Socket: typeof WebSocket): typeof WebSocket {
  return class extends Socket {
    constructor(url: string | URL, protocols?: string | string[]) {
      super(url, protocols);
      // A stand-in needs only the handlers that graphql-ws sets.
      this.addEventListener?.('error', () => undefined);
    }
  };
}
