import { createHash, randomBytes } from 'node:crypto';
import { SignInWithTicketDocument } from '../generated/operations.js';
import type { TestKith } from './kith.js';
import { Person } from './person.js';

export const APP = 'https://app.example.org';

/** The steps by which an app at APP gets its session. */
export function handOversAt(kith: TestKith) {
  /** As a browser that holds this refresh token in its cookie. */
  async function visit(query: Record<string, string>, refreshToken?: string, headers = {}) {
    const verifier = randomBytes(32).toString('base64url');
    const challenge = createHash('sha256').update(verifier).digest('base64url');
    const search = new URLSearchParams({ return_to: `${APP}/`, challenge, ...query });
    const reply = await fetch(`${kith.url}/hand-over?${search}`, {
      redirect: 'manual',
      headers: { ...(refreshToken && { cookie: `kith_refresh=${refreshToken}` }), ...headers },
    });
    const location = reply.headers.get('location');
    const ticket = location && new URL(location).searchParams.get('kith_ticket');
    const refusal = location ? undefined : (await reply.json()).errors[0].extensions;
    const cookie = /kith_refresh=([^;]+)/.exec(reply.headers.get('set-cookie') ?? '')?.[1];
    return { location, refusal, cookie, proof: { ticket: ticket!, verifier } };
  }
  async function ticketFor(person: Person) {
    const { proof, cookie } = await visit({}, person.refreshToken);
    person.refreshToken = cookie!;
    return proof;
  }
  const redeem = async (proof: { ticket: string; verifier: string }) =>
    new Person(
      kith.url,
      (await kith.client().run(SignInWithTicketDocument, proof)).signInWithTicket,
    );

  return {
    visit,
    ticketFor,
    redeem,
    handOver: async (person: Person) => redeem(await ticketFor(person)),
  };
}

export async function isSignedIn(person: Person) {
  return person.me().then(
    () => true,
    (error) => (error.code === 'UNAUTHENTICATED' ? false : Promise.reject(error)),
  );
}
