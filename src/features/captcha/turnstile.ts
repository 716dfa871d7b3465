import { z } from 'zod';
import type { CaptchaProvider } from '../../core/verification/captcha.js';
import type { ClientInfo } from '../../platform/client-info.js';
import { isLoopbackHost } from '../../platform/loopback.js';
import { OUTSIDE_TIMEOUT_MS, outsideUnavailable } from '../../platform/outside-service.js';
import type { Platform } from '../../platform/platform.js';
import { SetupError } from '../../platform/setup-error.js';
import { captchaSettings } from './settings.js';

/** Keeps out a token that another form with the same site key has earned. */
const ACTION = 'kith';
const LONGEST_TOKEN = 2048;

/** Any other code is a fault of Cloudflare's or of the settings. */
const FAULTS_OF_TOKEN = [
  'invalid-input-response',
  'missing-input-response',
  'timeout-or-duplicate',
];

const verdict = z.object({
  success: z.boolean(),
  hostname: z.string().optional(),
  action: z.string().optional(),
  'error-codes': z.array(z.string()).default([]),
});

/** Cloudflare's widget, whose tokens Cloudflare checks. */
export class Turnstile implements CaptchaProvider {
  readonly widgetOrigin: string;
  private readonly apiUrl: string;
  private readonly siteKey: string;
  private readonly secret: string;

  constructor(private readonly platform: Platform) {
    const own = captchaSettings.of(platform.settings);
    if (!own.TURNSTILE_SITE_KEY || !own.TURNSTILE_SECRET_KEY)
      throw new SetupError('CAPTCHA=turnstile needs TURNSTILE_SITE_KEY and TURNSTILE_SECRET_KEY.');
    this.widgetOrigin = new URL(own.TURNSTILE_URL).origin;
    this.apiUrl = `${own.TURNSTILE_URL}/turnstile/v0`;
    this.siteKey = own.TURNSTILE_SITE_KEY;
    this.secret = own.TURNSTILE_SECRET_KEY;
  }

  challenge(): Promise<object> {
    return Promise.resolve({
      provider: 'turnstile',
      siteKey: this.siteKey,
      action: ACTION,
      scriptUrl: `${this.apiUrl}/api.js?render=explicit`,
    });
  }

  async verify(token: string, client: ClientInfo): Promise<string | undefined> {
    if (token.length > LONGEST_TOKEN) return undefined;
    const { log } = this.platform;
    const { success, hostname, action } = await this.ask(token, client).catch((err: unknown) => {
      log.error({ err }, 'Turnstile gave no verdict, so a request was turned away');
      throw outsideUnavailable('The captcha service');
    });
    if (!success) return undefined;
    if (action === ACTION && hostname && this.isOwnHost(hostname)) return token;
    log.warn({ hostname, action }, 'A Turnstile token is for another host or action');
    return undefined;
  }

  private async ask(token: string, client: ClientInfo): Promise<z.output<typeof verdict>> {
    const reply = await fetch(`${this.apiUrl}/siteverify`, {
      method: 'POST',
      body: new URLSearchParams({
        secret: this.secret,
        response: token,
        remoteip: client.ipAddress,
      }),
      redirect: 'error',
      signal: AbortSignal.timeout(OUTSIDE_TIMEOUT_MS),
    });
    const given = verdict.parse(await reply.json());
    const codes = given['error-codes'];
    const isVerdict = given.success ? reply.ok : codes.some((it) => FAULTS_OF_TOKEN.includes(it));
    if (!isVerdict) throw new Error(`It answered ${reply.status}: ${codes.join(', ')}`);
    return given;
  }

  private isOwnHost(hostname: string): boolean {
    const { PUBLIC_URL, APP_URL = PUBLIC_URL, ALLOWED_ORIGINS, mode } = this.platform.settings;
    if (mode === 'dev' && isLoopbackHost(hostname)) return true;
    return [PUBLIC_URL, APP_URL, ...ALLOWED_ORIGINS].some(
      (url) => new URL(url).hostname === hostname,
    );
  }
}
