import type { Transaction } from '../../platform/database/database.js';
import type { ObjectId } from '../../platform/database/object-id.js';
import { badInput, KithError } from '../../platform/errors.js';
import type { Platform } from '../../platform/platform.js';
import { addMs } from '../../platform/time.js';
import { isEmailOnProbation, ownedSince } from '../users/address-fields.js';
import type { Address } from '../users/normalise/identifier.js';
import { regionOfPhone } from '../users/normalise/phone.js';
import { Profile } from '../users/profile.js';
import type { User } from '../users/user.js';
import type { Outbox } from './outbox.js';
import { LIFETIME_MS } from './queued-message.js';
import {
  Catalogue,
  type NoticeName,
  type TemplateName,
  type ValuesOf,
} from './templates/catalogue.js';
import { formatMinutes } from './templates/formats.js';
import { describeOccasion, type Cause, withoutWhereabouts } from './templates/notice.js';
import type { Values } from './templates/placeholders.js';
import { renderMail, renderSms, type Draft } from './templates/render.js';

export type { Cause };

interface Envelope {
  to: Address;
  template: TemplateName;
  values: Values;
  by?: Cause;
  language: string;
  userId?: ObjectId;
  /** For a code or link, the moment after which it is not worth delivering. */
  expiresAt?: Date;
  /** Drops an earlier one that waits for a retry, which could arrive last with a dead code. */
  replacesEarlier?: boolean;
}

/** A security notice must say who caused it. */
type Message<Name extends TemplateName> = Envelope & {
  template: Name;
  values: ValuesOf<Name>;
} & (Name extends NoticeName ? { by: Cause } : unknown);

/** Words messages to people, and puts them in the outbox. */
export class Messenger {
  private readonly catalogue: Catalogue;

  constructor(
    private readonly platform: Platform,
    private readonly outbox: Outbox,
  ) {
    this.catalogue = new Catalogue(platform.settings.tables.templates, platform.settings.languages);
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

  send<Name extends TemplateName>(tx: Transaction, message: Message<Name>): Promise<void> {
    return this.enqueue(tx, message);
  }

  /** Mails a security notice to an email that counts as the owner's: any other may be a stranger's. */
  async notify<Name extends NoticeName>(
    tx: Transaction,
    user: User,
    template: Name,
    values: ValuesOf<Name>,
    cause: Cause,
  ): Promise<void> {
    if (!user.email || !ownedSince(user, 'email')) return;
    // A thief who has put in his own email must not learn where the owner is.
    const by = isEmailOnProbation(user, this.platform.clock.now())
      ? withoutWhereabouts(cause)
      : cause;
    const to: Address = { kind: 'email', value: user.email };
    const { language } = user.preferences;
    await this.enqueue(tx, { to, template, values, by, language, userId: user._id });
  }

  private async enqueue(tx: Transaction, message: Envelope): Promise<void> {
    const { settings, clock } = this.platform;
    const draft = await this.draftOf(tx, message);
    const { kind, value: to } = message.to;
    await this.outbox.enqueue(tx, {
      channel: kind === 'email' ? 'mail' : 'sms',
      payload: kind === 'email' ? renderMail(to, draft, settings) : renderSms(to, draft),
      kind: message.template,
      recipient: to,
      userId: message.userId,
      topic: message.replacesEarlier ? message.template : undefined,
      expiresAt: message.expiresAt ?? addMs(clock.now(), LIFETIME_MS),
    });
  }

  private async draftOf(tx: Transaction, message: Envelope): Promise<Draft> {
    const { settings, clock, database } = this.platform;
    const { template, by, userId } = message;
    const phrasing = this.catalogue.phrasingFor(template, message.language);
    const values: Values = { ...message.values, app: settings.APP_NAME };
    if (values.minutes) values.lifetime = formatMinutes(Number(values.minutes), phrasing.locale);
    if (!by) return { ...phrasing, values };

    const profile =
      userId && (await database.model(Profile).findOne({ userId }, 'timezone').session(tx).lean());
    const occasion = { template, by, at: clock.now(), timeZone: profile?.timezone };
    const notice = describeOccasion(settings, phrasing, occasion);
    return { ...phrasing, values: { ...values, ...notice.values }, details: notice.details };
  }
}
