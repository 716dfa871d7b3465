import { fileURLToPath } from 'node:url';
import { decodeJwt } from 'jose';
import { forEachUser, USERS } from '../contestants/contestant.js';
import { Kith, PUBLIC_URL } from '../contestants/kith.js';
import { graphqlCall, type Call } from '../harness/connection.js';
import type { Mongod } from '../harness/database.js';
import { CONNECTIONS, load, type Throughput } from '../harness/load.js';
import { judge, printTable } from '../harness/report.js';
import { inRounds, median } from '../harness/rounds.js';
import { Server } from '../harness/server.js';

const BENCH = fileURLToPath(new URL('..', import.meta.url));
const SECONDS = 5;
const SIGN_OUTS = 50;

/** What live revocation costs an app's own resolver. */
export async function verifier(mongod: Mongod): Promise<void> {
  const kith = await Kith.start(mongod, { database: 'verifier' });
  // A token of the second in which Kith started would be checked with Kith.
  await forEachUser(kith.server, (user) => kith.refresh(user));
  const apiKey = (await kith.command('api-keys', 'create', 'bench')).trim();
  const startApi = (settings: Record<string, string>): Promise<Server> => {
    const ofKith = { KITH_URL: kith.server.origin, KITH_API_KEY: apiKey, ISSUER: PUBLIC_URL };
    const env = { NODE_ENV: 'production', ...ofKith, ...settings };
    return Server.start(['--import', 'tsx', 'contestants/guarded-api.ts'], env, BENCH);
  };
  const jwks = await startApi({ GUARD: 'jwks' });
  const usual = await startApi({ GUARD: 'verifier' });
  const forgetful = await startApi({ GUARD: 'verifier', CAPACITY: '1' });

  const calls = Array.from({ length: USERS }, (_, user): Call => {
    const token = kith.tokenOf(user) ?? '';
    const { sub } = decodeJwt(token);
    const isRight = ({ callerId }: { callerId: string }): boolean => callerId === sub;
    return graphqlCall({ query: '{ callerId }', token }, isRight);
  });
  const measure = (api: Server) => (): Promise<Throughput> =>
    load(api.origin, (number) => calls[number % USERS]!, {
      connections: CONNECTIONS,
      seconds: SECONDS,
    });
  const results = await inRounds({
    'JWKS alone': measure(jwks),
    Verifier: measure(usual),
    'Verifier, every token new to it': measure(forgetful),
  });

  printTable('A guarded resolver', results);
  const { 'JWKS alone': base, ...others } = results;
  for (const [name, { perSecond }] of Object.entries(others))
    judge(`${name}, against JWKS alone`, perSecond / base.perSecond, { atLeast: 0.9 });

  const delays: number[] = [];
  for (let user = 0; user < SIGN_OUTS; user++)
    delays.push(await timeSignOut(kith.server, usual, kith.tokenOf(user)));
  const longestMs = Math.max(...delays);
  printTable('From sending signOut until the API refuses', {
    Verifier: { medianMs: median(delays), longestMs },
  });
  judge('The longest, in ms', longestMs, { atMost: 1000 });
  await Promise.all([jwks, usual, forgetful].map((api) => api.stop()));
  await kith.server.stop();
}

async function timeSignOut(kith: Server, api: Server, token: string | undefined): Promise<number> {
  const isAccepted = async ({ origin }: Server, query: string): Promise<boolean> => {
    const headers = { 'content-type': 'application/json', authorization: `Bearer ${token}` };
    const body = JSON.stringify({ query });
    const reply = await fetch(`${origin}/graphql`, { method: 'POST', headers, body });
    return !((await reply.json()) as { errors?: unknown }).errors;
  };
  if (!(await isAccepted(api, '{ callerId }'))) throw new Error('The API refused a good token.');
  const start = performance.now();
  if (!(await isAccepted(kith, 'mutation { signOut }'))) throw new Error('A sign-out failed.');
  while (await isAccepted(api, '{ callerId }'));
  return performance.now() - start;
}
