import { randomBytes } from 'node:crypto';
import { expect, test } from 'vitest';
import { ChangePasswordDocument, RegisterDocument } from '../generated/operations.js';
import { browserForFile } from '../support/browser.js';
import { kithForFile } from '../support/kith.js';
import { expectAccessible, signedInPage, snapshots } from '../support/pages.js';
import { PASSWORD } from '../support/person.js';
import { admin, staff } from '../support/staff.js';
import { standIn, type Answer } from '../support/stand-in.js';

let answer: Answer = { status: 204, body: '' };
const kith = await kithForFile({
  WEBHOOK_URL: await standIn(() => answer),
  WEBHOOK_SECRET: `whsec_${randomBytes(32).toString('base64')}`,
});
const browser = await browserForFile();

test('staff find a failed mail, read why, and send it again', async () => {
  const [root, reader] = [await admin(kith), await staff(kith, ['view_users'])];
  await kith.outboxDrained();
  answer = { status: 503, body: '', headers: { 'retry-after': '3600' } };
  const ada = await kith.signUp({ email: 'ada.lovelace@example.com', password: null });
  kith.mail.refusals.set(ada.email, 550).set('grace@exmaple.example', 550);
  await ada.run(ChangePasswordDocument, { newPassword: PASSWORD });
  await kith.client().run(RegisterDocument, { input: { email: 'grace@exmaple.example' } });
  await expect.poll(() => kith.db.collection('failedmessages').countDocuments()).toBe(2);
  kith.mail.refusals.clear();

  const readOnly = await signedInPage(await browser.newPage(), kith, reader, '/admin/messages');
  await readOnly.getByText(ada.email).waitFor();
  expect(await readOnly.getByRole('button', { name: 'Send again' }).count()).toBe(0);

  const page = await signedInPage(await browser.newPage(), kith, root, '/admin');
  await snapshots(page, 'admin-overview');
  await page.getByRole('navigation').getByRole('link', { name: 'Messages' }).click();
  const rows = page.getByRole('main').getByRole('listitem');
  await page.getByText('WEBHOOK_URL answered 503').waitFor();
  expect(await rows.allTextContents()).toEqual([
    expect.stringMatching(/^Failed.*sign-up-code.*The user needs a new one\.$/),
    expect.stringMatching(/^Failedada.*password-changed.*RCPT TO 550.*1 attempt.*Send again$/),
    expect.stringMatching(/^QueuedWebhookaccount\.created.*Next attempt/),
  ]);
  await expectAccessible(page);
  await snapshots(page, 'admin-messages');

  await page.getByLabel('State').selectOption('Failed');
  await page.getByLabel('User id').fill(ada.id);
  await page.keyboard.press('Enter');
  await page.waitForURL(`**/admin/messages?state=FAILED&user=${ada.id}`);
  await page.reload();
  await expect.poll(() => rows.count()).toBe(1);
  await page.getByRole('button', { name: 'Send again' }).click();

  await page.getByText('The message is queued again.').waitFor();
  await page.getByText('No messages match.').waitFor();
  await kith.mail.next(ada.email, /password/i);
  await snapshots(page, 'admin-messages-resent');
});
