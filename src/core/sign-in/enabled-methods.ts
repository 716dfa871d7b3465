import { KithError } from '../../platform/errors.js';
import type { Settings } from '../../platform/settings/load-settings.js';
import { isEnabled } from '../access/disabled-features.js';

/** SIGN_IN_METHODS, less the one that DISABLED_FEATURES takes away. */
export function enabledMethods(settings: Settings): string[] {
  return settings.SIGN_IN_METHODS.filter(
    (method) => method !== 'wallet' || isEnabled(settings, 'wallets'),
  );
}

export function assertMethodEnabled(settings: Settings, method: string): void {
  if (!settings.SIGN_IN_METHODS.includes(method)) {
    throw new KithError(
      'METHOD_DISABLED',
      `This way to sign in is off. Add ${method} to SIGN_IN_METHODS.`,
    );
  }
}

/** A sign-up by mail leads to every method but a provider, which makes its own accounts. */
export function assertMailSignupEnabled(settings: Settings): void {
  if (enabledMethods(settings).some((method) => method !== 'provider')) return;
  throw new KithError(
    'METHOD_DISABLED',
    'Sign up through a provider, or add another method to SIGN_IN_METHODS.',
  );
}
