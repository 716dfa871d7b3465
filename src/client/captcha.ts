/** A proof of work, in the form that ALTCHA's own libraries take. */
export interface AltchaCaptcha {
  provider: 'altcha';
  challenge: {
    parameters: {
      algorithm: string;
      cost: number;
      keyLength: number;
      keyPrefix: string;
      nonce: string;
      salt: string;
    };
    signature: string;
  };
}

/** What Cloudflare's widget must be rendered with. */
export interface TurnstileCaptcha {
  provider: 'turnstile';
  siteKey: string;
  action: string;
  scriptUrl: string;
}

/** What comes with CAPTCHA_REQUIRED. */
export type Captcha = AltchaCaptcha | TurnstileCaptcha;

/** Gives the answer, or undefined to let the operation fail with CAPTCHA_REQUIRED. */
export type CaptchaSolver = (captcha: Captcha) => Promise<string | undefined> | string | undefined;

/** Half of a challenge's life. */
const LONGEST_SOLVE_MS = 300_000;

/**
 * The default solver. It answers ALTCHA alone, and only where there is Web Crypto, whose work is
 * done off the main thread.
 */
export async function solveAltcha(captcha: Captcha): Promise<string | undefined> {
  if (captcha.provider !== 'altcha') return undefined;
  if (typeof crypto === 'undefined' || !crypto.subtle) return undefined;
  const [{ solveChallenge }, { deriveKey }] = await Promise.all([
    import('altcha-lib'),
    import('altcha-lib/algorithms/web/pbkdf2'),
  ]);
  const { challenge } = captcha;
  const solution = await solveChallenge({ challenge, deriveKey, timeout: LONGEST_SOLVE_MS });
  return solution ? btoa(JSON.stringify({ challenge, solution })) : undefined;
}
