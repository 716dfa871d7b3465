export const TICKET_PARAMETER = 'kith_ticket';

export type EntryPage = 'sign-in' | 'sign-up';

interface Trip {
  page: EntryPage;
  returnTo: string;
  verifier: string;
  referralCode?: string;
}

export function newVerifier(): string {
  return base64url(crypto.getRandomValues(new Uint8Array(32)));
}

export async function challengeOf(verifier: string): Promise<string> {
  const hash = await crypto.subtle.digest('SHA-256', new TextEncoder().encode(verifier));
  return base64url(new Uint8Array(hash));
}

/** Kith has the user sign in if need be, and sends them back with a ticket for the verifier's holder. */
export async function handOverUrl(kithUrl: string, trip: Trip): Promise<string> {
  const { page, returnTo, verifier, referralCode } = trip;
  const challenge = await challengeOf(verifier);
  const query = new URLSearchParams({ return_to: returnTo, challenge, page });
  if (referralCode) query.set('ref', referralCode);
  return `${kithUrl}/hand-over?${query.toString()}`;
}

function base64url(bytes: Uint8Array): string {
  const base64 = btoa(String.fromCharCode(...bytes));
  return base64.replace(/\+/g, '-').replace(/\//g, '_').replace(/=/g, '');
}
