import { RequestSignInCodeDocument, SignInWithCodeDocument } from '../generated/operations.js';
import type { TestKith } from './kith.js';
import { Person } from './person.js';

const CHROME = 'AppleWebKit/537.36 (KHTML, like Gecko) Chrome/140.0.0.0 Safari/537.36';

export const FIREFOX_ON_LINUX =
  'Mozilla/5.0 (X11; Linux x86_64; rv:130.0) Gecko/20100101 Firefox/130.0';
export const CHROME_ON_WINDOWS = `Mozilla/5.0 (Windows NT 10.0; Win64; x64) ${CHROME}`;

/** For a Kith whose `from` may name a place. */
export const BEHIND_A_PROXY = { TRUST_PROXY: '1', LOCATION_HEADER: 'x-place' };

/** The headers of a request from this device. */
export function from(userAgent: string, place?: string): Record<string, string> {
  return {
    'user-agent': userAgent,
    'x-forwarded-for': '203.0.113.7',
    ...(place && { 'x-place': encodeURIComponent(place) }),
  };
}

/** Signs in by a mailed code. The person's later requests have the same headers. */
export function signInFrom(kith: TestKith, identifier: string, headers: Record<string, string>) {
  return kith.mail.hurry(async () => {
    const client = kith.client(headers);
    await client.run(RequestSignInCodeDocument, { identifier });
    const code = await kith.mail.nextCode(identifier);
    const { signInWithCode } = await client.run(SignInWithCodeDocument, { identifier, code });
    const person = new Person(kith.url, signInWithCode);
    Object.assign(person.headers, headers);
    return person;
  });
}
