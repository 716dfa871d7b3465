import type { Transaction } from '../../platform/database/database.js';
import type { ObjectId } from '../../platform/database/object-id.js';
import { badInput, KithError } from '../../platform/errors.js';
import type { Platform } from '../../platform/platform.js';
import { addMs, DAY } from '../../platform/time.js';
import type { Address } from '../users/normalise/identifier.js';
import { regionOfPhone } from '../users/normalise/phone.js';
import type { User } from '../users/user.js';
import type { Outbox } from './outbox.js';
import { Catalogue, type TemplateName, type ValuesOf } from './templates/catalogue.js';
import { renderMail, renderSms } from './templates/render.js';

const NOTICE_LIFETIME_MS = 3 * DAY;

interface Message<Name extends TemplateName> {
  to: Address;
  template: Name;
  values: ValuesOf<Name>;
  language: string;
  userId?: ObjectId;
  /** For a code or link, the moment after which it is not worth delivering. */
  expiresAt?: Date;
  /** Drops an earlier one that waits for a retry, which could arrive last with a dead code. */
  replacesEarlier?: boolean;
}

/** Words messages to people, and puts them in the outbox. */
export class Messenger {
  private readonly catalogue: Catalogue;

  constructor(
    private readonly platform: Platform,
    private readonly outbox: Outbox,
  ) {
    this.catalogue = new Catalogue(platform.settings.tables.templates);
  }

  get sendsSms(): boolean {
    return this.outbox.serves('sms');
  }

  canReach({ kind, value }: Address): boolean {
    if (kind === 'email') return true;
    const countries: string[] | undefined = this.platform.settings.SMS_COUNTRIES;
    return this.sendsSms && (countries?.includes(regionOfPhone(value) ?? '') ?? true);
  }

  assertCanReach(address: Address, field: string): void {
    if (this.canReach(address)) return;
    if (this.sendsSms)
      throw badInput(field, 'No SMS is sent to this country. Use another number, or an email.');
    const message =
      'SMS is not set up. Set TWILIO_ACCOUNT_SID, TWILIO_AUTH_TOKEN, TWILIO_FROM and SMS_COUNTRIES.';
    throw new KithError('METHOD_DISABLED', message, { field });
  }

  async send<Name extends TemplateName>(tx: Transaction, message: Message<Name>): Promise<void> {
    const { settings, clock } = this.platform;
    const { wording, language } = this.catalogue.wordingFor(message.template, message.language);
    const values = { ...message.values, app: settings.APP_NAME };
    const { kind, value: to } = message.to;
    await this.outbox.enqueue(tx, {
      channel: kind === 'email' ? 'mail' : 'sms',
      payload:
        kind === 'email'
          ? renderMail(to, wording, language, values)
          : renderSms(to, wording, values),
      kind: message.template,
      recipient: to,
      userId: message.userId,
      topic: message.replacesEarlier ? message.template : undefined,
      expiresAt: message.expiresAt ?? addMs(clock.now(), NOTICE_LIFETIME_MS),
    });
  }

  /** Mails a user, if they have a verified email: an unverified one may be a stranger's. */
  async notify<Name extends TemplateName>(
    tx: Transaction,
    user: User,
    template: Name,
    values: ValuesOf<Name>,
  ): Promise<void> {
    if (!user.email || !user.emailVerifiedAt) return;
    const to: Address = { kind: 'email', value: user.email };
    await this.send(tx, {
      to,
      template,
      values,
      language: user.preferences.language,
      userId: user._id,
    });
  }
}
