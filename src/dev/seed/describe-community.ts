import type { User } from '../../core/users/user.js';
import type { Settings } from '../../platform/settings/load-settings.js';
import { COMMUNITY_PASSWORD } from './community.js';

/** What `kith dev --seed` prints about the members that it has added. */
export function describeCommunity(members: User[], { SIGN_IN_METHODS }: Settings): string {
  if (members.length === 0) return 'The database has users already, so --seed added nothing.\n';
  const wayIn = SIGN_IN_METHODS.includes('password')
    ? `Each signs in with the password "${COMMUNITY_PASSWORD}".`
    : 'Passwords are off in SIGN_IN_METHODS, so sign in as one by a mailed code or link.';
  const rows = members.map(({ email = '', assignedRoles, restrictions }) => {
    const notes = [...assignedRoles, ...restrictions.map(({ kind }) => `restricted (${kind})`)];
    return `  ${email.padEnd(20)}${notes.join(', ')}`;
  });
  return `Added ${members.length} invented people. ${wayIn}\n\n${rows.join('\n')}\n`;
}
