import type { ClientInfo } from '../../platform/client-info.js';
import type { Transaction } from '../../platform/database/database.js';
import { KithError } from '../../platform/errors.js';
import { atEvenPace } from '../../platform/even-pace.js';
import type { Platform } from '../../platform/platform.js';
import type { Messenger } from '../messages/messenger.js';
import type { Addresses } from '../users/addresses.js';
import type { Address, Identifier } from '../users/normalise/identifier.js';
import { languageOf } from '../users/preferences.js';
import type { User } from '../users/user.js';
import type { Users } from '../users/users.js';
import type { CodeSent } from './code-sent.js';
import { sendsPerAddress } from './limits.js';
import { PURPOSES, type VerificationPurpose } from './purposes.js';
import { SpareLinks } from './spare-links.js';
import type { Verification } from './verification.js';
import type { Verifications } from './verifications.js';

const USE_THE_NEWEST_LINK =
  'Too many messages were asked for. Use the newest link in your mailbox, or wait.';

/** Sends to, and checks codes of, whoever an identifier names, without telling whether they exist. */
export class Recipients {
  private readonly spareLinks: SpareLinks;

  constructor(
    private readonly platform: Platform,
    private readonly users: Users,
    private readonly addresses: Addresses,
    private readonly messenger: Messenger,
    private readonly verifications: Verifications,
    private readonly maySignUp: (address: Address) => boolean,
  ) {
    this.spareLinks = new SpareLinks(platform, verifications);
  }

  /** Only a sign-in code goes to an address without an account, if its use may create one. */
  async send(
    purpose: VerificationPurpose,
    identifier: Identifier,
    client: ClientInfo,
    returnTo?: string,
  ): Promise<CodeSent> {
    if (isAddress(identifier)) this.messenger.assertCanReach(identifier, 'identifier');
    const reply = await this.verifications
      .allowSend(purpose, identifier.value, client)
      .catch(async (error: unknown) => {
        const isOverLimit = error instanceof KithError && error.code === 'RATE_LIMITED';
        if (!isOverLimit || !hasMailedLink(purpose, identifier)) throw error;
        await atEvenPace(this.provideSpareLink(purpose, identifier, client, returnTo));
        throw new KithError(error.code, USE_THE_NEWEST_LINK, error.details);
      });
    await atEvenPace(this.queue(purpose, identifier, client, returnTo));
    return reply;
  }

  async checkCode(
    purpose: VerificationPurpose,
    identifier: Identifier,
    code: string,
    client: ClientInfo,
  ): Promise<Verification> {
    // No code was sent to an unknown username, but the guess is counted all the same.
    const nowhere: Address = { kind: 'email', value: identifier.value };
    const address = (await this.addressOf(identifier)) ?? nowhere;
    return this.verifications.checkCode({ purpose, address }, code, client);
  }

  /** In place of a code for a taken address, in its owner's language if it has one. */
  async sayTaken(tx: Transaction, address: Address, language: string): Promise<void> {
    const owner = await this.addresses.ownerOf(address, tx);
    await this.messenger.send(tx, {
      to: address,
      template: 'already-registered',
      values: {},
      language: owner?.preferences.language ?? language,
    });
  }

  private async queue(
    purpose: VerificationPurpose,
    identifier: Identifier,
    client: ClientInfo,
    returnTo?: string,
  ): Promise<void> {
    const address = await this.addressOf(identifier);
    if (!address) return;
    // The limit of the address behind a username holds too, but silently.
    const mayReach =
      isAddress(identifier) ||
      (await this.platform.limiter.tryTake(sendsPerAddress(purpose), address.value));
    if (!mayReach) return this.provideSpareLink(purpose, address, client, returnTo);
    const owner = await this.addresses.ownerOf(address);
    if (!owner && !(purpose === 'sign-in' && this.maySignUp(address))) return;
    const recipient = {
      userId: owner?._id,
      language: owner?.preferences.language ?? languageOf(client),
      returnTo,
    };
    await this.platform.database.transaction((tx) =>
      this.verifications.send(tx, { purpose, address }, recipient),
    );
  }

  private async provideSpareLink(
    purpose: VerificationPurpose,
    identifier: Identifier,
    client: ClientInfo,
    returnTo?: string,
  ): Promise<void> {
    const address = await this.addressOf(identifier);
    if (!address || !hasMailedLink(purpose, address)) return;
    const owner = await this.addresses.ownerOf(address);
    if (owner) await this.spareLinks.provide({ purpose, address }, owner, client, returnTo);
  }

  private async addressOf(identifier: Identifier): Promise<Address | undefined> {
    if (isAddress(identifier)) return identifier;
    const user = await this.users.find(identifier);
    return user && this.firstAddressOf(user);
  }

  private async firstAddressOf(user: User): Promise<Address | undefined> {
    for (const kind of ['email', 'phone'] as const) {
      const value = user[kind];
      if (
        value &&
        this.messenger.canReach({ kind, value }) &&
        (await this.addresses.opens(user, kind))
      ) {
        return { kind, value };
      }
    }
    return undefined;
  }
}

function isAddress(identifier: Identifier): identifier is Address {
  return identifier.kind !== 'username';
}

function hasMailedLink(purpose: VerificationPurpose, { kind }: Identifier): boolean {
  return PURPOSES[purpose].linkType !== undefined && kind !== 'phone';
}
