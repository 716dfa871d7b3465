import type { ClientInfo } from '../../platform/client-info.js';
import type { Transaction } from '../../platform/database/database.js';
import { KithError } from '../../platform/errors.js';
import { networkOf } from '../../platform/limits/client-limits.js';
import type { Actor } from '../access/context.js';
import { EVERYONE } from '../access/roles.js';
import type { AuditEntry } from '../audit/audit-log.js';
import type { Core } from '../core.js';
import { plainValue } from '../custom-fields/values.js';
import { blankProfile, blankUser } from '../users/blank-account.js';
import type { CustomValues } from '../users/custom-value.js';
import { namesOr, placeholderNames } from '../users/names.js';
import type { Address } from '../users/normalise/identifier.js';
import { newReferralCode } from '../users/normalise/referral-code.js';
import type { Profile } from '../users/profile.js';
import type { Mark } from '../users/tombstones.js';
import type { User } from '../users/user.js';
import type { SignUpData } from './hooks.js';
import type { SignUpHook } from './sign-up-hook.js';
import type { SignUpRules } from './sign-up-rules.js';
import { assertTermsAccepted, type SignupDetails } from './signup-details.js';

export interface NewAccount {
  authProvider: string;
  details: SignupDetails;
  /** An address that the person has just proven. */
  address?: Address;
  /** The provider's identity that the person has just proven. */
  identity?: Mark;
  /** An email that a provider named without vouching for it. */
  pendingEmail?: string;
  passwordHash?: string;
  avatar?: string;
  /** Made up for a seed or a test, so that no rule or hook applies and it may have staff's fields. */
  isInvented?: boolean;
}

type Services = Pick<
  Core,
  | 'platform'
  | 'users'
  | 'addresses'
  | 'tombstones'
  | 'referrals'
  | 'audit'
  | 'customFields'
  | 'captcha'
>;

/** The one way to an account: rules, captcha, hook, terms, contact record and referral, in the caller's transaction. */
export class AccountCreator {
  constructor(
    private readonly services: Services,
    private readonly rules: SignUpRules,
    private readonly hook: SignUpHook | undefined,
  ) {}

  /** It may make the transaction start over, as `Database.outside` does. */
  async create(tx: Transaction, account: NewAccount, client: ClientInfo): Promise<User> {
    const { details, address, identity, passwordHash, avatar, isInvented } = account;
    if (!isInvented) this.rules.assertAdmits(address);
    assertTermsAccepted(details, this.services.platform.settings);
    const draft = { ...this.draft(account), custom: this.customOf(account) };
    if (address && !(await this.services.addresses.claim(tx, address, draft._id)))
      throw userExists(address);
    if (identity) await this.services.tombstones.assertUnbarred(tx, identity);
    const custom = isInvented ? draft.custom : await this.approve(tx, account, draft, client);

    const user = await this.store(tx, { ...draft, custom, passwordHash }, { avatar }, { client });
    const marks = [address, identity].filter((mark) => mark !== undefined);
    if (details.referralCode && !(await this.services.tombstones.knowsAny(tx, marks))) {
      await this.services.referrals.credit(tx, details.referralCode, user);
    }
    return user;
  }

  /** For an account that staff or the operator makes, past rules and hook. It displaces nobody's address. */
  async createFor(
    tx: Transaction,
    draft: User,
    profile: Partial<Profile>,
    actor?: Actor,
  ): Promise<User> {
    for (const kind of ['email', 'phone'] as const) {
      const value = draft[kind];
      if (value === undefined) continue;
      const address = { kind, value };
      const isHeld =
        (await this.services.users.find(address, tx)) ??
        (await this.services.addresses.isTaken(address, undefined, tx));
      if (isHeld) {
        const message = `An account has this ${kind}, or can still take it back. Use that account, or another ${kind}.`;
        throw new KithError('USER_EXISTS', message, { field: kind });
      }
      await this.services.addresses.assertUnbarred(tx, address);
    }
    return this.store(tx, draft, profile, { actor });
  }

  /** The last checks, with the hook after all of Kith's own. Gives the custom values to store. */
  private async approve(
    tx: Transaction,
    account: NewAccount,
    draft: User,
    client: ClientInfo,
  ): Promise<CustomValues | undefined> {
    await this.rules.assertReferred(tx, account.details.referralCode, draft, client);
    // By `email` or `phone`, the captcha was solved for the code that has proven the address.
    const isByCode = account.authProvider === account.address?.kind;
    if (!isByCode) await this.services.captcha.demandWithin(tx, client);
    if (!this.hook) return draft.custom;
    await this.services.customFields.assertUnique(draft.custom ?? {}, draft._id, tx);
    const person = (account.identity ?? account.address)?.value ?? networkOf(client);
    const fromHook = await this.hook.approve(tx, dataForHook(account, draft, client), person);
    return { ...draft.custom, ...fromHook };
  }

  private async store(
    tx: Transaction,
    draft: User,
    profile: Partial<Profile>,
    by: Pick<AuditEntry, 'client' | 'actor'>,
  ): Promise<User> {
    const { customFields } = this.services;
    const custom = { ...customFields.table.defaults, ...draft.custom };
    await customFields.assertUnique(custom, draft._id, tx);
    const user = { ...draft, custom: Object.keys(custom).length > 0 ? custom : undefined };
    while (
      await this.services.users.model.exists({ referralCode: user.referralCode }).session(tx)
    ) {
      user.referralCode = newReferralCode();
    }
    await this.services.users.insert(tx, user, { ...blankProfile(user._id), ...profile });
    const details = { authProvider: user.authProvider };
    await this.services.audit.record(tx, {
      type: 'account.created',
      userId: user._id,
      details,
      ...by,
    });
    return { ...user, passwordHash: undefined, custom: undefined };
  }

  private customOf({ details, isInvented }: NewAccount): CustomValues | undefined {
    if (isInvented) return details.custom;
    const { table } = this.services.customFields;
    const custom = table.stillOwners(details.custom);
    table.assertRequired(custom, 'owner');
    return custom;
  }

  private draft({ authProvider, details, address, pendingEmail, passwordHash }: NewAccount): User {
    const now = this.services.platform.clock.now();
    const blank = blankUser(authProvider, details.language, now);
    return {
      ...blank,
      ...namesOr(details, placeholderNames(details.language)),
      assignedRoles: details.role === EVERYONE ? [] : [details.role],
      pendingEmail,
      termsVersion: details.termsVersion,
      termsAcceptedAt: details.termsAcceptedAt,
      ...(address && { [address.kind]: address.value, [`${address.kind}VerifiedAt`]: now }),
      ...(passwordHash && { hasPassword: true, passwordChangedAt: now }),
    };
  }
}

function dataForHook({ details }: NewAccount, draft: User, { ipAddress }: ClientInfo): SignUpData {
  const { firstName, lastName, role, language, referralCode } = details;
  const custom = Object.entries(draft.custom ?? {});
  return {
    email: draft.email,
    unverifiedEmail: draft.pendingEmail,
    phone: draft.phone,
    firstName,
    lastName,
    provider: draft.authProvider,
    role,
    language,
    referralCode,
    custom: Object.fromEntries(custom.map(([name, value]) => [name, plainValue(value)])),
    ipAddress,
  };
}

export function userExists({ kind }: Address): KithError {
  return new KithError('USER_EXISTS', `An account with this ${kind} exists. Sign in instead.`, {
    field: kind,
  });
}
