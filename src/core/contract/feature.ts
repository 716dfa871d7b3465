import type { ZodType } from 'zod';
import type { Services } from './services.js';

/** A part of the API, with its data. An app's features have this shape, and Kith's own extend it. */
export interface Feature {
  /** Its environment variables. Each schema is given the text, or `undefined`. */
  settings?: { variables?: Record<string, ZodType> };
  /** Its `@Stored` classes. Erasure and a user's export cover those that have a `userId`. */
  collections?: (new () => object)[];
  /** Wires it into one instance or command. It does no I/O. */
  create?(services: Services): FeatureParts;
}

/** What a feature adds to a running instance. */
export interface FeatureParts {
  /** Instances of `@Resolver` classes. */
  resolvers: object[];
  /** Runs once the database is ready, before the instance serves. */
  onStart?: () => Promise<void>;
  /** Starts what runs in the background, and gives the function that stops it. */
  startWork?: () => () => Promise<void>;
}
