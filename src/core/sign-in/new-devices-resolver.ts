import { Arg, Ctx, FieldResolver, Mutation, Resolver, Root } from 'type-graphql';
import { KithError } from '../../platform/errors.js';
import type { Settings } from '../../platform/settings/load-settings.js';
import type { RequestContext, Viewer } from '../access/context.js';
import { AllowUser, CurrentViewer } from '../access/rules.js';
import { User } from '../users/user.js';
import type { NewDevices } from './new-devices.js';

@Resolver(() => User)
export class NewDevicesResolver {
  constructor(
    private readonly settings: Settings,
    private readonly newDevices: NewDevices,
  ) {}

  @FieldResolver(() => Boolean, {
    nullable: true,
    description:
      'Whether the user wants a mail after a sign-in from a new device. Null with NEW_DEVICE_NOTICES=off.',
  })
  newDeviceNotices(@Root() user: User): boolean | null {
    return this.settings.NEW_DEVICE_NOTICES ? !user.isNewDeviceNoticeOff : null;
  }

  @Mutation(() => User, {
    description:
      'Sets `newDeviceNotices`. Needs a fresh session, and turning them off sends a mail.',
  })
  @AllowUser({ fresh: true, whileBlocked: true })
  setNewDeviceNotices(
    @Arg('enabled', () => Boolean, { description: 'Whether to send them.' }) enabled: boolean,
    @CurrentViewer() { user }: Viewer,
    @Ctx() { client }: RequestContext,
  ): Promise<User> {
    if (!this.settings.NEW_DEVICE_NOTICES)
      throw new KithError('METHOD_DISABLED', 'These notices are off. Set NEW_DEVICE_NOTICES=on.');
    return this.newDevices.setNotices(user, enabled, client);
  }
}
