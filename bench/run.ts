// npm run bench -- [SCENARIO…]. docs/performance.md describes the method.
import { withMongod, type Mongod } from './harness/database.js';
import { crowd } from './scenarios/crowd.js';
import { customFields } from './scenarios/custom-fields.js';
import { flood } from './scenarios/flood.js';
import { refresh } from './scenarios/refresh.js';
import { scale } from './scenarios/scale.js';
import { signIn } from './scenarios/sign-in.js';
import { stats } from './scenarios/stats.js';
import { subscriptions } from './scenarios/subscriptions.js';
import { verifier } from './scenarios/verifier.js';
import { whoAmI } from './scenarios/who-am-i.js';

const SCENARIOS = new Map<string, (mongod: Mongod) => Promise<void>>([
  ['me', whoAmI],
  ['custom-fields', customFields],
  ['sign-in', signIn],
  ['flood', flood],
  ['refresh', refresh],
  ['verifier', verifier],
  ['crowd', crowd],
  ['subscriptions', subscriptions],
  ['scale', scale],
  ['stats', stats],
]);

const names = process.argv.length > 2 ? process.argv.slice(2) : [...SCENARIOS.keys()];
const chosen = names.map((name) => {
  const scenario = SCENARIOS.get(name);
  if (scenario) return scenario;
  console.error(`There is no scenario ${name}. Choose from: ${[...SCENARIOS.keys()].join(', ')}.`);
  return process.exit(2);
});

await withMongod(async (mongod) => {
  for (const scenario of chosen) {
    await scenario(mongod);
    await mongod.dropDatabases();
  }
});
