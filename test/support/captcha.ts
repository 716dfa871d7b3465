import { randomUUID } from 'node:crypto';
import { solveAltcha, type Captcha } from '../../src/client/index.js';
import { RequestMagicLinkDocument } from '../generated/operations.js';
import { Client } from './client.js';
import type { TestKith } from './kith.js';
import { newEmail, signUp } from './person.js';

export const EASY_ALTCHA = { CAPTCHA: 'altcha', ALTCHA_DIFFICULTY: '3' };

export const ASKED = { code: 'CAPTCHA_REQUIRED' };

/** What Kith gives with a refusal. */
export async function newCaptcha({ url }: { url: string }) {
  const refusal = await new Client(url)
    .run(RequestMagicLinkDocument, { email: newEmail() })
    .catch((error: unknown) => error);
  return (refusal as { captcha: Captcha }).captcha;
}

export async function newAnswer(kith: { url: string }) {
  return (await solveAltcha(await newCaptcha(kith)))!;
}

export function withAnswer({ url, token, headers }: Client, answer: string) {
  return new Client(url, token, { ...headers, 'kith-captcha': answer });
}

/** The same client, with a new answer. */
export async function solving(client: Client) {
  return withAnswer(client, await newAnswer(client));
}

/** A client on a network of its own, for a Kith with TRUST_PROXY. */
export function stranger({ url }: { url: string }, token?: string) {
  const [, first, second] = randomUUID().split('-');
  return new Client(url, token, { 'x-forwarded-for': `2001:db8:${first}:${second}::1` });
}

/** Gives a function that signs people up through a second instance, which asks for no captcha. */
export async function signUpBeside(kith: TestKith) {
  const { url } = await kith.addInstance({ CAPTCHA: 'off', RATE_LIMIT: 'off' });
  return (input: Parameters<typeof signUp>[2] = { password: null }) =>
    kith.mail.hurry(() => signUp(url, kith.mail, input));
}
