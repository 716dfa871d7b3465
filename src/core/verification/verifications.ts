import type { ClientInfo } from '../../platform/client-info.js';
import { equalInConstantTime, randomCode, randomToken } from '../../platform/crypto/secrets.js';
import type { Model, Transaction } from '../../platform/database/database.js';
import { ObjectId } from '../../platform/database/object-id.js';
import { KithError } from '../../platform/errors.js';
import {
  FAILURES_PER_CLIENT,
  networkOf,
  SENDS_PER_CLIENT,
} from '../../platform/limits/client-limits.js';
import type { Platform } from '../../platform/platform.js';
import { addMs, MINUTE } from '../../platform/time.js';
import type { Viewer } from '../access/context.js';
import type { Messenger } from '../messages/messenger.js';
import type { ValuesOf } from '../messages/templates/catalogue.js';
import type { User } from '../users/user.js';
import type { Captcha } from './captcha.js';
import type { CodeSent } from './code-sent.js';
import {
  GUESSES_PER_ADDRESS,
  GUESSES_PER_CODE,
  limitFor,
  LINKS_USED_PER_ADDRESS,
  sendsPerAddress,
} from './limits.js';
import { linkUrl } from './link-url.js';
import { PURPOSES, type VerificationPurpose } from './purposes.js';
import { Verification, type Slot } from './verification.js';

/** Anyone may ask for a text, and its cost grows with its length. */
const LONGEST_TEXTED_LINK = 300;

interface Recipient {
  language: string;
  userId?: ObjectId;
  /** Where the link leads after sign-in. It has passed `readReturnUrl`. */
  returnTo?: string;
}

/** Sends codes and links, counts the guesses at codes, and lets each be spent once. */
export class Verifications {
  private readonly verifications: Model<Verification>;

  constructor(
    private readonly platform: Platform,
    private readonly messenger: Messenger,
    private readonly captcha: Captcha,
  ) {
    this.verifications = platform.database.model(Verification);
  }

  /**
   * Demands the captcha, counts a send against the limits, and gives the reply for it. That is the
   * same whether or not `send` follows, so it tells nothing about accounts. Call it outside the
   * transaction.
   */
  async allowSend(
    purpose: VerificationPurpose,
    to: string,
    client: ClientInfo,
    viewer?: Viewer,
  ): Promise<CodeSent> {
    const { limiter } = this.platform;
    await this.captcha.demand(client);
    await limiter.take(SENDS_PER_CLIENT, networkOf(client));
    const resendAt = await limiter.take(limitFor(sendsPerAddress(purpose), viewer), to);
    return {
      to,
      message: `Look for a message to ${to}.`,
      expiresAt: this.expiryOf(purpose),
      resendAt,
    };
  }

  async send(
    tx: Transaction,
    slot: Slot,
    { language, userId, returnTo }: Recipient,
  ): Promise<void> {
    const { purpose, address } = slot;
    const { template, minutes, hasCode, linkType } = PURPOSES[purpose];
    const code = randomCode();
    const token = randomToken();
    const expiresAt = this.expiryOf(purpose);
    const verification = {
      purpose,
      address: address.value,
      addressKind: address.kind,
      userId,
      issueId: new ObjectId(),
      codeHash: hasCode && this.hashOf(slot, code),
      tokenHash: linkType && this.platform.vault.hash('link', token),
      wrongGuesses: 0,
      expiresAt,
    };
    await this.verifications.replaceOne({ _id: this.idOf(slot) }, verification, {
      session: tx,
      upsert: true,
    });

    const link = linkType ? this.linkFor(slot, linkType, token, returnTo) : '';
    const values = { code, link, minutes: String(minutes) } as ValuesOf<typeof template>;
    await this.messenger.send(tx, {
      to: address,
      template,
      values,
      language,
      userId,
      expiresAt,
      replacesEarlier: true,
    });
  }

  /** Whether the slot holds something that is neither used nor expired. */
  async isOutstanding(slot: Slot, tx?: Transaction): Promise<boolean> {
    const unspent = { _id: this.idOf(slot), expiresAt: { $gt: this.platform.clock.now() } };
    return (await this.verifications.exists(unspent).session(tx ?? null)) !== null;
  }

  /** Finds a link's verification without spending it. No cap on guesses touches a link. */
  async checkLink(token: string, purposes: VerificationPurpose[]): Promise<Verification> {
    const { vault, clock } = this.platform;
    const verification = await this.verifications
      .findOne({
        tokenHash: vault.hash('link', token.trim()),
        purpose: { $in: purposes },
        expiresAt: { $gt: clock.now() },
      })
      .lean();
    if (!verification) throw invalidLink();
    return verification;
  }

  /**
   * Checks a normalised code without spending it. Call it outside the transaction, whose rollback
   * would forget a wrong guess.
   */
  async checkCode(
    slot: Slot,
    code: string,
    client: ClientInfo,
    viewer?: Viewer,
  ): Promise<Verification> {
    const { limiter } = this.platform;
    const guesses = limitFor(GUESSES_PER_ADDRESS, viewer);
    const verification = await limiter.guess(FAILURES_PER_CLIENT, networkOf(client), () =>
      limiter.guess(guesses, slot.address.value, () => this.compare(slot, code)),
    );
    if (!verification) throw invalidCode();
    return verification;
  }

  /** Of parallel transactions that spend one verification, one succeeds. */
  async spend(
    tx: Transaction,
    { _id, issueId, purpose, address }: Verification,
    refusal = invalidCode,
  ): Promise<void> {
    const { database, limiter, clock } = this.platform;
    const unspent = { _id, issueId, expiresAt: { $gt: clock.now() } };
    const { deletedCount } = await this.verifications.deleteOne(unspent, { session: tx });
    if (deletedCount === 0) throw refusal();
    if (!PURPOSES[purpose].linkType) return;
    database.afterCommit(tx, () => limiter.tryTake(LINKS_USED_PER_ADDRESS, address));
  }

  /** Ends everything outstanding that was sent to an address. */
  async revokeSentTo(tx: Transaction, address: string): Promise<void> {
    await this.verifications.deleteMany({ address }, { session: tx });
  }

  /** Ends everything outstanding that could open or change a user's account. */
  async revokeAllOf(tx: Transaction, { _id, email, phone }: User): Promise<void> {
    const addresses = [email, phone].filter((address) => address !== undefined);
    await this.verifications.deleteMany(
      { $or: [{ userId: _id }, { address: { $in: addresses } }] },
      { session: tx },
    );
  }

  /** Compares and counts in one atomic step. */
  private async compare(slot: Slot, code: string): Promise<Verification | undefined> {
    const guessHash = this.hashOf(slot, code);
    const isAlive = {
      _id: this.idOf(slot),
      expiresAt: { $gt: this.platform.clock.now() },
      wrongGuesses: { $lt: GUESSES_PER_CODE },
    };
    const cost = { $cond: [{ $eq: ['$codeHash', guessHash] }, 0, 1] };
    const verification = await this.verifications
      .findOneAndUpdate(isAlive, [{ $set: { wrongGuesses: { $add: ['$wrongGuesses', cost] } } }], {
        updatePipeline: true,
      })
      .select('+codeHash')
      .lean();
    const isRight = verification && equalInConstantTime(verification.codeHash ?? '', guessHash);
    return isRight ? verification : undefined;
  }

  private linkFor({ address }: Slot, type: string, token: string, returnTo?: string): string {
    const { settings } = this.platform;
    const link = linkUrl(settings, type, token, returnTo);
    const isTooLong = address.kind === 'phone' && link.length > LONGEST_TEXTED_LINK;
    return isTooLong ? linkUrl(settings, type, token) : link;
  }

  private expiryOf(purpose: VerificationPurpose): Date {
    return addMs(this.platform.clock.now(), PURPOSES[purpose].minutes * MINUTE);
  }

  private idOf({ purpose, address, claimantId }: Slot): string {
    return this.platform.vault.hash(
      `slot:${purpose}`,
      `${claimantId?.toString() ?? ''}:${address.value}`,
    );
  }

  private hashOf(slot: Slot, code: string): string {
    return this.platform.vault.hash(`code:${this.idOf(slot)}`, code);
  }
}

export function invalidCode(): KithError {
  const message = 'This code is wrong, expired or used up. Check it, or ask for a new one.';
  return new KithError('INVALID_CODE', message, { field: 'code' });
}

export function invalidLink(): KithError {
  const message = 'This link is expired, used or replaced by a newer one. Ask for a new one.';
  return new KithError('INVALID_TOKEN', message, { field: 'token' });
}
