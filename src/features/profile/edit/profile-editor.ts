import { actOn } from '../../../core/access/act-on.js';
import type { Actor, Viewer } from '../../../core/access/context.js';
import { assertFresh } from '../../../core/access/rules.js';
import type { AuditEntry } from '../../../core/audit/audit-log.js';
import type { Core } from '../../../core/core.js';
import type { ProfileHistory } from '../../../core/recovery/profile-history.js';
import type { Given } from '../../../core/users/normalise/given.js';
import { usernameKey } from '../../../core/users/normalise/username.js';
import type { User } from '../../../core/users/user.js';
import type { ClientInfo } from '../../../platform/client-info.js';
import type { Transaction } from '../../../platform/database/database.js';
import type { ObjectId } from '../../../platform/database/object-id.js';
import { KithError } from '../../../platform/errors.js';
import type { ContactChanges } from '../contact/contact-changes.js';
import type { OldAddresses } from '../contact/old-addresses.js';
import { customChanges } from './custom-changes.js';
import { changesTo, profileUpdate, userUpdate } from './field-changes.js';
import type { Edit } from './read-edit.js';

type Services = Pick<
  Core,
  'platform' | 'users' | 'waysIn' | 'tombstones' | 'audit' | 'authority' | 'customFields'
>;

const IDENTIFIERS = ['email', 'phone', 'username'] as const;

/** Makes an edit, all or nothing. */
export class ProfileEditor {
  constructor(
    private readonly services: Services,
    private readonly history: ProfileHistory,
    private readonly contacts: ContactChanges,
    private readonly oldAddresses: OldAddresses,
  ) {}

  async edit(viewer: Viewer, edit: Edit, client: ClientInfo): Promise<User> {
    const { platform, users, waysIn } = this.services;
    const { details, addresses, removals } = edit;
    // Asked early too, so that the search for a free name does not use up an address's sends.
    await this.assertUsernameFree(viewer.user, details.username);
    const requests = await Promise.all(
      addresses.map((address) => this.contacts.prepare(viewer, address, client)),
    );
    return platform.database.transaction(async (tx) => {
      const before = await users.lockSignedIn(tx, viewer.user);
      let user = await this.writeDetails(tx, before, edit, { client });
      for (const request of requests) user = await this.contacts.apply(tx, user, request);
      for (const kind of removals) {
        user = await this.contacts.cancel(tx, user, kind);
        if (user[kind] === undefined) continue;
        assertFresh(viewer);
        user = await this.oldAddresses.remove(tx, user, kind, client);
      }
      // Where the username is all that goes with the password, changing it changes a way in.
      const isOnlyIdentifier = before.hasPassword && !before.email && !before.phone;
      if (isOnlyIdentifier && before.usernameKey !== user.usernameKey) assertFresh(viewer);
      const lostIdentifier = IDENTIFIERS.some((field) => before[field] && !user[field]);
      if (lostIdentifier) await waysIn.assertOneRemains(tx, user);
      return user;
    });
  }

  editFor(actor: Actor, userId: ObjectId, editOf: (user: User) => Edit): Promise<User> {
    return actOn(this.services, actor, userId, (tx, user) =>
      this.writeDetails(tx, user, editOf(user), { actor }),
    );
  }

  private async writeDetails(
    tx: Transaction,
    user: User,
    { details, custom }: Edit,
    by: Pick<AuditEntry, 'client' | 'actor'>,
  ): Promise<User> {
    const userId = user._id;
    const { users, audit, customFields } = this.services;
    const { profiles } = users;
    const profile = await profiles.findOne({ userId }, null, { session: tx }).lean().orFail();
    const changes = [
      ...changesTo(user, profile, details),
      ...(await customChanges(customFields, tx, userId, custom)),
    ];
    if (changes.length === 0) return user;

    // Rivals for one name conflict on its unique index, and the loser's retry is refused here.
    await this.assertUsernameFree(user, details.username, tx);
    const updated = await users.update(tx, userId, userUpdate(changes));
    const update = profileUpdate(changes, profile);
    if (update) await profiles.updateOne({ userId }, update, { session: tx });
    await this.history.recordEdit(tx, userId, changes, by.actor && true, by.client?.impersonatorId);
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

  private async assertUsernameFree(
    user: User,
    username: Given<string>,
    tx?: Transaction,
  ): Promise<void> {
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
