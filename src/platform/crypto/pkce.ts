import { createHash } from 'node:crypto';
import { badInput } from '../errors.js';
import { equalInConstantTime } from './secrets.js';

/** The hash of a verifier, as RFC 7636 has it for the method S256. */
export function readChallenge(text: string): string {
  if (/^[\w-]{43}$/.test(text)) return text;
  throw badInput(
    'challenge',
    'Give the SHA-256 of a random verifier, in base64url without padding.',
  );
}

export function answersChallenge(verifier: string, challenge: string): boolean {
  return equalInConstantTime(challenge, createHash('sha256').update(verifier).digest('base64url'));
}
