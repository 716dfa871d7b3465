import type { Viewer } from '../../../core/access/context.js';
import { assertFresh } from '../../../core/access/rules.js';
import type { Core } from '../../../core/core.js';
import type { User } from '../../../core/users/user.js';
import type { ClientInfo } from '../../../platform/client-info.js';
import type { ContactChanges } from '../contact/contact-changes.js';
import type { OldAddresses } from '../contact/old-addresses.js';
import { signsInByUsername, type DetailsWriter } from './details-writer.js';
import type { Edit } from './read-edit.js';

const IDENTIFIERS = ['email', 'phone', 'username'] as const;

/** Makes the owner's edit, all or nothing. */
export class ProfileEditor {
  constructor(
    private readonly services: Pick<Core, 'platform' | 'users' | 'waysIn'>,
    private readonly details: DetailsWriter,
    private readonly contacts: ContactChanges,
    private readonly oldAddresses: OldAddresses,
  ) {}

  async edit(viewer: Viewer, edit: Edit, client: ClientInfo): Promise<User> {
    const { platform, users, waysIn } = this.services;
    const { details, addresses, removals } = edit;
    // Asked early too, so that the search for a free name does not use up an address's sends.
    await this.details.assertUsernameFree(viewer.user, details.username);
    const requests = await Promise.all(
      addresses.map((address) => this.contacts.prepare(viewer, address, client)),
    );
    return platform.database.transaction(async (tx) => {
      const before = await users.lockSignedIn(tx, viewer.user);
      let user = await this.details.write(tx, before, edit, { client });
      for (const request of requests) user = await this.contacts.apply(tx, user, request);
      for (const kind of removals) {
        user = await this.contacts.cancel(tx, user, kind);
        if (user[kind] === undefined) continue;
        assertFresh(viewer);
        user = await this.oldAddresses.remove(tx, user, kind, client);
      }
      if (signsInByUsername(before) && before.usernameKey !== user.usernameKey) assertFresh(viewer);
      const lostIdentifier = IDENTIFIERS.some((field) => before[field] && !user[field]);
      if (lostIdentifier) await waysIn.assertOneRemains(tx, user);
      return user;
    });
  }
}
