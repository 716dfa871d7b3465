import { badInput } from '../../platform/errors.js';
import type { ApiKey } from '../access/api-key.js';
import { normalisePermissions } from '../access/permission-names.js';
import { normaliseName } from '../users/normalise/text.js';

export type KeyRequest = Pick<ApiKey, 'name' | 'permissions' | 'expiresAt'>;

export function normaliseKeyRequest(
  { name, permissions, expiresAt }: KeyRequest,
  now: Date,
): KeyRequest {
  if (expiresAt && expiresAt <= now) throw badInput('expiresAt', 'Give a time in the future.');
  return {
    name: normaliseName(name, 'name'),
    permissions: normalisePermissions(permissions, 'permissions'),
    expiresAt,
  };
}
