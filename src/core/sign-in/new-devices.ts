import type { ClientInfo } from '../../platform/client-info.js';
import type { Model, Transaction } from '../../platform/database/database.js';
import { addMs, DAY } from '../../platform/time.js';
import type { Core } from '../core.js';
import { deviceOf, type Device } from '../messages/templates/device.js';
import type { User } from '../users/user.js';
import { KnownDevice } from './known-device.js';

const MOST_KEPT = 30;
const MOST_NEW_IN_A_DAY = 5;

/** Tells a user of a sign-in from a device or place that is new to their account. */
export class NewDevices {
  private readonly model: Model<KnownDevice>;

  constructor(private readonly services: Pick<Core, 'platform' | 'users' | 'messenger' | 'audit'>) {
    this.model = services.platform.database.model(KnownDevice);
  }

  /** `tx` has written the user, so a crowd of sign-ins comes through here one by one. */
  async noteSignIn(
    tx: Transaction,
    user: User,
    client: ClientInfo,
    isNewUser = false,
  ): Promise<void> {
    const { platform, messenger } = this.services;
    if (!platform.settings.NEW_DEVICE_NOTICES) return;
    const { _id: userId, securityStamp } = user;
    const device = deviceOf(client);
    const entry = { ...device, userId, createdAt: platform.clock.now() };
    const stored = await this.model.find({ userId }).sort({ createdAt: -1 }).session(tx).lean();
    if (stored.length === 0) {
      // After an upgrade or an import, the first to sign in may be a thief.
      await this.model.insertOne(isNewUser ? entry : { ...entry, securityStamp }, { session: tx });
      return;
    }

    // A reset or a sign-out everywhere raises the stamp, so a thief who returns is new again.
    const known = stored.filter((it) => (it.securityStamp ?? securityStamp) === securityStamp);
    const alike = known.filter(
      (it) => it.browser === device.browser && it.system === device.system,
    );
    if (alike.some(({ place }) => !device.place || place === device.place)) return;
    // One that goes untold is not kept either, and so is told of when it next signs in.
    if (this.hasHadEnough(known)) return;

    await this.model.insertOne({ ...entry, securityStamp }, { session: tx });
    const oldest = stored.slice(MOST_KEPT - 1).map(({ _id }) => _id);
    if (oldest.length > 0) await this.model.deleteMany({ _id: { $in: oldest } }, { session: tx });
    const isNews = alike.length === 0 || isNewPlace(device, known);
    if (isNews && !user.isNewDeviceNoticeOff)
      await messenger.notify(tx, user, 'new-device', {}, client);
  }

  /** Turning them off is itself told, or a thief would begin with that. */
  setNotices(caller: User, isEnabled: boolean, client: ClientInfo): Promise<User> {
    const { platform, users, messenger, audit } = this.services;
    return platform.database.transaction(async (tx) => {
      const user = await users.lockSignedIn(tx, caller);
      if (isEnabled === !user.isNewDeviceNoticeOff) return user;
      const type = isEnabled ? 'new_device_notices.enabled' : 'new_device_notices.disabled';
      await audit.record(tx, { type, userId: user._id, client });
      if (!isEnabled) await messenger.notify(tx, user, 'new-device-notices-off', {}, client);
      const mark = { isNewDeviceNoticeOff: true };
      return users.update(tx, user._id, isEnabled ? { $unset: mark } : { $set: mark });
    });
  }

  private hasHadEnough(known: KnownDevice[]): boolean {
    const since = addMs(this.services.platform.clock.now(), -DAY);
    const recent = known.filter((it) => it.securityStamp !== undefined && it.createdAt > since);
    return recent.length >= MOST_NEW_IN_A_DAY;
  }
}

/** Not if no place is known yet, as when LOCATION_HEADER has just been set. */
function isNewPlace(device: Device, known: Device[]): boolean {
  const places = known.flatMap(({ place }) => place ?? []);
  return places.length > 0 && !places.some((place) => place === device.place);
}
