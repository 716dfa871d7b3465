import type DataLoader from 'dataloader';
import type { AuditEntry, AuditLog } from '../../core/audit/audit-log.js';
import type { Messenger } from '../../core/messages/messenger.js';
import type { Mark } from '../../core/users/tombstones.js';
import type { User } from '../../core/users/user.js';
import type { ClientInfo } from '../../platform/client-info.js';
import type { Model, Transaction } from '../../platform/database/database.js';
import { loaderOfMany } from '../../platform/database/loaders.js';
import type { ObjectId } from '../../platform/database/object-id.js';
import type { Platform } from '../../platform/platform.js';
import { LinkedAccount } from './linked-account.js';
import type { ProviderProof } from './prover.js';

const NOTICES = {
  'provider.linked': 'provider-linked',
  'provider.unlinked': 'provider-unlinked',
} as const;

type By = Pick<AuditEntry, 'client' | 'actor'>;

export function markOf(provider: string, subject: string): Mark {
  return { kind: 'provider', value: `${provider}:${subject}` };
}

/** Keeps the links between identities and users. */
export class LinkedAccounts {
  private readonly model: Model<LinkedAccount>;
  private readonly loader: DataLoader<ObjectId, LinkedAccount[]>;

  constructor(
    private readonly platform: Platform,
    private readonly audit: AuditLog,
    private readonly messenger: Messenger,
  ) {
    this.model = platform.database.model(LinkedAccount);
    this.loader = loaderOfMany(this.model, 'userId');
  }

  of(userId: ObjectId): Promise<LinkedAccount[]> {
    return this.loader.load(userId);
  }

  async providersOf(userId: ObjectId, tx?: Transaction): Promise<string[]> {
    const links = await this.model.find({ userId }, 'provider', { session: tx }).lean();
    return links.map((link) => link.provider);
  }

  async marksOf(tx: Transaction, userId: ObjectId): Promise<Mark[]> {
    const links = await this.model.find({ userId }).session(tx).lean();
    return links.map((link) => markOf(link.provider, link.providerAccountId));
  }

  async ownerOf(
    tx: Transaction,
    { provider, identity }: ProviderProof,
  ): Promise<ObjectId | undefined> {
    const link = await this.model
      .findOne({ provider, providerAccountId: identity.subject })
      .session(tx)
      .lean();
    return link?.userId;
  }

  /** For the identity that an account is created with, which is no news to its owner. */
  async insert(
    tx: Transaction,
    userId: ObjectId,
    { provider, identity }: ProviderProof,
  ): Promise<void> {
    const { subject: providerAccountId, email } = identity;
    const createdAt = this.platform.clock.now();
    await this.model.insertOne(
      { userId, provider, providerAccountId, email, createdAt },
      { session: tx },
    );
  }

  async add(tx: Transaction, user: User, proof: ProviderProof, client: ClientInfo): Promise<void> {
    await this.insert(tx, user._id, proof);
    await this.announce(tx, 'provider.linked', user, proof.provider, { client });
  }

  /** False if there was no such link. */
  async remove(tx: Transaction, user: User, provider: string, by: By): Promise<boolean> {
    const { deletedCount } = await this.model.deleteOne({ userId: user._id, provider }).session(tx);
    if (deletedCount === 0) return false;
    await this.announce(tx, 'provider.unlinked', user, provider, by);
    return true;
  }

  async removeAddedSince(tx: Transaction, userId: ObjectId, since: Date): Promise<void> {
    await this.model.deleteMany({ userId, createdAt: { $gte: since } }, { session: tx });
  }

  private async announce(
    tx: Transaction,
    type: keyof typeof NOTICES,
    user: User,
    provider: string,
    by: By,
  ): Promise<void> {
    await this.audit.record(tx, { type, userId: user._id, details: { provider }, ...by });
    await this.messenger.notify(tx, user, NOTICES[type], { provider }, by.client ?? 'staff');
  }
}
