import type { ClientInfo } from '../../platform/client-info.js';
import type { Transaction } from '../../platform/database/database.js';
import { KithError } from '../../platform/errors.js';
import { secondsUntil } from '../../platform/time.js';
import type { Actor } from '../access/context.js';
import type { ApiKeys } from '../api-keys/api-keys.js';
import type { Core } from '../core.js';
import { isEmailOnProbation } from '../users/address-fields.js';
import { addressInUse } from '../users/addresses.js';
import type { Address } from '../users/normalise/identifier.js';
import type { ReservedEmail } from '../users/reserved-email.js';
import { banOn } from '../users/standing.js';
import type { Mark } from '../users/tombstones.js';
import type { User } from '../users/user.js';
import type { ProfileHistory } from './profile-history.js';
import type { ProfileUpdate } from './profile-update.js';
import type { RevertLinks } from './revert-links.js';
import { isOrWasStaff } from './was-staff.js';
import type { WaysInRollback } from './ways-in-rollback.js';

type Services = Pick<
  Core,
  | 'platform'
  | 'users'
  | 'addresses'
  | 'waysIn'
  | 'tombstones'
  | 'revoker'
  | 'messenger'
  | 'audit'
  | 'roles'
> & { apiKeys: ApiKeys };

/**
 * The rules of the link that undoes a change of email: who gets one, what it does, and what may
 * end it. Each method that takes a user takes the locked one.
 */
export class EmailRevert {
  constructor(
    private readonly services: Services,
    private readonly links: RevertLinks,
    private readonly rollback: WaysInRollback,
    private readonly history: ProfileHistory,
  ) {}

  /** Follows every change or removal of an email. Returns the user as they are afterwards. */
  async afterChange(
    tx: Transaction,
    before: User,
    after: User,
    entry: ProfileUpdate,
    client: ClientInfo,
  ): Promise<User> {
    const { users, messenger } = this.services;
    const links = await this.links.of(tx, before._id);
    const returnedTo = links.find(({ email }) => email === after.email);
    // An owner who changes back keeps their own link, and leaves the thief none.
    if (returnedTo) await this.links.end(tx, links.slice(links.indexOf(returnedTo) + 1));

    // The address that an owner turns back from may be a thief's, who must not learn where they are.
    const by = returnedTo ? 'undisclosed' : client;
    if (!returnedTo && this.hasEarnedLink(before))
      await this.sendLink(tx, before, after, entry, client);
    else await messenger.notify(tx, before, 'email-replaced', {}, by);

    // Only an email that a provider named at sign-up is confirmed without a request for it.
    const isFromSignUp = !before.email && !entry.addressKind;
    const mark = { isEmailReplacement: true };
    const isReplacement = after.email && !returnedTo && !isFromSignUp;
    return users.update(tx, before._id, isReplacement ? { $set: mark } : { $unset: mark });
  }

  /** Gives the account back to whoever reads its old mailbox. It signs nobody in. */
  revert(token: string, client: ClientInfo): Promise<void> {
    const { platform, users, addresses, revoker, messenger, audit, apiKeys } = this.services;
    return platform.database.transaction(async (tx) => {
      const link = await this.links.find(tx, token);
      const { userId, email, sequence, changeBeganAt } = link;
      // First, while the account still has the addresses whose codes and links must end.
      const taken = await revoker.revokeAll(tx, userId, 'email_reverted');
      await this.keepUnderBan(tx, taken);

      // A thief would hold the links of later changes.
      const undone = (await this.links.of(tx, userId)).filter((it) => it.sequence >= sequence);
      await this.links.end(tx, undone);
      await this.history.markRevertedFrom(tx, link);
      await this.rollback.run(tx, taken, link);
      await apiKeys.revokeMadeSince(tx, userId, changeBeganAt);

      const address: Address = { kind: 'email', value: email };
      if (!(await addresses.reclaim(tx, address, userId))) throw addressInUse(address);
      const user = await users.update(tx, userId, {
        $set: { email, emailVerifiedAt: platform.clock.now() },
        $unset: { isEmailReplacement: true, isNewDeviceNoticeOff: true },
      });
      await audit.record(tx, { type: 'email.reverted', userId, client });
      await messenger.notify(tx, user, 'email-reverted', {}, client);
      if (taken.email !== email)
        await messenger.notify(tx, taken, 'email-displaced', {}, 'undisclosed');
    });
  }

  /** For staff who know that the links are in the wrong hands. */
  async cancelLinks(tx: Transaction, actor: Actor, user: User): Promise<void> {
    await this.assertStaffMayEndLinks(tx, user);
    const links = await this.links.of(tx, user._id);
    if (links.length === 0) return;
    await this.keepUnderBan(tx, user);
    await this.links.end(tx, links);
    const entry = { userId: user._id, actor, details: { links: links.length } };
    await this.services.audit.record(tx, { type: 'revert_links.cancelled', ...entry });
  }

  /** Before a user erases their account, since that user may be the thief. */
  async assertNoLinkWaits(tx: Transaction, user: User): Promise<void> {
    const last = (await this.links.of(tx, user._id)).at(-1);
    if (last) throw this.linkWaits(last, 'Delete the account after that.');
  }

  /** The thief of a staff account could end its owner's link by a key or an accomplice. */
  async assertStaffMayEndLinks(tx: Transaction, user: User): Promise<void> {
    const last = (await this.links.of(tx, user._id)).at(-1);
    if (last && (await isOrWasStaff(this.services, tx, user)))
      throw this.linkWaits(last, 'Nobody can cut that short for a staff account: restrict it.');
  }

  /** What the user proved, and the emails that they can take back. */
  async marksOf(tx: Transaction, user: User): Promise<Mark[]> {
    const links = await this.links.of(tx, user._id);
    const reserved = links.map(({ email }): Mark => ({ kind: 'email', value: email }));
    return [...(await this.services.waysIn.marksOf(tx, user)), ...reserved];
  }

  /** Call it before a user loses marks, so that a banned one cannot sign up with them again. */
  async keepUnderBan(tx: Transaction, user: User): Promise<void> {
    const { platform, tombstones } = this.services;
    if (banOn(user, platform.clock.now()))
      await tombstones.hold(tx, user._id, await this.marksOf(tx, user));
  }

  private hasEarnedLink(user: User): user is User & { email: string } {
    if (!user.email || !user.emailVerifiedAt) return false;
    return !isEmailOnProbation(user, this.services.platform.clock.now());
  }

  private async sendLink(
    tx: Transaction,
    before: User & { email: string },
    { email: newEmail }: User,
    entry: ProfileUpdate,
    by: ClientInfo,
  ): Promise<void> {
    const { messenger } = this.services;
    const { _id: userId, email, preferences } = before;
    const { url: link, expiresAt } = await this.links.issue(tx, {
      email,
      userId,
      updateId: entry._id,
      sequence: before.revision ?? 0,
      changeBeganAt: entry.createdAt,
      hadTotp: entry.hadTotp ?? before.twoFactorEnabled,
    });
    const to: Address = { kind: 'email', value: email };
    const message = { to, by, language: preferences.language, userId, expiresAt };
    await (newEmail
      ? messenger.send(tx, { ...message, template: 'email-changed', values: { newEmail, link } })
      : messenger.send(tx, { ...message, template: 'email-removed', values: { link } }));
  }

  private linkWaits({ expiresAt }: ReservedEmail, advice: string): KithError {
    const retryAfter = secondsUntil(expiresAt, this.services.platform.clock.now());
    return new KithError('FORBIDDEN', `A change of email can be undone for 7 days. ${advice}`, {
      retryAfter,
    });
  }
}
