import { TEMPLATE_VALUES, type TemplateName } from '../../locales/templates.js';
import type { Transaction } from '../../platform/database/database.js';
import type { Platform } from '../../platform/platform.js';
import { ReservedEmail } from '../users/reserved-email.js';
import type { StoredMessage } from './stored-message.js';

export const WITH_REVERT_LINK: string[] = [
  'email-changed',
  'email-removed',
] satisfies TemplateName[];

const VALUES_BY_KIND = new Map<string | undefined, readonly string[]>(
  Object.entries(TEMPLATE_VALUES),
);

/** Whether it holds a code or a link that opens an account. One of unknown kind may. */
export function holdsSecret({ channel, kind }: StoredMessage): boolean {
  if (channel === 'webhook') return false;
  return VALUES_BY_KIND.get(kind)?.some((name) => name === 'code' || name === 'link') ?? true;
}

/** A link is told from the user's others by its expiry, which its message shares. */
export async function holdsLiveRevertLink(
  { database, clock }: Platform,
  { kind = '', userId, expiresAt }: StoredMessage,
  tx?: Transaction,
): Promise<boolean> {
  if (!WITH_REVERT_LINK.includes(kind) || expiresAt <= clock.now()) return false;
  const link = database.model(ReservedEmail).exists({ userId, expiresAt });
  return (await link.session(tx ?? null)) !== null;
}
