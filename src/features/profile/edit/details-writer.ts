import type { AuditEntry } from '../../../core/audit/audit-log.js';
import type { Core } from '../../../core/core.js';
import type { Given } from '../../../core/users/normalise/given.js';
import { usernameKey } from '../../../core/users/normalise/username.js';
import type { User } from '../../../core/users/user.js';
import type { Transaction } from '../../../platform/database/database.js';
import { KithError } from '../../../platform/errors.js';
import { customChanges } from './custom-changes.js';
import { changesTo, profileUpdate, userUpdate } from './field-changes.js';
import type { Edit } from './read-edit.js';

type Services = Pick<Core, 'users' | 'tombstones' | 'audit' | 'customFields' | 'history'>;

/** Writes all of an edit but its addresses, whoever makes it. */
export class DetailsWriter {
  constructor(private readonly services: Services) {}

  /** Takes the locked user, and returns them as they are afterwards. */
  async write(
    tx: Transaction,
    user: User,
    { details, custom }: Pick<Edit, 'details' | 'custom'>,
    by: Pick<AuditEntry, 'client' | 'actor'>,
  ): Promise<User> {
    const userId = user._id;
    const { users, audit, customFields, history } = this.services;
    const { profiles } = users;
    const profile = await profiles.findOne({ userId }, null, { session: tx }).lean().orFail();
    const changes = [
      ...changesTo(user, profile, details),
      ...(await customChanges(customFields, tx, userId, custom)),
    ];
    if (changes.length === 0) return user;

    // Rivals for one name conflict on its unique index, and the loser's retry is refused here.
    await this.assertUsernameFree(user, details.username, tx);
    if (details.externalId && details.externalId !== user.externalId)
      await users.assertExternalIdFree(tx, details.externalId);
    const updated = await users.update(tx, userId, userUpdate(changes));
    const update = profileUpdate(changes, profile);
    if (update) await profiles.updateOne({ userId }, update, { session: tx });
    await history.recordEdit(tx, userId, changes, by.actor && true, by.client?.impersonatorId);
    const logged = [
      ['profile.updated', changes.filter(({ isStaffOnly }) => !isStaffOnly)],
      ['staff_fields.updated', changes.filter(({ isStaffOnly }) => isStaffOnly)],
    ] as const;
    for (const [type, part] of logged) {
      const fields = part.map(({ path }) => path);
      if (fields.length > 0) await audit.record(tx, { type, userId, details: { fields }, ...by });
    }
    return updated;
  }

  async assertUsernameFree(user: User, username: Given<string>, tx?: Transaction): Promise<void> {
    if (username == null || usernameKey(username) === user.usernameKey) return;
    const { users, tombstones } = this.services;
    const name = { kind: 'username', value: usernameKey(username) } as const;
    const holder = await users.find(name, tx);
    if (holder ? !holder._id.equals(user._id) : await tombstones.isBarred(name, tx)) {
      throw new KithError('ALREADY_IN_USE', 'This username is taken. Choose another.', {
        field: 'username',
      });
    }
  }
}

/** Where the username is all that goes with the password, changing it changes a way in. */
export function signsInByUsername({ hasPassword, email, phone }: User): boolean {
  return hasPassword && !email && !phone;
}
