import type { ClientInfo } from '../../platform/client-info.js';
import type { Transaction } from '../../platform/database/database.js';
import { KithError } from '../../platform/errors.js';
import type { Platform } from '../../platform/platform.js';
import { activeRestrictions, blockOn, refusalFor, signInBar } from '../users/standing.js';
import { User } from '../users/user.js';
import { sessionEnded } from '../users/users.js';
import { ApiKey, assertUsable } from './api-key.js';
import type { Actor, Viewer } from './context.js';
import { KITH_PERMISSIONS, withImplied, type Roles } from './roles.js';

const NEXT_REVISION = { $inc: { revision: 1 } };

/** `permission` is the one that the operation needs. */
export function keyActor(
  { database, clock }: Platform,
  roles: Roles,
  key: ApiKey,
  permission: string,
  client: ClientInfo,
): Actor {
  return {
    id: key._id,
    permissions: withImplied(key.permissions),
    client,
    originId: key.originId,
    expiresAt: key.expiresAt,
    async lock(tx: Transaction) {
      await database.takeTurn(tx, key._id);
      const current = await database
        .model(ApiKey)
        .findByIdAndUpdate(key._id, NEXT_REVISION, { session: tx })
        .lean();
      assertUsable(current, clock.now());
    },
    assertMayChange(target: User, granted: string[] = []) {
      if (!key.originId?.equals(target._id)) return;
      if (activeRestrictions(target, clock.now()).length > 0) throw refusedOnMaker('is restricted');
      const held = roles.permissionsOf(target);
      const needed = [permission, ...KITH_PERMISSIONS.filter((own) => granted.includes(own))];
      const lacking = needed.find((name) => !held.includes(name));
      if (lacking) throw refusedOnMaker(`does not hold ${lacking}`);
    },
  };
}

function refusedOnMaker(cause: string): KithError {
  const message = `This would reach the maker of this API key, who ${cause}. Ask other staff.`;
  return new KithError('FORBIDDEN', message);
}

export function staffActor(
  { database, clock }: Platform,
  roles: Roles,
  viewer: Viewer,
  client: ClientInfo,
): Actor {
  const { user, isTwoFactor } = viewer;
  const { permissions } = roles.grantsIn(user, viewer);
  return {
    id: user._id,
    permissions,
    client,
    originId: user._id,
    async lock(tx: Transaction) {
      await database.takeTurn(tx, user._id);
      const current = await database
        .model(User)
        .findByIdAndUpdate(user._id, NEXT_REVISION, { session: tx })
        .lean();
      const now = clock.now();
      if (current?.securityStamp !== user.securityStamp || signInBar(current, now))
        throw sessionEnded();
      const block = blockOn(current, now);
      if (block) throw refusalFor(block, now);
      const held = roles.grantsOf(current, isTwoFactor).permissions;
      const lost = permissions.find((permission) => !held.includes(permission));
      if (lost) throw new KithError('FORBIDDEN', `You no longer hold the permission ${lost}.`);
    },
    // Her own standing and permissions are what `lock` checks.
    assertMayChange: () => undefined,
  };
}
