import { CloseCode, createClient } from 'graphql-ws/client';
import type { WebSocket } from 'ws';
import type { AccessChanges } from './doubts.js';

const QUERY = `subscription KithAccessChanges {
  accessChanges { userIds issuedBefore allIssuedBefore }
}`;

/** Kith sends four times a second. After this long without a word, a change may have been missed. */
const LEASE_MS = 750;
const GIVE_UP_MS = 5000;
const FIRST_WAIT_MS = 100;
const LONGEST_WAIT_MS = 5000;

interface Listeners {
  onChanges(changes: AccessChanges): void;
  /** Once for each outage. */
  onError(error: Error): void;
}

/** The socket to Kith. It reconnects for as long as it is open. */
export class AccessFeed {
  private heardAt = -Infinity;
  private failures = 0;
  private isClosed = false;
  private socket?: WebSocket;
  private retry?: NodeJS.Timeout;

  constructor(
    private readonly url: string,
    private readonly apiKey: string,
    private readonly listeners: Listeners,
  ) {
    void this.follow();
  }

  /** Whether every change up to a moment ago has been heard. */
  get isLive(): boolean {
    return performance.now() - this.heardAt < LEASE_MS;
  }

  close(): void {
    this.isClosed = true;
    this.heardAt = -Infinity;
    clearTimeout(this.retry);
    this.socket?.terminate();
  }

  private async follow(): Promise<void> {
    const cause = await this.listen().catch((error: unknown) => error);
    this.heardAt = -Infinity;
    if (this.isClosed) return;
    const waitMs = Math.min(FIRST_WAIT_MS * 2 ** this.failures++, LONGEST_WAIT_MS);
    this.retry = setTimeout(() => void this.follow(), waitMs * (0.5 + Math.random() / 2));
    // Not at the first, which every restart of an instance causes.
    if (this.failures === 2) this.report(outageAt(this.url, cause));
  }

  /** Nothing awaits this, so what the listener throws would end the app's process. */
  private report(outage: Error): void {
    try {
      this.listeners.onError(outage);
    } catch (error) {
      console.error(error);
    }
  }

  /** Lasts as long as one connection does. */
  private async listen(): Promise<void> {
    // Only now, so that the session handler also loads where there is no Node.
    const { WebSocket } = await import('ws');
    if (this.isClosed) return;
    const keep = (socket: WebSocket): void => void (this.socket = socket);
    const client = createClient({
      url: `${this.url.replace(/^http/, 'ws')}/graphql`,
      // graphql-ws shows its socket only once that is open, and can only close it politely.
      webSocketImpl: class extends WebSocket {
        constructor(url: string, protocol: string) {
          super(url, protocol);
          keep(this);
        }
      },
      connectionParams: { authorization: `Bearer ${this.apiKey}` },
      retryAttempts: 0,
    });

    const silence = setTimeout(() => this.socket?.terminate(), GIVE_UP_MS);
    try {
      const messages = client.iterate<{ accessChanges: AccessChanges }>({ query: QUERY });
      for await (const { data, errors } of messages) {
        if (!data || errors) throw new Error(errors?.[0]?.message);
        if (this.isClosed) return;
        this.listeners.onChanges(data.accessChanges);
        this.heardAt = performance.now();
        this.failures = 0;
        silence.refresh();
      }
    } finally {
      clearTimeout(silence);
      this.socket?.terminate();
    }
  }
}

function outageAt(url: string, cause: unknown): Error {
  const isKeyRefused = (cause as { code?: unknown } | undefined)?.code === CloseCode.Forbidden;
  const fault = isKeyRefused ? 'Kith refuses the API key' : `The socket to Kith at ${url} is down`;
  return new Error(`${fault}, so the verifier asks Kith at every request.`, { cause });
}
