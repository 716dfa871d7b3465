import { beforeEach, expect, test, vi } from 'vitest';
import { solveAltcha } from '../../../src/client/index.js';
import { UpdateProfileDocument } from '../../generated/operations.js';
import { EASY_ALTCHA } from '../../support/captcha.js';
import { everyMethodForFile } from '../../support/every-method.js';
import { newEmail, Person } from '../../support/person.js';
import { newPhone } from '../../support/twilio.js';

const { kith, methods, signUps, twilio } = await everyMethodForFile(EASY_ALTCHA);

/** The fields that were refused for a captcha. */
const asked: string[] = [];
const realFetch = fetch;

// Repeats each such request as it was, with an answer, so its code or proof must be unspent.
beforeEach(() => {
  asked.length = 0;
  const spy = vi.spyOn(globalThis, 'fetch').mockImplementation(async (url, init) => {
    const reply = await realFetch(url, init);
    if (url !== `${kith.url}/graphql`) return reply;
    const [error] = (await reply.clone().json()).errors ?? [];
    if (error?.extensions.code !== 'CAPTCHA_REQUIRED') return reply;
    asked.push(error.path[0]);
    const headers = new Headers(init!.headers);
    headers.set('kith-captcha', (await solveAltcha(error.extensions.captcha))!);
    return realFetch(url, { ...init, headers });
  });
  return () => spy.mockRestore();
});

test.each(signUps)('a sign-up by $name takes one captcha', async ({ prove }) => {
  expect(await (await prove())()).toMatchObject({ isNewUser: true });
  expect(asked).toHaveLength(1);
});

const SENDS: Record<string, string[]> = {
  'mailed code': ['requestSignInCode'],
  'SMS code': ['requestSignInCode'],
  'magic link': ['requestMagicLink'],
};

test.each(methods)('a sign-in by $name takes one only to send a message', async (method) => {
  const holder = await method.newHolder();
  asked.length = 0;

  expect(await (await holder.prove())()).toMatchObject({ user: { id: holder.person.id } });
  expect(asked).toEqual(SENDS[method.name] ?? []);
});

test('one answer covers a change of email and phone in one edit', async () => {
  const person = new Person(kith.url, await (await signUps[0].prove())());
  const input = { email: newEmail(), phone: newPhone() };
  asked.length = 0;

  await person.run(UpdateProfileDocument, { input });

  expect(asked).toEqual(['updateProfile']);
  await Promise.all([kith.mail.nextCode(input.email), twilio.sms.nextCode(input.phone)]);
});
