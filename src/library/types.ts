import type { IncomingMessage, ServerResponse } from 'node:http';
import type { Duplex } from 'node:stream';
import type { Feature } from '../core/contract/feature.js';
import type { Hooks } from '../core/sign-up/hooks.js';

export interface KithOptions {
  /** Kith's environment variables by name. Those that are left out are read from `process.env`. */
  settings?: Record<string, string | number | boolean | undefined>;
  /** What the file of KITH_CONFIG would hold. */
  config?: Record<string, unknown>;
  hooks?: Hooks;
  /** The app's own, which are served beside Kith's. */
  features?: readonly Feature[];
  /** Runs as `kith dev` does: for this machine, with an embedded MongoDB, an inbox and the playground. */
  dev?: boolean;
  /** With false Kith opens no port, and the app's server calls `handleRequest` and `handleUpgrade`. */
  listen?: boolean;
}

export interface Kith {
  /** PUBLIC_URL. The API is at `${url}/graphql`. */
  readonly url: string;
  /** The port that Kith listens on, if it does. */
  readonly port?: number;
  /** Answers a request for one of Kith's routes under `url`. Any other goes to `next`, or gets a 404. */
  handleRequest: (request: IncomingMessage, response: ServerResponse, next?: () => void) => void;
  /** Takes a WebSocket to `${url}/graphql`. It leaves any other untouched, and returns false. */
  handleUpgrade: (request: IncomingMessage, socket: Duplex, head: Buffer) => boolean;
  /** Finishes the requests under way, then closes what Kith has opened. Calling it again is harmless. */
  stop: () => Promise<void>;
}
