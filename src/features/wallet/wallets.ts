import type DataLoader from 'dataloader';
import { actOn } from '../../core/access/act-on.js';
import type { Actor } from '../../core/access/context.js';
import type { AuditEntry } from '../../core/audit/audit-log.js';
import type { Core } from '../../core/core.js';
import { changeWaysIn, type WaysInServices } from '../../core/recovery/ways-in-by-staff.js';
import { assertMethodEnabled } from '../../core/sign-in/enabled-methods.js';
import { isBlank, normaliseLine } from '../../core/users/normalise/text.js';
import type { User } from '../../core/users/user.js';
import type { ClientInfo } from '../../platform/client-info.js';
import type { Model, Transaction } from '../../platform/database/database.js';
import { isDuplicateKey } from '../../platform/database/failures.js';
import { loaderOfMany } from '../../platform/database/loaders.js';
import { ObjectId } from '../../platform/database/object-id.js';
import { badInput, KithError } from '../../platform/errors.js';
import { normaliseWalletAddress, typeOfAddress } from './chains.js';
import { WalletPurpose, type WalletInput } from './inputs.js';
import type { CheckedProof, WalletProver } from './prover.js';
import { DEFAULT_PROVIDERS, Wallet, WalletType } from './wallet.js';

const WALLETS_PER_USER = 20;
const LONGEST_PROVIDER = 50;
const NOTICES = { 'wallet.linked': 'wallet-linked', 'wallet.unlinked': 'wallet-unlinked' } as const;

type Services = WaysInServices & Pick<Core, 'users' | 'tombstones' | 'authority' | 'audit'>;

/** Links wallets to users, and unlinks them. */
export class Wallets {
  private readonly model: Model<Wallet>;
  private readonly loader: DataLoader<ObjectId, Wallet[]>;

  constructor(
    private readonly services: Services,
    private readonly prover: WalletProver,
  ) {
    this.model = services.platform.database.model(Wallet);
    this.loader = loaderOfMany(this.model, 'userId');
  }

  of(userId: ObjectId): Promise<Wallet[]> {
    return this.loader.load(userId);
  }

  async link(
    caller: User,
    input: WalletInput,
    allowSignIn: boolean,
    client: ClientInfo,
  ): Promise<User> {
    const { platform, users, waysIn, tombstones } = this.services;
    if (allowSignIn) assertMethodEnabled(platform.settings, 'wallet');
    const userId = caller._id;
    const address = await normaliseWalletAddress(input.type, input.address);
    const provider = providerIn(input);
    const proof = await this.proofIn(input, allowSignIn, userId, client);

    return platform.database.transaction(async (tx) => {
      const user = await users.lockSignedIn(tx, caller);
      if (proof) {
        await this.prover.spend(tx, proof);
        await tombstones.assertUnbarred(tx, { kind: 'wallet', value: address });
      }
      const linked = await this.model.findOne({ userId, address }).session(tx).lean();
      if (linked && !proof && (!provider || provider === linked.provider)) return user;
      if (!linked && !proof) await this.assertNotProvenByAnother(tx, address);

      const wallet: Wallet = {
        ...(linked ?? (await this.newWallet(tx, userId, input.type, address))),
        ...(provider && { provider }),
        ...(proof && this.provenBy(proof, allowSignIn, linked)),
      };
      await this.save(tx, wallet);
      const stopsSigningIn = linked?.allowsSignIn && !wallet.allowsSignIn;
      if (stopsSigningIn) await waysIn.assertOneRemains(tx, user);
      await this.announce(tx, 'wallet.linked', user, wallet, { client });
      return user;
    });
  }

  async unlink(caller: User, text: string, client: ClientInfo): Promise<User> {
    const { platform, users, waysIn } = this.services;
    const userId = caller._id;
    const address = await normaliseWalletAddress(typeOfAddress(text), text);
    return platform.database.transaction(async (tx) => {
      const user = await users.lockSignedIn(tx, caller);
      const wallet = await this.model.findOneAndDelete({ userId, address }).session(tx).lean();
      if (!wallet) {
        throw new KithError('NOT_FOUND', 'This wallet is not linked to you. See `me.wallets`.', {
          field: 'address',
        });
      }
      if (wallet.allowsSignIn) await waysIn.assertOneRemains(tx, user);
      await this.announce(tx, 'wallet.unlinked', user, wallet, { client });
      return user;
    });
  }

  async unlinkFor(actor: Actor, userId: ObjectId, text: string): Promise<User> {
    const address = await normaliseWalletAddress(typeOfAddress(text), text);
    return actOn(this.services, actor, userId, (tx, user) =>
      changeWaysIn(this.services, tx, actor, user, async () => {
        const wallet = await this.model.findOneAndDelete({ userId, address }).session(tx).lean();
        if (!wallet) {
          const message = 'This wallet is not linked to the user. See their `wallets`.';
          throw new KithError('NOT_FOUND', message, { field: 'address' });
        }
        await this.announce(tx, 'wallet.unlinked', user, wallet, { actor });
        return user;
      }),
    );
  }

  /** Undefined for a TON address that comes on the user's word alone. */
  private async proofIn(
    input: WalletInput,
    allowSignIn: boolean,
    userId: ObjectId,
    client: ClientInfo,
  ): Promise<CheckedProof | undefined> {
    const isUnproven = input.type === WalletType.TON && !input.tonProof && !input.evmProof;
    if (!isUnproven) return this.prover.check(input, WalletPurpose.LINK, { userId, client });
    if (allowSignIn) throw badInput('allowSignIn', 'This needs a proven wallet. Send a tonProof.');
    return undefined;
  }

  private async assertNotProvenByAnother(tx: Transaction, address: string): Promise<void> {
    // The refusal would tell someone who has proven nothing that the wallet's owner is a user.
    if (this.services.platform.settings.CONCEAL_ACCOUNTS) return;
    if (await this.model.exists({ address, proofVerified: true }).session(tx)) throw alreadyInUse();
  }

  private async newWallet(
    tx: Transaction,
    userId: ObjectId,
    type: WalletType,
    address: string,
  ): Promise<Wallet> {
    if ((await this.model.countDocuments({ userId }).session(tx)) >= WALLETS_PER_USER) {
      throw badInput('address', `You can link ${WALLETS_PER_USER} wallets. Unlink one first.`);
    }
    return {
      _id: new ObjectId(),
      userId,
      type,
      address,
      provider: DEFAULT_PROVIDERS[type],
      proofVerified: false,
      allowsSignIn: false,
      createdAt: this.services.platform.clock.now(),
    };
  }

  private provenBy(
    proof: CheckedProof,
    allowsSignIn: boolean,
    linked: Wallet | null,
  ): Partial<Wallet> {
    const allowedSince = linked?.allowsSignIn
      ? linked.signInAllowedAt
      : this.services.platform.clock.now();
    return {
      proofVerified: true,
      proofTimestamp: proof.provenAt,
      chainId: proof.chainId,
      isContract: proof.isContract,
      allowsSignIn,
      signInAllowedAt: allowsSignIn ? allowedSince : undefined,
    };
  }

  private async save(tx: Transaction, wallet: Wallet): Promise<void> {
    try {
      await this.model.replaceOne({ _id: wallet._id }, wallet, { upsert: true, session: tx });
    } catch (error) {
      throw isDuplicateKey(error) ? alreadyInUse() : error;
    }
  }

  private async announce(
    tx: Transaction,
    type: keyof typeof NOTICES,
    user: User,
    { address, proofVerified, allowsSignIn }: Wallet,
    by: Pick<AuditEntry, 'client' | 'actor'>,
  ): Promise<void> {
    const details = { address, proofVerified, allowsSignIn };
    await this.services.audit.record(tx, { type, userId: user._id, details, ...by });
    await this.services.messenger.notify(
      tx,
      user,
      NOTICES[type],
      { address },
      by.client ?? 'staff',
    );
  }
}

function providerIn({ provider }: WalletInput): string | undefined {
  if (!provider || isBlank(provider)) return undefined;
  return normaliseLine(provider, 'provider', LONGEST_PROVIDER);
}

function alreadyInUse(): KithError {
  return new KithError(
    'ALREADY_IN_USE',
    'This wallet belongs to another account. Unlink it there first.',
    { field: 'address' },
  );
}
