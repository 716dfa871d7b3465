import { assertMayGrant } from '../../core/access/authority.js';
import type { Actor } from '../../core/access/context.js';
import type { Core } from '../../core/core.js';
import { assertMethodEnabled } from '../../core/sign-in/enabled-methods.js';
import { blankUser } from '../../core/users/blank-account.js';
import { namesOr, placeholderNames } from '../../core/users/names.js';
import { normaliseEmail } from '../../core/users/normalise/email.js';
import { normaliseExternalId } from '../../core/users/normalise/external-id.js';
import { optionalText } from '../../core/users/normalise/given.js';
import type { Address } from '../../core/users/normalise/identifier.js';
import { normaliseLanguage } from '../../core/users/normalise/locale.js';
import { normalisePhone } from '../../core/users/normalise/phone.js';
import { normaliseProfile } from '../../core/users/normalise/profile.js';
import { normaliseName } from '../../core/users/normalise/text.js';
import { DEFAULT_PREFERENCES } from '../../core/users/preferences.js';
import type { Profile } from '../../core/users/profile.js';
import type { User } from '../../core/users/user.js';
import { sendsPerAddress } from '../../core/verification/limits.js';
import type { Transaction } from '../../platform/database/database.js';
import { badInput } from '../../platform/errors.js';
import type { CreateUserInput } from './create-user-input.js';

type Services = Pick<
  Core,
  | 'platform'
  | 'users'
  | 'roles'
  | 'accounts'
  | 'audit'
  | 'messenger'
  | 'verifications'
  | 'customFields'
>;

/** Makes accounts for people who have not signed up, and invites them. */
export class UserCreator {
  constructor(private readonly services: Services) {}

  async create(actor: Actor, input: CreateUserInput): Promise<User> {
    const { platform, roles, verifications } = this.services;
    const draft = this.draftOf(input);
    const address = firstAddressOf(draft);
    const profile = withoutEmpty(normaliseProfile(input.profile, platform)) as Partial<Profile>;
    assertMayGrant(actor, roles.grantedBy(draft.assignedRoles), 'roles');
    roles.assertFitsToken(draft, 'roles');

    const store = (): Promise<User> =>
      platform.database.transaction(async (tx) => {
        await actor.lock(tx);
        const user = await this.store(tx, actor, draft, profile);
        if (input.sendInvite) {
          const recipient = { userId: user._id, language: user.preferences.language };
          await verifications.send(tx, { purpose: 'invite', address }, recipient);
        }
        return user;
      });
    return input.sendInvite ? this.asInvitation(address, store) : store();
  }

  /** Only the limit of the address applies: one back end invites many people. */
  private async asInvitation(address: Address, send: () => Promise<User>): Promise<User> {
    const { settings, limiter } = this.services.platform;
    assertMethodEnabled(settings, 'link');
    this.services.messenger.assertCanReach(address, address.kind);
    await limiter.take(sendsPerAddress('invite'), address.value);
    try {
      return await send();
    } catch (error) {
      // Or a back end that repeats its call would use up the address's invitations.
      await limiter.giveBack(sendsPerAddress('invite'), address.value);
      throw error;
    }
  }

  private async store(
    tx: Transaction,
    actor: Actor,
    draft: User,
    profile: Partial<Profile>,
  ): Promise<User> {
    const { users, accounts, audit } = this.services;
    const { externalId, assignedRoles } = draft;
    if (externalId) await users.assertExternalIdFree(tx, externalId);
    const user = await accounts.createFor(tx, draft, profile, actor);
    if (assignedRoles.length > 0) {
      const details = { added: assignedRoles, removed: [] };
      await audit.record(tx, { type: 'roles.changed', userId: user._id, actor, details });
    }
    return user;
  }

  private draftOf(input: CreateUserInput): User {
    const { settings, clock } = this.services.platform;
    const given = withoutEmpty({
      email: optionalText(input.email, 'email', normaliseEmail),
      phone: optionalText(input.phone, 'phone', (text, field) =>
        normalisePhone(text, field, settings.DEFAULT_PHONE_REGION),
      ),
      firstName: optionalText(input.firstName, 'firstName', normaliseName),
      lastName: optionalText(input.lastName, 'lastName', normaliseName),
      externalId: optionalText(input.externalId, 'externalId', normaliseExternalId),
    }) as Partial<User>;
    const language =
      optionalText(input.language, 'language', normaliseLanguage) ?? DEFAULT_PREFERENCES.language;
    const { table } = this.services.customFields;
    const custom = table.readValues(input.custom, 'staff');
    table.assertRequired(custom, 'staff');
    return {
      ...blankUser(given.email ? 'email' : 'phone', language, clock.now()),
      ...given,
      ...namesOr(given, placeholderNames(language)),
      assignedRoles: this.services.roles.read(input.roles ?? [], 'roles'),
      custom,
    };
  }
}

function firstAddressOf({ email, phone }: User): Address {
  if (email) return { kind: 'email', value: email };
  if (phone) return { kind: 'phone', value: phone };
  throw badInput('email', 'Give an email or a phone.');
}

/** A new record has nothing to clear, so a null or an empty group is left out. */
function withoutEmpty(values: object): object {
  const kept: Record<string, unknown> = {};
  for (const [key, value] of Object.entries(values) as [string, unknown][]) {
    if (value == null) continue;
    if (typeof value !== 'object') kept[key] = value;
    else if (Object.values(value).some((part) => part != null)) kept[key] = withoutEmpty(value);
  }
  return kept;
}
