import { randomInt } from 'node:crypto';
import { createChallenge, verifySolution } from 'altcha-lib';
import { deriveKey } from 'altcha-lib/algorithms/pbkdf2';
import { z } from 'zod';
import { CAPTCHA_LIFETIME_MS, type CaptchaProvider } from '../../core/verification/captcha.js';
import { isLoopbackHost } from '../../platform/loopback.js';
import type { Platform } from '../../platform/platform.js';
import { SetupError } from '../../platform/setup-error.js';
import { addMs, SECOND } from '../../platform/time.js';
import { captchaSettings } from './settings.js';

/** The PBKDF2 rounds of one try. Making a challenge costs Kith one try, and checking it none. */
const ROUNDS = 5000;

const payload = z.object({
  challenge: z.object({
    parameters: z.strictObject({
      algorithm: z.string(),
      cost: z.number(),
      expiresAt: z.number(),
      keyLength: z.number(),
      keyPrefix: z.string(),
      keySignature: z.string(),
      nonce: z.string(),
      salt: z.string(),
    }),
    signature: z.string(),
  }),
  solution: z.object({ counter: z.number(), derivedKey: z.string() }),
});

/** A proof of work. A challenge is signed, so nothing is stored until it is solved. */
export class Altcha implements CaptchaProvider {
  private readonly difficulty: number;

  constructor(private readonly platform: Platform) {
    const { settings } = platform;
    this.difficulty = captchaSettings.of(settings).ALTCHA_DIFFICULTY;
    const { protocol, hostname } = new URL(settings.PUBLIC_URL);
    if (settings.PAGES && protocol !== 'https:' && !isLoopbackHost(hostname)) {
      throw new SetupError(
        'Browsers solve CAPTCHA=altcha only over HTTPS or on localhost. Change PUBLIC_URL, or set PAGES=off.',
      );
    }
  }

  async challenge(): Promise<object> {
    const challenge = await createChallenge({
      algorithm: 'PBKDF2/SHA-256',
      cost: ROUNDS,
      counter: randomInt(this.difficulty),
      expiresAt: addMs(this.platform.clock.now(), CAPTCHA_LIFETIME_MS),
      deriveKey,
      ...this.secrets(),
    });
    return { provider: 'altcha', challenge };
  }

  async verify(answer: string): Promise<string | undefined> {
    const given = read(answer);
    if (!given) return undefined;
    const { expiresAt, nonce } = given.challenge.parameters;
    if (expiresAt * SECOND <= this.platform.clock.now().getTime()) return undefined;
    const { verified } = await verifySolution({ ...given, deriveKey, ...this.secrets() });
    return verified ? nonce : undefined;
  }

  private secrets(): { hmacSignatureSecret: string; hmacKeySignatureSecret: string } {
    const { vault } = this.platform;
    return {
      hmacSignatureSecret: vault.hash('altcha', 'challenge'),
      hmacKeySignatureSecret: vault.hash('altcha', 'key'),
    };
  }
}

function read(answer: string): z.output<typeof payload> | undefined {
  try {
    return payload.parse(JSON.parse(Buffer.from(answer, 'base64').toString()));
  } catch {
    return undefined;
  }
}
