import type { Limit, Limiter } from '../../platform/limits/limiter.js';
import { MINUTE } from '../../platform/time.js';
import { signInOf, type Actor, type Viewer } from './context.js';

/** Most of them send a notice, so without a limit one user could flood the outbox. */
const CALLS_PER_SIGN_IN: Limit = {
  name: 'sensitive-calls',
  max: 60,
  windowMs: 15 * MINUTE,
  message: 'Too many security changes were made in this session. Wait, then try again.',
};

const CALLS_PER_USER: Limit = {
  name: 'sensitive-calls-per-user',
  max: 300,
  windowMs: 15 * MINUTE,
  message:
    'Too many security changes were made to this account. Wait, or sign in by a mailed link.',
};

const CALLS_BY_KEYS: Limit = {
  name: 'sensitive-calls-by-keys',
  max: 60,
  windowMs: 15 * MINUTE,
  message: 'Too many keys were made by API keys. Wait, then try again.',
};

/** A stale session uses up only its own share, and no thief that of a sign-in by mailed link. */
export async function countSensitiveCall(limiter: Limiter, viewer: Viewer): Promise<void> {
  await limiter.take(CALLS_PER_SIGN_IN, signInOf(viewer));
  if (viewer.isFresh && viewer.evidence.method !== 'link')
    await limiter.take(CALLS_PER_USER, viewer.user._id.toString());
}

/** The keys of one maker, or of none, share a count, since each could make a key to count from nought. */
export async function countSensitiveCallOfKey(limiter: Limiter, key: Actor): Promise<void> {
  await limiter.take(CALLS_BY_KEYS, key.originId?.toString() ?? 'operator');
}
