import { actOn } from '../../core/access/act-on.js';
import type { Actor } from '../../core/access/context.js';
import type { Core } from '../../core/core.js';
import { changeWaysIn, type WaysInServices } from '../../core/recovery/ways-in-by-staff.js';
import type { User } from '../../core/users/user.js';
import type { ClientInfo } from '../../platform/client-info.js';
import type { ObjectId } from '../../platform/database/object-id.js';
import { KithError } from '../../platform/errors.js';
import { markOf, type LinkedAccounts } from './linked-accounts.js';
import type { ProviderProof } from './prover.js';

type Services = WaysInServices & Pick<Core, 'users' | 'tombstones' | 'authority'>;

/** Changes to a user's providers, by that user or by staff. */
export class Linking {
  constructor(
    private readonly core: Services,
    private readonly links: LinkedAccounts,
  ) {}

  link(signedIn: User, proof: ProviderProof, client: ClientInfo): Promise<User> {
    const { platform, users, tombstones } = this.core;
    return platform.database.transaction(async (tx) => {
      const user = await users.lockSignedIn(tx, signedIn);
      await proof.spend(tx);
      const ownerId = await this.links.ownerOf(tx, proof);
      if (ownerId?.equals(user._id)) return user;
      if (ownerId) {
        const message = 'This identity belongs to another account. Unlink it there first.';
        throw new KithError('ALREADY_IN_USE', message, { field: 'credential' });
      }
      if ((await this.links.providersOf(user._id, tx)).includes(proof.provider)) {
        const message = 'You have linked another identity at this provider. Unlink it first.';
        throw new KithError('ALREADY_IN_USE', message, { field: 'provider' });
      }
      await tombstones.assertUnbarred(tx, markOf(proof.provider, proof.identity.subject));
      await this.links.add(tx, user, proof, client);
      return user;
    });
  }

  unlink(signedIn: User, provider: string, client: ClientInfo): Promise<User> {
    const { platform, users, waysIn } = this.core;
    return platform.database.transaction(async (tx) => {
      const user = await users.lockSignedIn(tx, signedIn);
      if (!(await this.links.remove(tx, user, provider, { client }))) {
        const message = 'This provider is not linked to you. See `me.accounts`.';
        throw new KithError('NOT_FOUND', message, { field: 'provider' });
      }
      await waysIn.assertOneRemains(tx, user);
      return user;
    });
  }

  unlinkFor(actor: Actor, userId: ObjectId, provider: string): Promise<User> {
    return actOn(this.core, actor, userId, (tx, user) =>
      changeWaysIn(this.core, tx, actor, user, async () => {
        if (await this.links.remove(tx, user, provider, { actor })) return user;
        const message = 'This provider is not linked to the user. See their `accounts`.';
        throw new KithError('NOT_FOUND', message, { field: 'provider' });
      }),
    );
  }
}
