import { Kith } from '../contestants/kith.js';
import { graphqlCall } from '../harness/connection.js';
import type { Mongod } from '../harness/database.js';
import { load } from '../harness/load.js';
import { judge, printTable } from '../harness/report.js';
import { inRounds } from '../harness/rounds.js';

const ADMIN = 0;
const SMALL = 1000;
/** BENCH_USERS makes a trial run shorter. */
const LARGE = Number(process.env.BENCH_USERS ?? 1_000_000);

const COUNTS = ['byStatus', 'byRole', 'byAuthProvider', 'signupsByDay'];
const STATS = `{ userStats { total ${COUNTS.map((name) => `${name} { key count }`).join(' ')} } }`;

/** Latency of `userStats` on one connection, at two sizes of the database. */
export async function stats(mongod: Mongod): Promise<void> {
  if (!Number.isInteger(LARGE) || LARGE <= SMALL)
    throw new Error(`BENCH_USERS must be a whole number above ${SMALL}.`);
  const small = await Kith.start(mongod, { database: 'kith-small', size: SMALL, active: 1 });
  const large = await Kith.start(mongod, { database: 'kith-large', size: LARGE, active: 1 });

  const figures = await inRounds({
    small: () => measure(small, SMALL),
    large: () => measure(large, LARGE),
  });

  printTable('Milliseconds for userStats by number of users', {
    [SMALL.toLocaleString('en')]: { median: figures.small.medianMs },
    [LARGE.toLocaleString('en')]: { median: figures.large.medianMs },
  });
  judge('Latency of userStats', figures.large.medianMs / figures.small.medianMs, { atMost: 1.3 });
  for (const { server } of [small, large]) await server.stop();
}

function measure(kith: Kith, size: number): ReturnType<typeof load> {
  const call = graphqlCall<{ userStats: { total: number } }>(
    { query: STATS, token: kith.tokenOf(ADMIN) },
    ({ userStats }) => userStats.total === size,
  );
  return load(kith.server.origin, () => call, { connections: 1, seconds: 3 });
}
