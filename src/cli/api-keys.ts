import { normaliseKeyRequest, type KeyRequest } from '../core/api-keys/key-request.js';
import { KithError } from '../platform/errors.js';
import { duration } from '../platform/settings/values.js';
import { SetupError } from '../platform/setup-error.js';
import { addMs, systemClock } from '../platform/time.js';
import type { Host } from './command-host.js';

export interface KeyOptions {
  permissions?: string[];
  expires?: string;
}

/** Standard output has the key alone, for `$(…)`. */
export function createApiKey({ withCore }: Host, name: string, options: KeyOptions): Promise<void> {
  // Read before a database starts, so that a typing mistake is reported at once.
  const request = readRequest(name, options);
  return withCore(async ({ apiKeys }) => {
    const { secret } = await apiKeys.createForOperator(request);
    console.error(`${describe(request)} It is shown only this once.`);
    console.log(secret);
  });
}

function readRequest(name: string, { permissions = [], expires }: KeyOptions): KeyRequest {
  const now = systemClock.now();
  const request = {
    name,
    permissions: permissions.flatMap((list) => list.split(/[\s,]+/)).filter(Boolean),
    expiresAt: expires === undefined ? undefined : addMs(now, readLifetime(expires)),
  };
  try {
    return normaliseKeyRequest(request, now);
  } catch (error) {
    if (!(error instanceof KithError)) throw error;
    throw new SetupError(`Cannot use the key's ${error.details.field}: ${error.message}`);
  }
}

function readLifetime(text: string): number {
  const { data, error } = duration.safeParse(text);
  if (error) throw new SetupError(`--expires ${error.issues[0]?.message}.`);
  return data;
}

function describe({ name, permissions, expiresAt }: KeyRequest): string {
  const rights = permissions.length > 0 ? permissions.join(', ') : 'no permissions';
  const end = expiresAt ? expiresAt.toISOString() : 'it is revoked';
  return `The key "${name}" has ${rights}, and works until ${end}.`;
}
