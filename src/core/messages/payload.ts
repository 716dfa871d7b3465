import type { Vault } from '../../platform/crypto/vault.js';
import type { Mail, Sms, WebhookDelivery } from './gateway.js';

export type Payload = Mail | Sms | WebhookDelivery;

/** Undefined if it was sealed with a secret that KITH_SECRET no longer lists. */
export async function openPayload(vault: Vault, sealed: string): Promise<Payload | undefined> {
  const text = await vault.unseal(sealed).catch(() => undefined);
  return text === undefined ? undefined : (JSON.parse(text) as Payload);
}

/** A webhook has none to show, since WEBHOOK_URL can hold a token. */
export function recipientOf(payload: Payload | undefined): string | undefined {
  return payload && 'to' in payload ? payload.to : undefined;
}
