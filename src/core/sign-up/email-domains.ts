import { KithError } from '../../platform/errors.js';
import type { Settings } from '../../platform/settings/load-settings.js';
import type { Address } from '../users/normalise/identifier.js';

/** A blocked domain takes its subdomains with it. An allowed one does so only as `*.example.com`. */
export function isDomainAllowed(settings: Settings, email: string): boolean {
  const { SIGNUP_DOMAINS: allowed, SIGNUP_BLOCKED_DOMAINS: blocked } = settings;
  const domain = email.slice(email.indexOf('@') + 1);
  const parents = parentsOf(domain);
  const matching = [domain, ...parents.map((parent) => `*.${parent}`)];
  if ([...matching, ...parents].some((entry) => blocked.includes(entry))) return false;
  return allowed.length === 0 || matching.some((entry) => allowed.includes(entry));
}

/** For an address that is to replace an account's own. */
export function assertDomainAllowed(settings: Settings, { kind, value }: Address): void {
  if (kind === 'email' && !isDomainAllowed(settings, value)) throw domainRefused();
}

export function domainRefused(): KithError {
  const message = 'An account here needs a verified email at an accepted domain. Use another.';
  return new KithError('SIGNUP_REFUSED', message, { field: 'email' });
}

function parentsOf(domain: string): string[] {
  const labels = domain.split('.').slice(1);
  return labels.map((_, at) => labels.slice(at).join('.'));
}
