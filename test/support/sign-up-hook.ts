import { randomBytes } from 'node:crypto';
import type { ServerResponse } from 'node:http';
import { text } from 'node:stream/consumers';
import { Webhook } from 'standardwebhooks';
import { beforeEach } from 'vitest';
import type { SignUpEvent } from '../../src/core/sign-up/hooks.js';
import { serveForFile } from './loopback.js';

/** Gives what to send as JSON, or undefined if it sees to the reply itself. */
export type Answer = (event: SignUpEvent, reply: ServerResponse) => unknown;

export const allow: Answer = () => ({ allow: true });

/** An app's SIGNUP_HOOK_URL, which checks signatures. Each test finds it allowing, and never called. */
export async function signUpHookForFile() {
  const WEBHOOK_SECRET = `whsec_${randomBytes(32).toString('base64')}`;
  const hook = { answer: allow, events: [] as SignUpEvent[] };
  beforeEach(() => {
    Object.assign(hook, { answer: allow, events: [] });
  });

  const SIGNUP_HOOK_URL = await serveForFile(async (request, reply) => {
    const headers = request.headers as Record<string, string>;
    const event = new Webhook(WEBHOOK_SECRET).verify(await text(request), headers) as SignUpEvent;
    hook.events.push(event);
    const answer = await hook.answer(event, reply);
    if (answer !== undefined) reply.end(JSON.stringify(answer));
  });
  return Object.assign(hook, { settings: { SIGNUP_HOOK_URL, WEBHOOK_SECRET } });
}
