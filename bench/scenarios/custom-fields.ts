import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { USERS } from '../contestants/contestant.js';
import { Kith, ME_FIELDS } from '../contestants/kith.js';
import { graphqlCall, type Call } from '../harness/connection.js';
import type { Mongod } from '../harness/database.js';
import { CONNECTIONS, load, type Throughput } from '../harness/load.js';
import { judge, printTable } from '../harness/report.js';
import { inRounds } from '../harness/rounds.js';

const SECONDS = 5;
const NAMES = Array.from({ length: 10 }, (_, number) => `field${number}`);
const VALUE = 'x'.repeat(200);

/** What custom fields cost `me`, where it asks for them and where it does not. */
export async function customFields(mongod: Mongod): Promise<void> {
  const KITH_CONFIG = join(mongod.folder, 'custom-fields.json');
  await writeFile(KITH_CONFIG, JSON.stringify({ userFields: forEachField({ type: 'string' }) }));
  const plain = await Kith.start(mongod, { database: 'plain' });
  const custom = await Kith.start(mongod, { database: 'custom', settings: { KITH_CONFIG } });
  const users = mongod.client.db('custom').collection('users');
  await users.updateMany({}, { $set: { custom: forEachField(VALUE) } });

  const withFields = (user: number): Call =>
    graphqlCall<{ me: { custom: Record<string, string> } }>(
      { query: `{ me { ${ME_FIELDS} custom { field0 field1 } } }`, token: custom.tokenOf(user) },
      ({ me }) => me.custom.field1 === VALUE,
    );
  const results = await inRounds({
    'None declared': measure(plain, (user) => plain.whoAmI(user)),
    'Declared, not asked for': measure(custom, (user) => custom.whoAmI(user)),
    'Asked for': measure(custom, withFields),
  });

  printTable(`Who am I, with ${NAMES.length} custom fields`, results);
  const ratio = results['Declared, not asked for'].perSecond / results['None declared'].perSecond;
  judge('Not asked for, against none declared', ratio, { atLeast: 0.95 });
  await Promise.all([plain, custom].map(({ server }) => server.stop()));
}

function forEachField(value: unknown): object {
  return Object.fromEntries(NAMES.map((name) => [name, value]));
}

function measure({ server }: Kith, callOf: (user: number) => Call): () => Promise<Throughput> {
  const calls = Array.from({ length: USERS }, (_, user) => callOf(user));
  const limit = { connections: CONNECTIONS, seconds: SECONDS };
  return () => load(server.origin, (number) => calls[number % USERS]!, limit);
}
