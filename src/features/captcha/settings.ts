import { defineSettings } from '../../platform/settings/define-settings.js';
import * as value from '../../platform/settings/values.js';

export const captchaSettings = defineSettings({
  variables: {
    CAPTCHA: value.oneOf(['off', 'altcha', 'turnstile']).default('off'),
    ALTCHA_DIFFICULTY: value.wholeNumber(1, 20_000).default(1000),
    TURNSTILE_SITE_KEY: value.text.optional(),
    TURNSTILE_SECRET_KEY: value.text.optional(),
    TURNSTILE_URL: value.secureUrl.pipe(value.baseUrl).default('https://challenges.cloudflare.com'),
  },
});
