import type { PublicKeyCredentialCreationOptionsJSON } from '@simplewebauthn/server';
import type DataLoader from 'dataloader';
import type { Viewer } from '../../core/access/context.js';
import type { Core } from '../../core/core.js';
import { assertMethodEnabled } from '../../core/sign-in/enabled-methods.js';
import type { User } from '../../core/users/user.js';
import { Challenges } from '../../core/verification/challenges.js';
import type { ClientInfo } from '../../platform/client-info.js';
import type { Model, Transaction } from '../../platform/database/database.js';
import { isDuplicateKey } from '../../platform/database/failures.js';
import { loaderOfMany } from '../../platform/database/loaders.js';
import { ObjectId } from '../../platform/database/object-id.js';
import { KithError } from '../../platform/errors.js';
import { Passkey } from './passkey.js';
import { CEREMONY_MS, type RelyingParty } from './relying-party.js';
import { readRegistration, unknownChallenge } from './responses.js';

const PASSKEYS_PER_USER = 20;
const NOTICES = { 'passkey.added': 'passkey-added', 'passkey.removed': 'passkey-removed' } as const;

type Services = Pick<
  Core,
  'platform' | 'users' | 'waysIn' | 'factorPolicy' | 'audit' | 'messenger'
>;

/** Adds passkeys to users, renames and removes them. */
export class Passkeys {
  private readonly model: Model<Passkey>;
  private readonly loader: DataLoader<ObjectId, Passkey[]>;
  private readonly challenges: Challenges<{ userHandle: string }>;

  constructor(
    private readonly core: Services,
    private readonly relyingParty: RelyingParty,
  ) {
    this.model = core.platform.database.model(Passkey);
    this.loader = loaderOfMany(this.model, 'userId');
    this.challenges = new Challenges(core.platform, 'passkey-registration', CEREMONY_MS);
  }

  of(userId: ObjectId): Promise<Passkey[]> {
    return this.loader.load(userId);
  }

  async hasAny(userId: ObjectId, tx?: Transaction): Promise<boolean> {
    return (await this.model.exists({ userId }).session(tx ?? null)) !== null;
  }

  async beginRegistration(viewer: Viewer): Promise<PublicKeyCredentialCreationOptionsJSON> {
    const { user } = viewer;
    assertMethodEnabled(this.core.platform.settings, 'passkey');
    // Asked here too, so that no device is left with a passkey that is then refused.
    await this.core.factorPolicy.assertMayChangeFactors(viewer);
    const existing = await this.of(user._id);
    assertRoom(existing.length);
    const options = await this.relyingParty.creationOptions(user, existing);
    await this.challenges.issue(options.challenge, { userHandle: options.user.id }, user._id);
    return options;
  }

  async finishRegistration(
    viewer: Viewer,
    json: unknown,
    deviceName: string | undefined,
    client: ClientInfo,
  ): Promise<Passkey> {
    const { settings, clock, database } = this.core.platform;
    const userId = viewer.user._id;
    assertMethodEnabled(settings, 'passkey');
    const registration = readRegistration(json);
    const { challenge } = registration.clientData;
    const issued = await this.challenges.find(challenge);
    if (!issued?.userId?.equals(userId)) throw unknownChallenge();
    const credential = await this.relyingParty.verifyRegistration(registration);
    const passkey = {
      _id: new ObjectId(),
      userId,
      ...credential,
      ...issued.data,
      deviceName,
      createdAt: clock.now(),
    };

    await database.transaction(async (tx) => {
      const user = await this.lockForChange(tx, viewer);
      if (!(await this.challenges.spend(tx, challenge))) throw unknownChallenge();
      assertRoom(await this.model.countDocuments({ userId }).session(tx));
      await this.model.insertOne(passkey, { session: tx }).catch((error: unknown) => {
        throw isDuplicateKey(error) ? alreadyInUse() : error;
      });
      await this.announce(tx, 'passkey.added', user, passkey, client);
    });
    return passkey;
  }

  async rename(userId: ObjectId, _id: ObjectId, deviceName: string): Promise<Passkey> {
    const { platform, users } = this.core;
    const passkey = await platform.database.transaction(async (tx) => {
      // Or renaming in a loop could abort every transaction that removes the passkey.
      await users.lock(tx, userId);
      return this.model
        .findOneAndUpdate({ _id, userId }, { deviceName }, { session: tx, returnDocument: 'after' })
        .lean();
    });
    if (!passkey) throw notFound();
    return passkey;
  }

  remove(viewer: Viewer, _id: ObjectId, client: ClientInfo): Promise<User> {
    return this.core.platform.database.transaction(async (tx) => {
      const user = await this.lockForChange(tx, viewer);
      const passkey = await this.model
        .findOneAndDelete({ _id, userId: user._id })
        .session(tx)
        .lean();
      if (!passkey) throw notFound();
      await this.core.waysIn.assertOneRemains(tx, user);
      await this.core.waysIn.retire(tx, 'passkey', passkey);
      await this.announce(tx, 'passkey.removed', user, passkey, client);
      return user;
    });
  }

  private async lockForChange(tx: Transaction, viewer: Viewer): Promise<User> {
    const user = await this.core.users.lockSignedIn(tx, viewer.user);
    await this.core.factorPolicy.assertMayChangeFactors(viewer, user, tx);
    return user;
  }

  private async announce(
    tx: Transaction,
    type: keyof typeof NOTICES,
    user: User,
    { _id }: Passkey,
    client: ClientInfo,
  ): Promise<void> {
    const details = { passkeyId: _id.toString() };
    await this.core.audit.record(tx, { type, userId: user._id, client, details });
    await this.core.messenger.notify(tx, user, NOTICES[type], {}, client);
  }
}

function assertRoom(count: number): void {
  if (count >= PASSKEYS_PER_USER) {
    throw new KithError(
      'BAD_USER_INPUT',
      `You can have ${PASSKEYS_PER_USER} passkeys. Remove one first.`,
    );
  }
}

function alreadyInUse(): KithError {
  return new KithError('ALREADY_IN_USE', 'This passkey is already registered. Create a new one.', {
    field: 'response',
  });
}

function notFound(): KithError {
  return new KithError('NOT_FOUND', 'You have no such passkey. See `me.passkeys`.', {
    field: 'id',
  });
}
