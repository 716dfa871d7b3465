import { SECOND, type Clock } from '../../platform/time.js';
import {
  PassingRefusal,
  PermanentRefusal,
  type Attempt,
  type Gateway,
  type WebhookDelivery,
} from './gateway.js';
import { retryAfterMs } from './retries.js';
import { signedPostTo, type SignedPost } from './signed-post.js';

const GONE = 410;

export class WebhookGateway implements Gateway<WebhookDelivery> {
  readonly timeoutMs = 30 * SECOND;
  private readonly post: SignedPost;

  constructor(
    url: string,
    secrets: string[],
    private readonly clock: Clock,
  ) {
    this.post = signedPostTo(url, secrets, clock);
  }

  async deliver(delivery: WebhookDelivery, { signal }: Attempt): Promise<void> {
    const reply = await this.post(delivery, signal);
    await reply.body?.cancel();
    if (reply.ok) return;
    const summary = `WEBHOOK_URL answered ${reply.status}`;
    if (reply.status === GONE) throw new PermanentRefusal(summary);
    throw new PassingRefusal(summary, retryAfterMs(reply, this.clock.now()));
  }
}
