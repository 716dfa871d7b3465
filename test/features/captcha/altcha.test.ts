import { createClient } from 'graphql-ws';
import { mongo } from 'mongoose';
import { describe, expect, onTestFinished, test } from 'vitest';
import { MINUTE } from '../../../src/platform/time.js';
import { startTestKith } from '../../../src/testing/index.js';
import {
  RegisterDocument,
  RequestMagicLinkDocument,
  RequestPasswordResetDocument,
  RequestSignInCodeDocument,
  ResendContactCodeDocument,
  ResendVerificationDocument,
  UpdateProfileDocument,
} from '../../generated/operations.js';
import {
  ASKED,
  EASY_ALTCHA,
  newAnswer,
  signUpBeside,
  solving,
  stranger,
  withAnswer,
} from '../../support/captcha.js';
import { Client, outcomesOf, times } from '../../support/client.js';
import { post } from '../../support/http.js';
import { kithForFile, newDatabaseUri } from '../../support/kith.js';
import { newEmail } from '../../support/person.js';

const APP = 'https://app.example.test';
const kith = await kithForFile({
  ...EASY_ALTCHA,
  RATE_LIMIT: 'on',
  TRUST_PROXY: 'on',
  ALLOWED_ORIGINS: APP,
});
const signUp = await signUpBeside(kith);
const concealing = await kith.addInstance({ CONCEAL_ACCOUNTS: 'on' });

const register = (client: Client, email = newEmail()) =>
  client.run(RegisterDocument, { input: { email } });
const answering = (answer: string, at: { url: string } = kith) => withAnswer(stranger(at), answer);

describe('a message', () => {
  const SENDS: Record<string, (client: Client, email: string) => Promise<unknown>> = {
    register,
    resendVerification: (client, email) => client.run(ResendVerificationDocument, { email }),
    requestSignInCode: (client, identifier) =>
      client.run(RequestSignInCodeDocument, { identifier }),
    requestMagicLink: (client, email) => client.run(RequestMagicLinkDocument, { email }),
    requestPasswordReset: (client, identifier) =>
      client.run(RequestPasswordResetDocument, { identifier }),
  };

  test.each(Object.entries(SENDS))(
    'of %s needs an answer for any address, and a refusal sends and counts nothing',
    async (_name, send) => {
      const { email } = await signUp();
      await kith.outboxDrained();
      const mails = kith.mail.received.length;

      const attempts = [...times(6, () => email), newEmail()];
      const outcomes = await outcomesOf(attempts.map((to) => send(stranger(concealing), to)));

      expect(outcomes).toEqual(times(7, () => ASKED.code));
      await kith.outboxDrained();
      expect(kith.mail.received).toHaveLength(mails);
      await send(await solving(stranger(concealing)), email);
    },
  );

  test('that is refused leaves the code before it working', async () => {
    const email = newEmail();
    await register(await solving(stranger(kith)), email);
    const stored = () => kith.db.collection('verifications').findOne({ address: email });
    const before = await stored();

    await expect(SENDS.resendVerification(stranger(kith), email)).rejects.toMatchObject(ASKED);

    expect(before).not.toBeNull();
    expect(await stored()).toEqual(before);
  });

  test("to an address of a user's choosing needs one too, and another edit does not", async () => {
    const user = stranger(kith, (await signUp()).token);
    const input = { email: newEmail() };

    await user.run(UpdateProfileDocument, { input: { firstName: 'Ada' } });
    await expect(user.run(UpdateProfileDocument, { input })).rejects.toMatchObject(ASKED);
    await (await solving(user)).run(UpdateProfileDocument, { input });
    await kith.mail.nextCode(input.email);
    const resend = user.run(ResendContactCodeDocument, { channel: 'EMAIL' });
    await expect(resend).rejects.toMatchObject(ASKED);
  });
});

describe('an answer', () => {
  test('works once, in a race over two instances', async () => {
    const answer = await newAnswer(kith);

    const outcomes = await outcomesOf(
      times(12, (index) => register(answering(answer, index % 2 ? kith : concealing))),
    );

    expect(outcomes).toEqual([...times(11, () => ASKED.code), 'OK']);
  });

  test('is spent however it is spelled, and with RATE_LIMIT off', async () => {
    const unlimited = await kith.addInstance({ RATE_LIMIT: 'off' });
    const answer = await newAnswer(kith);
    await register(answering(answer, unlimited));
    const { challenge, solution } = JSON.parse(atob(answer));
    const respelled = btoa(JSON.stringify({ solution: { ...solution, counter: 77 }, challenge }));

    await expect(register(answering(respelled, unlimited))).rejects.toMatchObject(ASKED);
  });

  test('buys one of several aliases, also once the query is known', async () => {
    const query = `mutation ($first: String!, $second: String!) {
      a: requestSignInCode(identifier: $first) { to }
      b: requestSignInCode(identifier: $second) { to }
    }`;
    for (let round = 0; round < 2; round++) {
      const variables = { first: newEmail(), second: newEmail() };
      const { headers } = await solving(stranger(kith));

      const { errors } = await post(kith.url, { query, variables }, headers);

      expect(errors).toMatchObject([{ path: ['b'], extensions: ASKED }]);
      await kith.outboxDrained();
      expect(Object.values(variables).map((to) => kith.mail.to(to).length)).toEqual([1, 0]);
    }
  });

  test('has no way round by a batch or a socket', async () => {
    const [user, email] = [await signUp(), newEmail()];
    const query = `mutation { requestSignInCode(identifier: "${email}") { to } }`;

    expect((await post(kith.url, [{ query }, { query }])).status).toBe(400);
    const socket = createClient({
      url: `${kith.url.replace('http', 'ws')}/graphql`,
      connectionParams: { authorization: `Bearer ${user.token}` },
    });
    await expect(socket.iterate({ query }).next()).rejects.toMatchObject([
      { extensions: { code: 'BAD_USER_INPUT' } },
    ]);

    await kith.outboxDrained();
    expect(kith.mail.to(email)).toEqual([]);
  });

  test('that is wrong, altered or malformed is refused, with a new challenge', async () => {
    const answer = await newAnswer(kith);
    const { challenge, solution } = JSON.parse(atob(answer));
    const altered = (change: object) => ({
      challenge: { ...challenge, parameters: { ...challenge.parameters, ...change } },
      solution,
    });
    const wrong = [
      { challenge, solution: { ...solution, derivedKey: challenge.parameters.keyPrefix } },
      { challenge, solution: { ...solution, derivedKey: 'xyz' } },
      { challenge: { ...challenge, signature: '' }, solution },
      { challenge },
      altered({ nonce: '00'.repeat(16) }),
      altered({ expiresAt: challenge.parameters.expiresAt + 1 }),
      altered({ keySignature: undefined, cost: 1e9 }),
      null,
    ].map((payload) => btoa(JSON.stringify(payload)));

    for (const text of [...wrong, 'not base64!']) {
      await expect(register(answering(text))).rejects.toMatchObject({
        ...ASKED,
        captcha: { provider: 'altcha' },
      });
    }
    await register(answering(answer));
  });

  test('is not spent on bad input', async () => {
    const client = await solving(stranger(kith));

    await expect(register(client, 'ada@')).rejects.toMatchObject({ code: 'BAD_USER_INPUT' });
    await register(client);
  });

  test('may be sent from an allowed origin', async () => {
    const { headers } = await fetch(`${kith.url}/graphql`, {
      method: 'OPTIONS',
      headers: {
        origin: APP,
        'access-control-request-method': 'POST',
        'access-control-request-headers': 'content-type,kith-captcha',
      },
    });
    expect(headers.get('access-control-allow-headers')).toContain('kith-captcha');
  });

  test('lasts ten minutes, and stays spent for as long', async () => {
    const [used, unused] = [await newAnswer(kith), await newAnswer(kith)];
    await register(answering(used));

    kith.clock.advance(9 * MINUTE);
    await expect(register(answering(used))).rejects.toMatchObject(ASKED);
    kith.clock.advance(MINUTE);
    await expect(register(answering(unused))).rejects.toMatchObject(ASKED);
  });
});

test('staff are not asked, until they are blocked', async () => {
  const { id, token } = await signUp();
  const set = ($set: object) =>
    kith.db.collection('users').updateOne({ _id: new mongo.ObjectId(id) }, { $set });

  await set({ directPermissions: ['view_users'] });
  await register(stranger(kith, token));

  await set({ restrictions: [{ kind: 'BLOCK', reason: 'Spam', createdAt: kith.clock.now() }] });
  await expect(register(stranger(kith, token))).rejects.toMatchObject(ASKED);
});

test("a test Kith makes users unasked, and its API key's calls need no answer", async () => {
  const own = await startTestKith({ mongodbUri: newDatabaseUri(), settings: EASY_ALTCHA });
  onTestFinished(own.stop);

  const { accessToken } = await own.createUser();
  await register(new Client(own.url, own.apiKey));

  for (const token of [accessToken, `${own.apiKey}x`])
    await expect(register(new Client(own.url, token))).rejects.toMatchObject(ASKED);
  const foreign = await newAnswer(own);
  await expect(register(answering(foreign))).rejects.toMatchObject(ASKED);
});

test('the settings say which captcha is on', async () => {
  const captchaAt = async ({ url }: { url: string }) =>
    (await post(url, { query: '{ settings { captcha } }' })).data.settings.captcha;

  expect(await captchaAt(kith)).toBe('altcha');
  expect(await captchaAt(await kith.addInstance({ CAPTCHA: '' }))).toBe('off');
});

test('Kith does not start with pages that could not solve it', async () => {
  await expect(kith.addInstance({ PUBLIC_URL: 'http://id.example.test' })).rejects.toThrow(
    /HTTPS.*PUBLIC_URL/,
  );
});
