import { actOn } from '../../../core/access/act-on.js';
import type { Actor, Viewer } from '../../../core/access/context.js';
import { assertFresh } from '../../../core/access/rules.js';
import { countSensitiveCall } from '../../../core/access/sensitive-calls.js';
import type { Core } from '../../../core/core.js';
import { changeWaysIn, type WaysInServices } from '../../../core/recovery/ways-in-by-staff.js';
import type { User } from '../../../core/users/user.js';
import type { ObjectId } from '../../../platform/database/object-id.js';
import type { StaffAddresses } from '../contact/staff-addresses.js';
import { signsInByUsername, type DetailsWriter } from './details-writer.js';
import { readStaffEdit, type StaffEdit } from './read-staff-edit.js';
import type { UpdateUserInput } from './update-user-input.js';

type Services = WaysInServices & Pick<Core, 'users' | 'authority' | 'customFields'>;

/** Makes an edit by staff, all or nothing. */
export class UserEditor {
  constructor(
    private readonly services: Services,
    private readonly details: DetailsWriter,
    private readonly addresses: StaffAddresses,
  ) {}

  /** `viewer` is the actor's session, which an API key lacks. */
  async edit(
    actor: Actor,
    viewer: Viewer | undefined,
    userId: ObjectId,
    input: UpdateUserInput,
  ): Promise<User> {
    const namesAddress = [input.email, input.phone, input.verified].some((it) => it !== undefined);
    if (viewer && namesAddress) await countSensitiveCall(this.services.platform.limiter, viewer);

    return actOn(this.services, actor, userId, (tx, before) => {
      const edit = readStaffEdit(input, before, this.services);
      if (!changesSignIn(before, edit)) return this.details.write(tx, before, edit, { actor });
      return changeWaysIn(this.services, tx, actor, before, async () => {
        if (viewer) assertFresh(viewer);
        const user = await this.details.write(tx, before, edit, { actor });
        return this.addresses.apply(tx, actor, user, edit.addresses);
      });
    });
  }
}

function changesSignIn(user: User, { details: { username }, addresses }: StaffEdit): boolean {
  const isRenamed = username !== undefined && username !== (user.username ?? null);
  return addresses.length > 0 || (isRenamed && signsInByUsername(user));
}
