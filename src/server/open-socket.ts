import { randomUUID } from 'node:crypto';
import type { ExecutionResult } from 'graphql';
import { CloseCode } from 'graphql-ws';
import type { WebSocket } from 'ws';
import { NO_COOKIE, type RequestContext } from '../core/access/context.js';
import { KithError } from '../platform/errors.js';
import { ACCESS_EVENTS, type Listener } from '../platform/events/event-bus.js';
import type { Platform } from '../platform/platform.js';
import { SECOND } from '../platform/time.js';
import { MAX_SUBSCRIPTIONS_PER_SOCKET } from './limits.js';
import type { SocketCaller } from './socket-caller.js';

export const SWEEP_MS = 500;
const SWEEPS_PER_PING = (20 * SECOND) / SWEEP_MS;

type Subscription = AsyncIterator<ExecutionResult>;

/** A socket that has signed in. It outlives its access token, and lives as long as its session or key. */
export class OpenSocket {
  private readonly subscriptions = new Set<Subscription>();
  /** Unset during a check, so that checks do not pile up while the database is away. */
  private nextCheckAt?: Date;
  private sweepsSincePong = 0;

  constructor(
    private readonly platform: Platform,
    private readonly caller: SocketCaller,
    private readonly socket: WebSocket,
    private readonly ipAddress: string,
  ) {
    // The session may have ended between the viewer's read and the subscription below.
    this.nextCheckAt = platform.clock.now();
    const checkAfter: Listener = (event) => {
      if (event === 'gap' || ACCESS_EVENTS.includes(event.type)) void this.check();
    };
    const unsubscribe = caller.userId && platform.events.subscribe(caller.userId, checkAfter);
    socket.on('pong', () => (this.sweepsSincePong = 0));
    socket.once('close', () => {
      unsubscribe?.();
      for (const subscription of this.subscriptions) void this.end(subscription);
    });
  }

  newContext(): RequestContext {
    return {
      requestId: randomUUID(),
      client: { ipAddress: this.ipAddress },
      refreshCookie: NO_COOKIE,
      authenticateKey: () => this.caller.authenticateKey(),
      authenticate: () => this.caller.authenticate(),
    };
  }

  /** Counts a subscription and ends it with the socket. graphql-ws loses one whose id is reused. */
  track(
    events: AsyncIterable<ExecutionResult>,
  ): AsyncIterableIterator<ExecutionResult> | ExecutionResult {
    const subscription = events[Symbol.asyncIterator]();
    if (
      this.subscriptions.size >= MAX_SUBSCRIPTIONS_PER_SOCKET ||
      this.socket.readyState !== this.socket.OPEN
    ) {
      void this.end(subscription);
      const message = `A socket holds ${MAX_SUBSCRIPTIONS_PER_SOCKET} subscriptions at most. End one first.`;
      return { errors: [new KithError('RATE_LIMITED', message)] };
    }
    this.subscriptions.add(subscription);
    const tracked: AsyncIterableIterator<ExecutionResult> = {
      [Symbol.asyncIterator]: () => tracked,
      // graphql-ws does not call `return` on one that has failed or ended by itself.
      next: async () => {
        let step: IteratorResult<ExecutionResult> | undefined;
        try {
          return (step = await subscription.next());
        } finally {
          if (!step || step.done) this.subscriptions.delete(subscription);
        }
      },
      return: async () => {
        this.subscriptions.delete(subscription);
        await this.end(subscription);
        return { done: true, value: undefined };
      },
    };
    return tracked;
  }

  /** Looks for what sends no event: a session that has expired, and a peer that has vanished. */
  tend(now: Date): void {
    if (this.nextCheckAt && this.nextCheckAt <= now) void this.check();
    this.sweepsSincePong += 1;
    if (this.sweepsSincePong === SWEEPS_PER_PING) this.socket.ping();
    if (this.sweepsSincePong === 2 * SWEEPS_PER_PING) this.socket.terminate();
  }

  /** An app's generator may throw as it ends, when nobody is left to tell. */
  private async end(subscription: Subscription): Promise<void> {
    try {
      await subscription.return?.();
    } catch (err) {
      this.platform.log.error({ err }, 'A subscription failed as it ended');
    }
  }

  /** Closes the socket if its caller may no longer listen. */
  async check(): Promise<void> {
    this.nextCheckAt = undefined;
    try {
      const nextCheckAt = await this.caller.check();
      // A later check may have failed meanwhile, and its retry must stand.
      this.nextCheckAt ??= nextCheckAt;
    } catch (error) {
      if (error instanceof KithError) this.socket.close(CloseCode.Forbidden, error.code);
      else this.nextCheckAt = this.platform.clock.now();
    }
  }
}
