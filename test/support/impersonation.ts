import { decodeJwt } from 'jose';
import { ImpersonateDocument } from '../generated/operations.js';
import { Client } from './client.js';
import type { TestKith } from './kith.js';

/** Without a password, which takes long to hash. */
export async function personWith(kith: TestKith, $set: object = {}) {
  const person = await kith.signUp({ password: null });
  await kith.db.collection('users').updateOne({ email: person.email }, { $set });
  return person;
}

/** A client that acts as the user. */
export async function impersonate(staff: Client, { id }: { id: string }, reason = 'Ticket 4711') {
  const { tokens } = (await staff.run(ImpersonateDocument, { userId: id, reason })).impersonate;
  const claims = decodeJwt<{ sid: string }>(tokens.accessToken);
  return Object.assign(new Client(staff.url, tokens.accessToken), { tokens, claims });
}
