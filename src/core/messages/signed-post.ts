import { Webhook } from 'standardwebhooks';
import { unixSeconds, type Clock } from '../../platform/time.js';
import type { WebhookDelivery } from './gateway.js';

export type SignedPost = (message: WebhookDelivery, signal: AbortSignal) => Promise<Response>;

/** Posts by the Standard Webhooks scheme, signed with each secret so that one can be replaced. */
export function signedPostTo(url: string, secrets: string[], clock: Clock): SignedPost {
  const signers = secrets.map((secret) => new Webhook(secret));
  return ({ id, body }, signal) => {
    const now = clock.now();
    return fetch(url, {
      method: 'POST',
      headers: {
        'content-type': 'application/json',
        'webhook-id': id,
        'webhook-timestamp': String(unixSeconds(now)),
        'webhook-signature': signers.map((signer) => signer.sign(id, now, body)).join(' '),
      },
      body,
      redirect: 'manual',
      signal,
    });
  };
}
