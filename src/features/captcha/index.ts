import type { Core } from '../../core/core.js';
import type { Feature, FeatureParts } from '../../core/feature.js';
import { Altcha } from './altcha.js';
import { captchaSettings } from './settings.js';
import { Turnstile } from './turnstile.js';

export const captcha: Feature = { settings: captchaSettings, create };

function create(core: Core): FeatureParts {
  const { platform } = core;
  const { CAPTCHA } = captchaSettings.of(platform.settings);
  if (CAPTCHA === 'altcha') core.captcha.turnOn(new Altcha(platform));
  if (CAPTCHA === 'turnstile') core.captcha.turnOn(new Turnstile(platform));
  return { resolvers: [], publicSettings: { captcha: CAPTCHA } };
}
