import { expect, test } from 'vitest';
import {
  CreateApiKeyDocument,
  ResetMfaDocument,
  SetNewDeviceNoticesDocument,
  UpdateProfileDocument,
} from '../../generated/operations.js';
import { Client } from '../../support/client.js';
import { BEHIND_A_PROXY, CHROME_ON_WINDOWS, from, signInFrom } from '../../support/devices.js';
import { emailChangesAt } from '../../support/email-change.js';
import { kithForFile } from '../../support/kith.js';
import { newEmail, type Person } from '../../support/person.js';
import { admin } from '../../support/staff.js';

const kith = await kithForFile(BEHIND_A_PROXY);
const IN_LYON = from(CHROME_ON_WINDOWS, 'Lyon, FR');

const signUpFrom = (headers = IN_LYON) => signInFrom(kith, newEmail(), headers);

async function noticeCausedBy(person: Person, client: Client = person) {
  await client.run(SetNewDeviceNoticesDocument, { enabled: false });
  return kith.mail.next(person.email, /^When: /m);
}

test("a notice says when, in the user's zone, from where, and where to act", async () => {
  const ada = await signUpFrom();
  await ada.run(UpdateProfileDocument, { input: { profile: { timezone: 'Asia/Tokyo' } } });

  const { text, html } = await noticeCausedBy(ada);

  expect(text).toMatch(/^When: \w+ \d+, \d{4} at \d+:\d\d\s[AP]M Japan Standard Time$/m);
  expect(text).toContain('Device: Chrome on Windows\nPlace: Lyon, FR\nIP address: 203.0.113.7\n');
  expect(text).toContain(`\n\n${kith.url}/account/security`);
  expect(html).toContain(`href="${kith.url}/account/security"`);
});

test("a stranger's headers put no word of his in a mail", async () => {
  const ada = await signUpFrom({
    ...from('Unlock it at evil.example/1.0 (now)', 'Visit evil.example'),
    'x-forwarded-for': 'evil.example',
  });

  const { text, html } = await noticeCausedBy(ada);

  expect(text).toContain('Coordinated Universal Time\nDevice: Unknown device\n\n');
  expect(text + html).not.toContain('evil');
});

test('a change by staff says so, and hides their device', async () => {
  const [boss, ada] = [await admin(kith), await signUpFrom()];
  await kith.db
    .collection('users')
    .updateOne({ email: ada.email }, { $set: { twoFactorEnabled: true } });

  await new Client(kith.url, boss.token, IN_LYON).run(ResetMfaDocument, { userId: ada.id });

  const { text, html } = await kith.mail.next(ada.email, /authenticator/);
  expect(text).toContain('Done by: Kith staff\n\nIf you did not ask for this, contact Kith');
  expect(text + html).not.toMatch(/Chrome|Lyon|203\.0/);
});

test("a key's name stays text, and a key that makes a key shows no device", async () => {
  const boss = await admin(kith);
  const permissions = ['manage_system'];
  const make = (token: string | undefined, name: string) =>
    new Client(kith.url, token, IN_LYON).run(CreateApiKeyDocument, { name, permissions });

  const { createApiKey } = await make(boss.token, '<b>{{securityLink}}');
  await make(createApiKey.secret, 'Second');

  const first = await kith.mail.next(boss.email, /"<b>\{\{securityLink\}\}"/);
  expect(first.html).not.toContain('<b>');
  expect(first.html).toContain('>Review API keys</a>');
  expect(first.text).toMatch(/Chrome on Windows[^]*\/admin\/keys/);
  const second = await kith.mail.next(boss.email, /"Second"/);
  expect(second.text).toContain('Done by: An API key\n\n');
  expect(second.text).not.toContain('Chrome');
});

test('the owner learns where a thief was, and the thief not where the owner is', async () => {
  const { changeEmail, linkTo, revert } = emailChangesAt(kith);
  const thief = await signUpFrom();
  const thiefsEmail = await changeEmail(thief);

  await revert(await linkTo(thief.email));

  expect(
    kith.mail.to(thief.email).find(({ text }) => text.includes('type=revert'))?.text,
  ).toContain('Place: Lyon, FR');
  expect((await kith.mail.next(thiefsEmail, /undid/)).text).toMatch(/\n\nWhen: .*\n\n/);
});

test('with PAGES=off a notice links to SECURITY_URL, or to nothing', async () => {
  const SECURITY_URL = 'https://app.example.org/settings#security';
  const noticeWith = async (settings: Record<string, string>) => {
    const ada = await signUpFrom();
    return noticeCausedBy(ada, ada.at(await kith.addInstance({ PAGES: 'off', ...settings })));
  };

  expect((await noticeWith({ SECURITY_URL })).html).toContain(`href="${SECURITY_URL}"`);
  const { text, html } = await noticeWith({});
  expect(text + html).not.toMatch(/href|http/);
});
