import { setTimeout as sleep } from 'node:timers/promises';
import type { Mail } from '../core/messages/gateway.js';
import { QueuedMessage } from '../core/messages/queued-message.js';
import { normaliseAddress } from '../core/users/normalise/identifier.js';
import { SECOND } from '../platform/time.js';
import type { RunningKith } from '../start.js';
import type { TestInbox, TestMessage, WaitOptions } from './types.js';

const DEFAULT_TIMEOUT_MS = 4 * SECOND;
const POLL_MS = 20;

const PATTERNS = {
  // Six digits that are no part of an address, a link or a longer number.
  code: /(?<![\w+./=#-])\d{6}(?![\w@+-]|\.\w)/,
  // The parameters may follow a hash route, and `return_to` may follow them.
  link: /[a-z][\w+.-]*:\/\/\S+#(?:\S*[?&])?type=[\w-]+&token=[\w-]+(?:&return_to=\S+)?/,
};

type Secret = keyof typeof PATTERNS;

export class Inbox implements TestInbox {
  /** Apart, since the mail for a reset has both. */
  private readonly read = { code: new WeakSet<Mail>(), link: new WeakSet<Mail>() };

  constructor(
    private readonly instance: RunningKith,
    private readonly stopping: AbortSignal,
  ) {}

  messages = async (to: string): Promise<TestMessage[]> => {
    const messages = await this.waitFor(to, 'queued message', {}, (mails) => mails);
    return messages.map((message) => ({ ...message }));
  };

  nextCode = (to: string, options: WaitOptions = {}): Promise<string> =>
    this.waitFor(to, 'new code', options, (mails) => this.takeNewest('code', mails));

  nextLink = (to: string, options: WaitOptions = {}): Promise<string> =>
    this.waitFor(to, 'new link', options, (mails) => this.takeNewest('link', mails));

  /** A newer one replaces those before it, so they count as read too. */
  private takeNewest(secret: Secret, newestFirst: Mail[]): string | undefined {
    const unread = newestFirst.filter((mail) => !this.read[secret].has(mail));
    for (const mail of unread) this.read[secret].add(mail);
    return unread.map(({ text }) => PATTERNS[secret].exec(text)?.[0]).find(Boolean);
  }

  private async waitFor<Found>(
    to: string,
    subject: string,
    { timeoutMs = DEFAULT_TIMEOUT_MS }: WaitOptions,
    find: (newestFirst: Mail[]) => Found | undefined,
  ): Promise<Found> {
    const { core, inbox } = this.instance;
    const address = normaliseAddress(to, 'to', core.platform.settings.DEFAULT_PHONE_REGION).value;
    const deadline = performance.now() + timeoutMs;
    do {
      const found = (await this.isAllDelivered()) ? find(inbox?.list(address) ?? []) : undefined;
      if (found) return found;
      await sleep(POLL_MS);
    } while (performance.now() < deadline);
    throw new Error(`No ${subject} reached ${address} within ${timeoutMs} ms.`);
  }

  /** Or the code that is found could be one that a queued message has replaced. */
  private async isAllDelivered(): Promise<boolean> {
    this.stopping.throwIfAborted();
    const queue = this.instance.core.platform.database.model(QueuedMessage);
    const waiting = await queue
      .exists({ channel: { $ne: 'webhook' } })
      .finally(() => this.stopping.throwIfAborted());
    return waiting === null;
  }
}
