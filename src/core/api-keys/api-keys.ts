import { randomToken } from '../../platform/crypto/secrets.js';
import type { Model, Transaction } from '../../platform/database/database.js';
import { ObjectId } from '../../platform/database/object-id.js';
import { KithError } from '../../platform/errors.js';
import type { Platform } from '../../platform/platform.js';
import { addMs, MINUTE } from '../../platform/time.js';
import { ApiKey, assertUsable } from '../access/api-key.js';
import { assertMayGrant } from '../access/authority.js';
import type { Actor } from '../access/context.js';
import type { AuditLog } from '../audit/audit-log.js';
import type { Messenger } from '../messages/messenger.js';
import { User } from '../users/user.js';
import type { KeyRequest } from './key-request.js';

export const API_KEY_PREFIX = 'kith_';

interface MadeKey {
  apiKey: ApiKey;
  secret: string;
}

export class ApiKeys {
  private readonly keys: Model<ApiKey>;

  constructor(
    private readonly platform: Platform,
    private readonly audit: AuditLog,
    private readonly messenger: Messenger,
  ) {
    this.keys = platform.database.model(ApiKey);
  }

  list(): Promise<ApiKey[]> {
    return this.keys.find().sort({ _id: -1 }).lean();
  }

  async create(actor: Actor, wanted: KeyRequest): Promise<MadeKey> {
    assertMayGrant(actor, wanted.permissions, 'permissions');
    const expiresAt = earlierOf(wanted.expiresAt, actor.expiresAt);
    return this.store({ ...wanted, expiresAt }, actor);
  }

  /** On the word of whoever holds the database and its secret. Such a key has no maker. */
  createForOperator(wanted: KeyRequest): Promise<MadeKey> {
    return this.store(wanted);
  }

  revoke(actor: Actor, id: ObjectId): Promise<ApiKey> {
    return this.platform.database.transaction(async (tx) => {
      await actor.lock(tx);
      await this.platform.database.takeTurn(tx, id);
      const apiKey = await this.keys.findById(id).session(tx).lean();
      if (!apiKey)
        throw new KithError('NOT_FOUND', 'There is no API key with this id.', { field: 'id' });
      assertMayGrant(actor, apiKey.permissions, 'id');
      if (apiKey.revokedAt) return apiKey;
      const revokedAt = this.platform.clock.now();
      await this.keys.updateOne({ _id: id }, { revokedAt }, { session: tx });
      await this.audit.record(tx, { type: 'api_key.revoked', actor, details: detailsOf(apiKey) });
      return { ...apiKey, revokedAt };
    });
  }

  /** Stops the keys that a thief of this account could have made, also by way of other keys. */
  async revokeMadeSince(tx: Transaction, originId: ObjectId, since: Date): Promise<void> {
    const made = { originId, createdAt: { $gte: since }, revokedAt: { $exists: false } };
    const apiKeys = await this.keys.find(made).session(tx).lean();
    for (const { _id } of apiKeys) await this.platform.database.takeTurn(tx, _id);
    await this.keys.updateMany(made, { revokedAt: this.platform.clock.now() }, { session: tx });
    for (const apiKey of apiKeys) {
      const details = { ...detailsOf(apiKey), by: 'email_revert' };
      await this.audit.record(tx, { type: 'api_key.revoked', details });
    }
  }

  /** Reads the key anew, so that a revocation holds at once. */
  async verify(secret: string): Promise<ApiKey> {
    const now = this.platform.clock.now();
    const apiKey = await this.keys.findOne({ secretHash: this.hashOf(secret) }).lean();
    assertUsable(apiKey, now);
    if (!apiKey.lastUsedAt || addMs(apiKey.lastUsedAt, MINUTE) <= now) {
      // Of the requests that find it due at once, one writes.
      const asRead = { _id: apiKey._id, lastUsedAt: apiKey.lastUsedAt ?? { $exists: false } };
      await this.keys.updateOne(asRead, { lastUsedAt: now });
    }
    return apiKey;
  }

  private async store(wanted: KeyRequest, actor?: Actor): Promise<MadeKey> {
    const secret = API_KEY_PREFIX + randomToken();
    const apiKey = {
      ...wanted,
      _id: new ObjectId(),
      originId: actor?.originId,
      createdAt: this.platform.clock.now(),
    };
    const details = { ...detailsOf(apiKey), ...(!actor && { by: 'operator' }) };
    await this.platform.database.transaction(async (tx) => {
      await actor?.lock(tx);
      await this.keys.insertOne({ ...apiKey, secretHash: this.hashOf(secret) }, { session: tx });
      await this.audit.record(tx, { type: 'api_key.created', actor, details });
      await this.tellMaker(tx, apiKey, actor);
    });
    return { apiKey, secret };
  }

  private async tellMaker(
    tx: Transaction,
    { originId, name }: ApiKey,
    actor?: Actor,
  ): Promise<void> {
    if (!originId) return;
    const by = actor?.id.equals(originId) ? actor.client : 'api-key';
    const maker = await this.platform.database.model(User).findById(originId).session(tx).lean();
    if (maker) await this.messenger.notify(tx, maker, 'api-key-created', { name }, by);
  }

  private hashOf(secret: string): string {
    return this.platform.vault.hash('api-key', secret);
  }
}

function earlierOf(one: Date | undefined, other: Date | undefined): Date | undefined {
  return !one || (other && other < one) ? other : one;
}

function detailsOf({ _id, name, permissions }: ApiKey): Record<string, unknown> {
  return { apiKeyId: _id.toString(), name, permissions };
}
