import { launch } from './launch.js';
import type { TestKith, TestKithOptions } from './types.js';

export type * from './types.js';

/** Starts a throwaway Kith on a free loopback port, with a database of its own and no rate limits. */
export function startTestKith(options: TestKithOptions = {}): Promise<TestKith> {
  return launch(options);
}
