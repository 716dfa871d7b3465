import { afterEach, expect, test } from 'vitest';
import { RegisterDocument, RequestMagicLinkDocument } from '../../generated/operations.js';
import { ASKED, newCaptcha, signUpBeside, withAnswer } from '../../support/captcha.js';
import { Client, outcomesOf, times } from '../../support/client.js';
import { kithForFile } from '../../support/kith.js';
import { newEmail } from '../../support/person.js';
import type { Answer } from '../../support/stand-in.js';
import { turnstileForFile } from '../../support/turnstile.js';

const { state, issue, settings } = await turnstileForFile();
const kith = await kithForFile({ ...settings, ALLOWED_ORIGINS: 'https://app.example.test:8443' });
const signUp = await signUpBeside(kith);
afterEach(() => void (state.fault = undefined));

const register = (token: string, url = kith.url) =>
  withAnswer(new Client(url), token).run(RegisterDocument, { input: { email: newEmail() } });

test('a refusal says how to render the widget', async () => {
  expect(await newCaptcha(kith)).toEqual({
    provider: 'turnstile',
    siteKey: settings.TURNSTILE_SITE_KEY,
    action: 'kith',
    scriptUrl: `${settings.TURNSTILE_URL}/turnstile/v0/api.js?render=explicit`,
  });
});

test.each(['localhost', 'app.example.test'])('a token from %s works once', async (hostname) => {
  const token = issue({ hostname });

  await register(token);

  expect(state.calls.at(-1)).toMatchObject({ response: token, remoteip: '127.0.0.1' });
  await expect(register(token)).rejects.toMatchObject(ASKED);
});

test('a token works once even if Cloudflare takes it again', async () => {
  state.fault = { status: 200, body: { success: true, hostname: 'localhost', action: 'kith' } };
  const token = issue();

  const outcomes = await outcomesOf(times(5, () => register(token)));

  expect(outcomes).toEqual([...times(4, () => ASKED.code), 'OK']);
});

test.each([
  ['another host', () => issue({ hostname: 'example.test' })],
  ['another action', () => issue({ action: 'newsletter' })],
  ['nowhere', () => 'made up'],
])('a token of %s is refused', async (_name, token) => {
  await expect(register(token())).rejects.toMatchObject(ASKED);
});

test.each<[string, Answer]>([
  ['a page of a proxy', { status: 502, body: '<h1>Bad gateway</h1>' }],
  ['its own error', { status: 200, body: { success: false, 'error-codes': ['internal-error'] } }],
  ['an odd verdict', { status: 200, body: { success: 'true' } }],
  ['nothing', 'hang'],
])('if Cloudflare answers %s, nobody passes and no link is mailed', async (_name, fault) => {
  const { email } = await signUp();
  state.fault = fault;

  const request = withAnswer(kith.client(), issue()).run(RequestMagicLinkDocument, { email });

  await expect(request).rejects.toMatchObject({ code: 'UNAVAILABLE' });
  await kith.outboxDrained();
  expect(kith.mail.to(email).filter(({ text }) => text.includes('type=magic'))).toEqual([]);
});

test('a wrong secret is an outage that the log explains, without the secret', async () => {
  const { url } = await kith.addInstance({ TURNSTILE_SECRET_KEY: 'mistyped-key' });

  await expect(register(issue(), url)).rejects.toMatchObject({ code: 'UNAVAILABLE' });

  expect(kith.logs.join()).toContain('invalid-input-secret');
  expect(kith.logs.join()).not.toContain('mistyped-key');
});

test("the pages' policy admits the widget only while it is on", async () => {
  const policyAt = async ({ url }: { url: string }) =>
    (await fetch(`${url}/account`)).headers.get('content-security-policy');
  const origin = settings.TURNSTILE_URL;

  expect(await policyAt(kith)).toContain(`script-src 'self' ${origin}; frame-src ${origin};`);
  expect(await policyAt(await kith.addInstance({ CAPTCHA: 'altcha' }))).not.toContain(origin);
});

test.each([
  ['TURNSTILE_SECRET_KEY', ''],
  ['TURNSTILE_SITE_KEY', ''],
  ['TURNSTILE_URL', 'http://challenges.example.test'],
  ['CAPTCHA', 'on'],
])('Kith does not start with %s=%s', async (name, value) => {
  await expect(kith.addInstance({ [name]: value })).rejects.toThrow(name);
});
