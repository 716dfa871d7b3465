import type { FailedMessage } from '../../core/messages/failed-message.js';
import { openPayload, recipientOf } from '../../core/messages/payload.js';
import { isUnderWay, type QueuedMessage } from '../../core/messages/queued-message.js';
import type { Vault } from '../../platform/crypto/vault.js';
import {
  OutboxState,
  type OutboxChannel,
  type OutboxFailure,
  type OutboxMessage,
} from './message.js';

export type Undelivered = QueuedMessage | FailedMessage;

export function isFailed(message: Undelivered): message is FailedMessage {
  return 'failedAt' in message;
}

/** It needs the payload of a queued message, and the sealed recipient of a failed one. */
export async function readRecipient(
  vault: Vault,
  message: Undelivered,
): Promise<string | undefined> {
  if (!isFailed(message)) return recipientOf(await openPayload(vault, message.sealedPayload));
  return message.sealedRecipient && vault.unseal(message.sealedRecipient).catch(() => undefined);
}

/** Field by field, so that staff see only what is named here. */
export function viewOf(message: Undelivered, now: Date): OutboxMessage {
  const { _id, kind, attempts, cause, createdAt } = message;
  const channel = message.channel as OutboxChannel;
  const userId = message.userId ?? message.subjectId;
  const view = { _id, channel, kind, userId, attempts, cause, createdAt };
  if (isFailed(message)) {
    const { ending, failedAt } = message;
    return { ...view, state: OutboxState.FAILED, failure: ending as OutboxFailure, failedAt };
  }
  return isUnderWay(message, now)
    ? { ...view, state: OutboxState.SENDING }
    : { ...view, state: OutboxState.QUEUED, nextAttemptAt: message.dueAt };
}
