import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cp, mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Page } from 'playwright-core';
import { afterAll, vi } from 'vitest';
import { field, press } from '../browser/entry-page.js';
import { RequestSignInCodeDocument, SignInWithCodeDocument } from '../generated/operations.js';
import { Client } from '../support/client.js';
import { codeIn, type Received } from '../support/inbox.js';
import { PASSWORD, Person, signUp } from '../support/person.js';
import { shell } from '../support/shell.js';

const checkout = fileURLToPath(new URL('../..', import.meta.url));
const START_TIMEOUT_MS = 10 * 60_000;

export const BLOCK_THIRD_PARTY_COOKIES = '--test-third-party-cookie-phaseout';

/** A copy of what the tarballs and examples are made from. It has none of the checkout's packages. */
export async function copyOfCheckout() {
  const copy = await mkdtemp(join(tmpdir(), 'kith-example-'));
  afterAll(() => rm(copy, { recursive: true, force: true, maxRetries: 10 }));
  const filter = (path: string) => !['node_modules', '.next', '.kith'].includes(basename(path));
  const parts = 'dist examples scripts package.json schema.graphql README.md LICENSE'.split(' ');
  for (const part of parts)
    await cp(join(checkout, part), join(copy, part), { recursive: true, filter });
  return copy;
}

/** Starts an example by its one command, for the rest of the file. */
export async function exampleForFile(name: string, variables: Record<string, string>, app: string) {
  const copy = await copyOfCheckout();
  const env = { ...shell, ...variables };
  const child = spawn('npm', ['run', 'example', name], { cwd: copy, env, detached: true });
  const ended = once(child, 'close');
  afterAll(async () => {
    // As Ctrl+C does, to the whole group.
    if (child.exitCode === null) process.kill(-child.pid!, 'SIGINT');
    await ended;
  });

  let output = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (output += text));
  const findKith = async () => {
    if (child.exitCode !== null) throw new Error(`The example ended:\n${output}`);
    const url = /(http:\S+)\/dev\/inbox/.exec(output)?.[1];
    return url && (await fetch(app).catch(() => undefined))?.ok && url;
  };
  const url = await vi.waitUntil(findKith, { timeout: START_TIMEOUT_MS, interval: 250 });
  return { folder: join(copy, 'examples', name), kith: await kithAt(url as string) };
}

/** The example's Kith, reached as its user would: by the dev inbox and the first admin. */
async function kithAt(url: string) {
  const read = new Set<string>();
  async function nextMail(to: string, pattern: RegExp) {
    const findUnread = async () => {
      const reply = await fetch(`${url}/dev/inbox.json?${new URLSearchParams({ to })}`);
      const mails = (await reply.json()) as Received[];
      return mails.find(({ text }) => pattern.test(text) && !read.has(text));
    };
    const mail = await vi.waitUntil(findUnread, { timeout: 30_000 });
    read.add(mail.text);
    return mail;
  }
  const nextCode = async (to: string) => codeIn(await nextMail(to, /^\d{6}\b/m));

  const identifier = 'admin@example.com';
  await new Client(url).run(RequestSignInCodeDocument, { identifier });
  const proof = { identifier, code: await nextCode(identifier) };
  const { signInWithCode } = await new Client(url).run(SignInWithCodeDocument, proof);

  return {
    url,
    admin: new Person(url, signInWithCode),
    signUp: (input?: Parameters<typeof signUp>[2]) => signUp(url, { nextCode }, input),
    nextLink: async (to: string) => /http\S+/.exec((await nextMail(to, /#type=/)).text)![0],

    async fillSignUp(page: Page, firstName: string, email: string) {
      await field(page, 'First name').fill(firstName);
      await field(page, 'Email').fill(email);
      await press(page, 'Continue');
      await field(page, 'Code').fill(await nextCode(email));
      await page.getByLabel('Password').fill(PASSWORD);
      await press(page, 'Create account');
    },
  };
}
