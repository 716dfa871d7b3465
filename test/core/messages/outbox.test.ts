import { expect, test } from 'vitest';
import { MINUTE } from '../../../src/platform/time.js';
import { RegisterDocument } from '../../generated/operations.js';
import { Client, times } from '../../support/client.js';
import { codeIn } from '../../support/inbox.js';
import { configFile, kithForFile } from '../../support/kith.js';
import { newEmail } from '../../support/person.js';

const kith = await kithForFile();
const outbox = kith.db.collection('outbox');

async function register(email = newEmail(), language = 'en', url = kith.url) {
  await new Client(url).run(RegisterDocument, { input: { email, language } });
  return email;
}

test('a mail has text and HTML, with the code in its subject', async () => {
  const mail = await kith.mail.next(await register());
  const code = codeIn(mail);
  expect(mail).toMatchObject({
    subject: `${code} is your Kith sign-up code`,
    from: '"Kith" <kith@example.com>',
  });
  expect(mail.html).toContain(`>${code}<`);
});

test('with SMTP down no request fails, the code waits encrypted, and a restarted Kith delivers it', async () => {
  await kith.mail.close();
  const email = await register();
  await expect.poll(() => outbox.countDocuments({ attempts: { $gte: 2 } })).toBe(1);
  const stored = await kith.dump();

  await kith.stopInstances();
  await kith.mail.listen();
  await kith.restart();

  const code = await kith.mail.nextCode(email);
  expect(stored + kith.logs.join()).not.toMatch(new RegExp(`\\b${code}\\b`));
});

test('an attempt that a crash cut short is taken over', async () => {
  await kith.mail.close();
  const email = await register();
  await kith.stopInstances();
  await outbox.updateMany({}, { $set: { dueAt: new Date(kith.clock.now().getTime() + MINUTE) } });

  await kith.mail.listen();
  await kith.restart();
  kith.clock.advance(MINUTE);

  expect((await kith.mail.next(email)).to).toBe(email);
});

test('a passing refusal is tried again, and a permanent one is not', async () => {
  const [greylisted, unknown] = [newEmail(), newEmail()];
  kith.mail.refusals.set(greylisted, 451).set(unknown, 550);
  await Promise.all([register(greylisted), register(unknown)]);
  await expect.poll(() => kith.mail.refused).toEqual(expect.arrayContaining([greylisted, unknown]));

  kith.mail.refusals.clear();
  await kith.outboxDrained();

  expect([kith.mail.to(greylisted).length, kith.mail.to(unknown).length]).toEqual([1, 0]);
  expect(kith.logs.join()).not.toContain(unknown);
});

test('a replaced code that waits for a retry is dropped', async () => {
  const email = newEmail();
  kith.mail.refusals.set(email, 451);
  await register(email);
  await expect.poll(() => kith.mail.refused).toContain(email);
  await register(email);

  kith.mail.refusals.clear();
  await kith.outboxDrained();

  expect(kith.mail.to(email)).toHaveLength(1);
});

test('two instances deliver each mail once', async () => {
  const second = await kith.addInstance();
  const emails = await Promise.all(
    times(20, (index) => register(newEmail(), 'en', index % 2 ? kith.url : second.url)),
  );
  await kith.outboxDrained();
  expect(emails.map((email) => kith.mail.to(email).length)).toEqual(times(20, () => 1));
});

test('templates can be overridden and languages added, and values stay text', async () => {
  const de = { subject: '{{code}} für {{app}}', text: 'Dein Code für {{app}}:\n\n{{code}}' };
  const KITH_CONFIG = configFile({ templates: { 'sign-up-code': { de } } });
  const { url } = await kith.addInstance({ KITH_CONFIG, APP_NAME: '<b>{{code}}</b>' });

  const german = await kith.mail.next(await register(newEmail(), 'de-CH', url));
  const italian = await kith.mail.next(await register(newEmail(), 'it', url));

  expect(german.subject).toBe(`${codeIn(german)} für <b>{{code}}</b>`);
  expect(german.html).not.toContain('<b>');
  expect(italian.subject).toContain('is your');
});

test.each([
  ['no-such-mail', { subject: 'x' }, /Use one of: .*sign-up-code/],
  ['sign-up-code', { text: '{{cod}}' }, /uses \{\{cod\}\}/],
])('a faulty override of %s stops the start', async (name, en, message) => {
  await expect(
    kith.addInstance({ KITH_CONFIG: configFile({ templates: { [name]: { en } } }) }),
  ).rejects.toThrow(message);
});

test('a code that has expired is no longer delivered', async () => {
  await kith.mail.close();
  const late = await register();
  await kith.stopInstances();
  kith.clock.advance(15 * MINUTE);
  await kith.mail.listen();
  await kith.restart();

  await kith.mail.next(await register());

  expect(kith.mail.to(late)).toEqual([]);
});
