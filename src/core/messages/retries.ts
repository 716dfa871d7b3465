import { HOUR, SECOND } from '../../platform/time.js';
import { queuedSince, type QueuedMessage } from './queued-message.js';

/** The wait between attempts doubles, up to this share of the message's life. */
const LONGEST_WAIT_SHARE = 1 / 30;
const LONGEST_ASKED_WAIT_MS = 6 * HOUR;

/** Each wait grows by up to this share, so that what failed together does not return together. */
const JITTER_SHARE = 0.2;

/** The wait for the next attempt. `askedMs` is the wait that the other side has asked for. */
export function waitAfter(message: QueuedMessage, askedMs: number, now: Date): number {
  const { attempts, expiresAt } = message;
  const lifeMs = expiresAt.getTime() - queuedSince(message).getTime();
  const backoffMs = Math.min(SECOND * 2 ** (attempts - 1), lifeMs * LONGEST_WAIT_SHARE);

  // Whatever is asked for, the message gets another attempt before it expires.
  const lifeLeftMs = expiresAt.getTime() - now.getTime();
  const grantedMs = Math.min(askedMs, LONGEST_ASKED_WAIT_MS, lifeLeftMs / 2);

  return Math.max(backoffMs, grantedMs) * (1 + Math.random() * JITTER_SHARE);
}

/** The wait that a reply's `Retry-After` asks for, in seconds or as a date. 0 if there is none. */
export function retryAfterMs(reply: Response, now: Date): number {
  const header = reply.headers.get('retry-after') ?? '';
  if (/^\d+(\.\d+)?$/.test(header)) return Number(header) * SECOND;
  // The oldest form of an HTTP date ends in the year, and means GMT without saying so.
  const date = Date.parse(/:\d\d \d{4}$/.test(header) ? `${header} GMT` : header);
  return date > now.getTime() ? date - now.getTime() : 0;
}
