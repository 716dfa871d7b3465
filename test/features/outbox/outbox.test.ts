import { randomBytes } from 'node:crypto';
import { text } from 'node:stream/consumers';
import { mongo } from 'mongoose';
import { Webhook } from 'standardwebhooks';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { MOST_KEPT } from '../../../src/core/messages/sweeper.js';
import { DAY, HOUR, MINUTE } from '../../../src/platform/time.js';
import {
  AuditLogDocument,
  CancelRevertLinksDocument,
  ChangePasswordDocument,
  ExportMyDataDocument,
  OutboxMessagesDocument,
  PurgeUserDocument,
  RegisterDocument,
  RequestSignInCodeDocument,
  ResendMessageDocument,
  RestrictUserDocument,
  type OutboxFilter,
  type OutboxMessageFieldsFragment as Shown,
} from '../../generated/operations.js';
import { runKith } from '../../support/cli.js';
import { Client, outcomesOf, times } from '../../support/client.js';
import { emailChangesAt } from '../../support/email-change.js';
import { freePort } from '../../support/free-port.js';
import { kithForFile, SECRET } from '../../support/kith.js';
import { serveForFile } from '../../support/loopback.js';
import { newEmail, PASSWORD, type Person } from '../../support/person.js';
import { apiKey } from '../../support/staff.js';
import { newPhone, twilioForFile } from '../../support/twilio.js';

const WEBHOOK_SECRET = `whsec_${randomBytes(32).toString('base64')}`;
const URL_TOKEN = 'token-in-the-url';
const TAKEN = { status: 204, body: '' };
const GONE = { status: 410, body: 'Words of the receiver' };
const LATER = { status: 503, body: '', headers: { 'retry-after': '3600' } };

interface Answer {
  status: number;
  body: string;
  headers?: Record<string, string>;
}

/** What the receiver answers to the events of a user. */
const answers = new Map<string, Answer | Promise<Answer>>();
const posts: { userId: string; body: string; headers: Record<string, string> }[] = [];
const receiver = await serveForFile(async (request, reply) => {
  const body = await text(request);
  const { userId } = JSON.parse(body).data;
  posts.push({ userId, body, headers: request.headers as Record<string, string> });
  const answer: Answer = await (answers.get(userId) ?? TAKEN);
  reply.writeHead(answer.status, answer.headers).end(answer.body);
});

const twilio = await twilioForFile();
const METRICS_PORT = String(await freePort());
const kith = await kithForFile({
  WEBHOOK_URL: `${receiver}/hook?token=${URL_TOKEN}`,
  WEBHOOK_SECRET,
  ...twilio.settings,
});
const [queue, failed] = [kith.db.collection('outbox'), kith.db.collection('failedmessages')];
const { changeEmail, linkTo, revert } = emailChangesAt(kith);
const support = await apiKey(kith, ['manage_users', 'view_reports']);

const idOf = ({ id }: { id: string }) => ({ _id: new mongo.ObjectId(id) });
const resend = ({ id }: { id: string }, by: Client = support) =>
  by.run(ResendMessageDocument, { id });
const refusal = (words: RegExp) => ({
  code: 'BAD_USER_INPUT',
  field: 'id',
  message: expect.stringMatching(words),
});

async function list(filter: OutboxFilter = {}) {
  return (await support.run(OutboxMessagesDocument, { filter, first: 100 })).outboxMessages.nodes;
}

/** Waits until the list has such a message. */
function shown(wanted: Partial<Shown>) {
  const matches = (message: Shown) => expect.objectContaining(wanted).asymmetricMatch(message);
  return vi.waitUntil(async () => (await list()).find(matches), { timeout: 15_000, interval: 20 });
}

async function signUp() {
  const person = await kith.signUp({ password: null });
  await vi.waitUntil(() => posts.some(({ userId }) => userId === person.id), 15_000);
  return person;
}

async function refusedNotice(person: Person) {
  kith.mail.refusals.set(person.email, 550);
  const { changePassword } = await person.run(ChangePasswordDocument, { newPassword: PASSWORD });
  person.token = changePassword.tokens.accessToken;
  const notice = await shown({ userId: person.id, kind: 'password-changed', state: 'FAILED' });
  kith.mail.refusals.delete(person.email);
  return notice;
}

async function refusedCode(email = newEmail()) {
  kith.mail.refusals.set(email, 550);
  await kith.client().run(RegisterDocument, { input: { email } });
  const code = await shown({ recipient: email, state: 'FAILED' });
  kith.mail.refusals.delete(email);
  return code;
}

/** Bans a user, and has the receiver answer so to the news. */
async function webhookAbout(
  { id: userId }: Person,
  answer: Answer | Promise<Answer>,
  wanted: Partial<Shown>,
) {
  answers.set(userId, answer);
  await support.run(RestrictUserDocument, { userId, kind: 'BAN', reason: 'Spam' });
  const webhook = await shown({ userId, kind: 'account.restricted', ...wanted });
  if (!(answer instanceof Promise)) answers.delete(userId);
  return webhook;
}

const WAITING = { state: 'QUEUED', cause: 'WEBHOOK_URL answered 503' } as const;
const bansOf = ({ id }: Person) =>
  posts.filter(({ userId, body }) => userId === id && body.includes('account.restricted'));

describe('a notice that was refused', () => {
  test('shows its status alone, and goes out once though several staff press', async () => {
    const ada = await signUp();
    const notice = await refusedNotice(ada);
    expect(notice).toMatchObject({
      channel: 'MAIL',
      recipient: ada.email,
      attempts: 1,
      cause: 'SMTP failed: EENVELOPE RCPT TO 550',
      failure: 'REFUSED',
      nextAttemptAt: null,
      resendObstacle: null,
    });
    expect(JSON.stringify(await failed.findOne(idOf(notice)))).not.toContain(ada.email);
    expect(JSON.stringify(await ada.run(ExportMyDataDocument))).not.toContain(notice.id);

    const colleague = await apiKey(kith, ['manage_users']);
    const presses = [support, colleague, support, colleague].map((by) => resend(notice, by));
    expect((await outcomesOf(presses)).filter((outcome) => outcome === 'OK')).toHaveLength(1);
    await kith.outboxDrained();

    expect(kith.mail.to(ada.email).filter(({ subject }) => /password/i.test(subject))).toHaveLength(
      1,
    );
    expect(await list({ userId: ada.id })).toEqual([]);
    await expect(resend(notice)).rejects.toMatchObject({ code: 'NOT_FOUND', field: 'id' });
    const { auditLog } = await support.run(AuditLogDocument, {
      userId: ada.id,
      type: 'message.resent',
    });
    expect(auditLog.nodes).toMatchObject([
      { actorId: expect.any(String), details: { channel: 'mail', kind: 'password-changed' } },
    ]);
  });

  test('does not go to an address that the user no longer has', async () => {
    const ada = await signUp();
    const notice = await refusedNotice(ada);
    await changeEmail(ada);

    await shown({ id: notice.id, resendObstacle: 'ADDRESS_CHANGED' });
    await expect(resend(notice)).rejects.toMatchObject(refusal(/no longer has/));
  });

  test('does go there if it warns of that very change', async () => {
    const ada = await signUp();
    const second = await changeEmail(ada);
    kith.mail.refusals.set(second, 550);
    await changeEmail(ada);
    const warning = await shown({ recipient: second, kind: 'email-replaced', state: 'FAILED' });
    kith.mail.refusals.delete(second);
    const before = kith.mail.to(second).length;

    await resend(warning);

    await expect.poll(() => kith.mail.to(second)).toHaveLength(before + 1);
  });

  test('is not for lesser staff to send', async () => {
    const ada = await signUp();
    const notice = await refusedNotice(ada);
    await kith.db.collection('users').updateOne(idOf(ada), { $set: { assignedRoles: ['ADMIN'] } });
    await expect(resend(notice)).rejects.toMatchObject({ code: 'FORBIDDEN' });
  });
});

describe('a code or link', () => {
  test('is listed without its content, and not sent again', async () => {
    const phone = newPhone();
    twilio.errors.set(phone, [{ status: 400, code: 21610 }]);
    await kith.client().run(RequestSignInCodeDocument, { identifier: phone });
    const sms = await shown({ recipient: phone, state: 'FAILED' });
    const mail = await refusedCode();

    expect(sms).toMatchObject({
      channel: 'SMS',
      cause: 'Twilio answered 400, with the code 21610',
    });
    expect(mail).toMatchObject({ kind: 'sign-up-code', userId: null });
    for (const code of [sms, mail]) {
      expect(code.resendObstacle).toBe('CODE_OR_LINK');
      expect(await failed.findOne(idOf(code))).not.toHaveProperty('sealedPayload');
      await expect(resend(code)).rejects.toMatchObject(refusal(/code or link/));
    }
  });

  async function waitingCode() {
    const phone = newPhone();
    twilio.errors.set(phone, [{ status: 429, code: 20429, retryAfter: '120' }]);
    await kith.client().run(RequestSignInCodeDocument, { identifier: phone });
    return { phone, code: await shown({ recipient: phone, state: 'QUEUED', attempts: 1 }) };
  }

  test('that waits can be hastened while it works', async () => {
    const { phone, code } = await waitingCode();
    await resend(code);
    expect(await twilio.sms.nextCode(phone)).toMatch(/^\d{6}$/);
  });

  test('that waits is not hastened once it is dead, and fails as it expires', async () => {
    const { phone, code } = await waitingCode();
    await kith.db.collection('verifications').deleteMany({ address: phone });
    await expect(resend(code)).rejects.toMatchObject(refusal(/code or link/));

    kith.clock.advance(10 * MINUTE);

    expect(await shown({ id: code.id, state: 'FAILED' })).toMatchObject({
      failure: 'EXPIRED',
      cause: 'Twilio answered 429, with the code 20429',
    });
    expect(await failed.findOne(idOf(code))).not.toHaveProperty('sealedPayload');
    expect(twilio.sms.to(phone)).toEqual([]);
  });
});

describe('a revert link', () => {
  async function refusedLink() {
    const ada = await signUp();
    kith.mail.refusals.set(ada.email, 550);
    await changeEmail(ada);
    const link = await shown({ userId: ada.id, kind: 'email-changed', state: 'FAILED' });
    kith.mail.refusals.delete(ada.email);
    return { ada, link };
  }

  test('goes to the old address again, with no longer a life, and works', async () => {
    const { ada, link } = await refusedLink();
    const { expiresAt } = (await failed.findOne(idOf(link)))!;
    kith.mail.refusals.set(ada.email, 550);
    await resend(link);
    await shown({ id: link.id, state: 'FAILED', attempts: 2 });
    expect(await failed.findOne(idOf(link))).toMatchObject({ expiresAt });

    kith.mail.refusals.delete(ada.email);
    await resend(link);
    const token = await linkTo(ada.email);
    await revert(token);

    expect(await kith.db.collection('users').findOne(idOf(ada))).toMatchObject({
      email: ada.email,
    });
    expect((await kith.dump()) + kith.logs.join()).not.toContain(token);
  });

  test('is neither sent nor kept once it is cancelled', async () => {
    const { ada, link } = await refusedLink();
    await support.run(CancelRevertLinksDocument, { userId: ada.id });
    await expect(resend(link)).rejects.toMatchObject(refusal(/code or link/));

    kith.clock.advance(MINUTE);

    await expect.poll(() => failed.findOne(idOf(link))).not.toHaveProperty('sealedPayload');
  });
});

describe('a webhook', () => {
  test('keeps its id and body when it is sent again, and shows nothing of its URL', async () => {
    const ada = await signUp();
    const webhook = await webhookAbout(ada, GONE, { state: 'FAILED' });
    expect(webhook).toMatchObject({ recipient: null, cause: 'WEBHOOK_URL answered 410' });

    const { resendMessage } = await resend(webhook);
    await kith.outboxDrained();

    expect(resendMessage).toMatchObject({ id: webhook.id, state: 'QUEUED', failure: null });
    const [first, second] = bansOf(ada);
    expect(second).toMatchObject({
      body: first.body,
      headers: { 'webhook-id': first.headers['webhook-id'] },
    });
    const signer = new Webhook(WEBHOOK_SECRET);
    const signedAt = new Date(Number(second.headers['webhook-timestamp']) * 1000);
    expect(second.headers['webhook-signature']).toBe(
      signer.sign(first.headers['webhook-id'], signedAt, first.body),
    );
    const all = (await kith.dump()) + kith.logs.join();
    for (const secret of [URL_TOKEN, WEBHOOK_SECRET, GONE.body]) expect(all).not.toContain(secret);
  });

  test('that waits shows its next attempt, which staff can bring forward', async () => {
    const ada = await signUp();
    const webhook = await webhookAbout(ada, LATER, WAITING);
    expect(Date.parse(webhook.nextAttemptAt!)).toBeGreaterThan(
      kith.clock.now().getTime() + HOUR - MINUTE,
    );
    expect(await list({ userId: ada.id, state: 'QUEUED', channel: 'WEBHOOK' })).toEqual([webhook]);
    for (const other of [{ state: 'FAILED' }, { state: 'SENDING' }, { channel: 'MAIL' }] as const)
      expect(await list({ userId: ada.id, ...other })).toEqual([]);

    await resend(webhook);
    await kith.outboxDrained();

    expect(bansOf(ada)).toHaveLength(2);
  });

  test('of the last release, with no kind or user, fails and is sent again', async () => {
    const ada = await signUp();
    const webhook = await webhookAbout(ada, LATER, WAITING);
    await queue.updateOne(idOf(webhook), {
      $unset: { kind: true, subjectId: true, cause: true, isLeased: true },
    });
    await shown({ id: webhook.id, state: 'QUEUED', kind: null, cause: null });

    kith.clock.advance(3 * DAY);
    await shown({ id: webhook.id, failure: 'EXPIRED', kind: 'account.restricted', userId: ada.id });
    await resend(webhook);
    await kith.outboxDrained();

    expect(bansOf(ada)).toHaveLength(2);
  });

  test('names a fault of the network, and counts as lag only while it is queued', async () => {
    const webhook = await webhookAbout(await signUp(), GONE, { state: 'FAILED' });
    await kith.restart({ METRICS_PORT, WEBHOOK_URL: `http://127.0.0.1:${await freePort()}` });
    onTestFinished(async () => {
      await queue.deleteMany({});
      await kith.restart();
    });
    async function lag() {
      const metrics = await (await fetch(`http://127.0.0.1:${METRICS_PORT}/metrics`)).text();
      return Number(/^kith_outbox_lag_seconds (\S+)/m.exec(metrics)![1]);
    }
    kith.clock.advance(DAY);
    expect(await lag()).toBe(0);

    await resend(webhook);
    await shown({ id: webhook.id, cause: 'The connection failed: ECONNREFUSED' });
    kith.clock.advance(HOUR);

    expect(Math.round((await lag()) / 3600)).toBe(1);
  });

  test('is not sent again without WEBHOOK_URL', async () => {
    const webhook = await webhookAbout(await signUp(), GONE, { state: 'FAILED' });
    const { url, stop } = await kith.addInstance({
      WEBHOOK_URL: undefined,
      WEBHOOK_SECRET: undefined,
    });
    onTestFinished(stop);
    await expect(resend(webhook, new Client(url, support.token))).rejects.toMatchObject(
      refusal(/settings/),
    );
  });
});

test('erasure takes the failed messages, but not the news of itself', async () => {
  const email = newEmail();
  await refusedCode(email);
  const ada = await kith.signUp({ email, password: null });
  await refusedNotice(ada);
  await webhookAbout(ada, GONE, { state: 'FAILED' });
  const waiting = await webhookAbout(ada, LATER, WAITING);
  answers.set(ada.id, GONE);

  await support.run(PurgeUserDocument, { userId: ada.id });
  const news = await shown({ userId: ada.id, kind: 'account.deleted', state: 'FAILED' });
  await resend(waiting);
  await kith.outboxDrained();

  expect(await list({ userId: ada.id })).toEqual([news]);
  expect(JSON.stringify(await list())).not.toContain(email);
  answers.delete(ada.id);
  await resend(news);
  await kith.outboxDrained();
  expect(await list({ userId: ada.id })).toEqual([]);
});

test('a webhook that was sent again outlasts an erasure, as any queued one does', async () => {
  const ada = await signUp();
  const failed = await webhookAbout(ada, GONE, { state: 'FAILED' });
  answers.set(ada.id, LATER);
  await resend(failed);

  await support.run(PurgeUserDocument, { userId: ada.id });

  expect((await list({ userId: ada.id })).map(({ id }) => id)).toContain(failed.id);
});

test('pages run through queued and failed messages, newest first', async () => {
  const ada = await signUp();
  const made = [
    await webhookAbout(ada, GONE, { state: 'FAILED' }),
    await webhookAbout(ada, LATER, WAITING),
    await refusedCode(),
  ];
  const seen: string[] = [];
  let after: string | null | undefined;
  while (seen.length < made.length) {
    const { outboxMessages } = await support.run(OutboxMessagesDocument, { first: 1, after });
    expect(outboxMessages.pageInfo.hasNextPage).toBe(true);
    seen.push(outboxMessages.nodes[0].id);
    after = outboxMessages.pageInfo.endCursor;
  }
  await queue.deleteMany({});

  expect(seen).toEqual(made.map(({ id }) => id).reverse());
  await expect(list({ userId: 'Ada' })).rejects.toMatchObject({ field: 'userId' });
  await expect(resend({ id: 'one' })).rejects.toMatchObject({ code: 'BAD_USER_INPUT' });
});

test('a failure is kept for 7 days', async () => {
  const notice = await refusedNotice(await signUp());
  kith.clock.advance(7 * DAY - MINUTE);
  await shown({ id: notice.id });
  kith.clock.advance(MINUTE);

  expect(await list()).toEqual([]);
  await expect(resend(notice)).rejects.toMatchObject({ code: 'NOT_FOUND' });
  const indexes = [...(await failed.indexes()), ...(await queue.indexes())];
  expect(indexes.filter((index) => index.expireAfterSeconds === 0)).toMatchObject([
    { key: { keptUntil: 1 } },
  ]);
});

test('a flood of dead codes is bounded, and pushes out no notice', async () => {
  const notice = await refusedNotice(await signUp());
  const oldest = await refusedCode();
  const { _id, keptUntil, ...code } = (await failed.findOne(idOf(oldest)))!;
  await failed.insertMany(
    times(MOST_KEPT, (index) => ({ ...code, keptUntil: new Date(+keptUntil + 1 + index) })),
  );

  kith.clock.advance(MINUTE);

  await expect.poll(() => failed.countDocuments({ _id })).toBe(0);
  expect(await failed.countDocuments(idOf(notice))).toBe(1);
  expect((await failed.deleteMany({ channel: 'mail', hasPayload: false })).deletedCount).toBe(
    MOST_KEPT,
  );
});

test('after `kith keys reseal` a failure needs the old secret no more', async () => {
  const ada = await signUp();
  const notice = await refusedNotice(ada);
  const KITH_SECRET = 'another secret for tests with 32 characters';
  await kith.stopInstances();
  const both = { ...kith.environment, KITH_SECRET: `${KITH_SECRET},${SECRET}` };
  expect(await runKith(['keys', 'reseal'], both)).toMatchObject({ exitCode: 0, stderr: '' });
  await kith.restart({ KITH_SECRET });

  expect((await resend(notice)).resendMessage.recipient).toBe(ada.email);
  await kith.mail.next(ada.email, /password/i);
});

test('a message under way is left alone, even as it expires', async () => {
  const ada = await signUp();
  let answer = (): void => undefined;
  const slowly = new Promise<Answer>((resolve) => (answer = () => resolve(TAKEN)));
  const webhook = await webhookAbout(ada, slowly, { state: 'SENDING' });
  await expect(resend(webhook)).rejects.toMatchObject(refusal(/being sent/));

  const ended = { $set: { expiresAt: kith.clock.now() } };
  await queue.updateOne(idOf(webhook), ended);
  // Once this one has failed, a sweep has passed the other by.
  const witness = await webhookAbout(await signUp(), LATER, WAITING);
  await queue.updateOne(idOf(witness), ended);
  await shown({ id: witness.id, failure: 'EXPIRED' });
  answer();
  await kith.outboxDrained();

  expect(await list({ userId: ada.id })).toEqual([]);
  expect(bansOf(ada)).toHaveLength(1);
});
