import type { Gateway, Mail, Sms } from '../core/messages/gateway.js';
import { escapeHtml } from '../platform/escape-html.js';
import { SECOND } from '../platform/time.js';

const KEPT_MESSAGES = 500;

/** Stands in for the gateways that `kith dev` lacks: it prints each message and keeps the newest. */
export class DevInbox implements Gateway<Mail | Sms> {
  readonly timeoutMs = SECOND;
  private newestFirst: Mail[] = [];
  private delivered = 0;
  private readonly numbers = new WeakMap<Mail, number>();

  constructor(private readonly print: (text: string) => void) {}

  deliver(message: Mail | Sms): Promise<void> {
    const { to, text } = message;
    const mail =
      'subject' in message ? message : { to, subject: 'SMS', text, html: escapeHtml(text) };
    this.numbers.set(mail, ++this.delivered);
    this.newestFirst = [mail, ...this.newestFirst].slice(0, KEPT_MESSAGES);
    const body = mail.text.replace(/^(?=.)/gm, '  ');
    this.print(`\nTo ${mail.to}: ${mail.subject}\n\n${body}\n`);
    return Promise.resolve();
  }

  /** Names a message in a link, whatever arrives after it. */
  numberOf = (mail: Mail): number => this.numbers.get(mail) ?? 0;

  list(to?: string): Mail[] {
    return this.newestFirst.filter((mail) => to === undefined || mail.to === to);
  }
}
