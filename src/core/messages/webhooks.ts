import { randomUUID } from 'node:crypto';
import type { Transaction } from '../../platform/database/database.js';
import type { ObjectId } from '../../platform/database/object-id.js';
import type { Platform } from '../../platform/platform.js';
import { addMs } from '../../platform/time.js';
import type { WebhookDelivery } from './gateway.js';
import type { Outbox } from './outbox.js';
import { LIFETIME_MS } from './queued-message.js';

/** Free text and addresses stay out, so that a webhook can still be delivered after an erasure. */
const PERSONAL_DETAILS = ['reason', 'address'];

export class Webhooks {
  constructor(
    private readonly platform: Platform,
    private readonly outbox: Outbox,
  ) {}

  async send(tx: Transaction, type: string, userId: ObjectId, details: object = {}): Promise<void> {
    if (!this.outbox.serves('webhook')) return;
    const timestamp = this.platform.clock.now();
    const shared = Object.entries(details).filter(([name]) => !PERSONAL_DETAILS.includes(name));
    const body = JSON.stringify({
      type,
      timestamp,
      data: { userId, ...Object.fromEntries(shared) },
    });
    const payload: WebhookDelivery = { id: `msg_${randomUUID()}`, body };
    await this.outbox.enqueue(tx, {
      channel: 'webhook',
      kind: type,
      subjectId: userId,
      payload,
      expiresAt: addMs(timestamp, LIFETIME_MS),
    });
  }
}
