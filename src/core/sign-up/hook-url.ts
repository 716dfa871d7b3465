import { randomUUID } from 'node:crypto';
import type { SignedPost } from '../messages/signed-post.js';
import type { SignUpEvent } from './hooks.js';

const LONGEST_REPLY_BYTES = 256 * 1024;

/** Asks SIGNUP_HOOK_URL, and gives its JSON. What it throws is for the operator's log. */
export async function askHookUrl(
  post: SignedPost,
  event: SignUpEvent,
  signal: AbortSignal,
): Promise<unknown> {
  const message = { id: `msg_${randomUUID()}`, body: JSON.stringify(event) };
  const reply = await post(message, signal).catch((error: unknown) => {
    // `fetch` itself only says that it failed.
    throw error instanceof Error && error.cause ? error.cause : error;
  });
  if (!reply.ok) {
    await reply.body?.cancel();
    throw new Error(`SIGNUP_HOOK_URL answered ${reply.status}.`);
  }
  const bytes = await readBounded(reply);
  try {
    return JSON.parse(new TextDecoder('utf-8', { fatal: true }).decode(bytes));
  } catch {
    // The parser's own message would quote the reply.
    throw new Error('SIGNUP_HOOK_URL did not answer with JSON.');
  }
}

async function readBounded({ body }: Response): Promise<Buffer> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of (body ?? []) as AsyncIterable<Uint8Array>) {
    size += chunk.length;
    if (size > LONGEST_REPLY_BYTES)
      throw new Error(`SIGNUP_HOOK_URL answered with more than ${LONGEST_REPLY_BYTES} bytes.`);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}
