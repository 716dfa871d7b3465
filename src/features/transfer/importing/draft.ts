import {
  blankUser,
  DELETED_NAMES,
  deletedReferralCode,
} from '../../../core/users/blank-account.js';
import { namesOr, placeholderNames } from '../../../core/users/names.js';
import { usernameKey } from '../../../core/users/normalise/username.js';
import { DEFAULT_PREFERENCES } from '../../../core/users/preferences.js';
import { searchKeysOf } from '../../../core/users/search-keys.js';
import type { User } from '../../../core/users/user.js';
import type { Vault } from '../../../platform/crypto/vault.js';
import type { ObjectId } from '../../../platform/database/object-id.js';
import type { UserField } from '../../../platform/settings/user-fields.js';
import type { ImportedAccount } from '../imported-account.js';
import type { Parts } from '../parts.js';
import { claimsOf, customClaimsOf, type Claim } from './claims.js';
import { DerivedIds } from './derived-ids.js';

/** A row with its whole user. */
export interface Draft {
  line: number;
  account: ImportedAccount;
  user: User;
  claims: Claim[];
  ids: DerivedIds;
}

/** Older than ObjectIds themselves, so such an id was made up and tells no date. */
const FIRST_OBJECT_ID = new Date('2009-01-01');

/** Fills in what rows leave out. */
export class Drafter {
  private readonly blank: User;

  constructor(
    private readonly vault: Vault,
    private readonly now: Date,
    private readonly parts: Parts,
    private readonly customFields: UserField[],
  ) {
    this.blank = blankUser('email', DEFAULT_PREFERENCES.language, now);
  }

  draft(line: number, account: ImportedAccount): Draft {
    const given = account.user;
    const claims = claimsOf(account, this.parts);
    const ids = new DerivedIds(this.vault, claims);
    // Only now, so that a row gets the same ids under any config.
    claims.push(...customClaimsOf(account, this.customFields));
    const createdAt = given.createdAt ?? this.dateOf(given._id);
    const { language } = given.preferences ?? this.blank.preferences;
    const user: User = Object.assign({}, this.blank, {
      createdAt,
      updatedAt: createdAt,
      authProvider: given.phone && !given.email ? 'phone' : 'email',
    });
    for (const field in given) {
      const value = given[field as keyof User];
      if (value !== undefined) Reflect.set(user, field, value);
    }
    Object.assign(
      user,
      namesOr(given, given.deletedAt ? DELETED_NAMES : placeholderNames(language)),
    );
    user._id = given._id ?? ids.objectId('user');
    user.uuid = given.uuid ?? ids.uuid('user uuid');
    user.referralCode =
      given.referralCode ?? (user.deletedAt ? deletedReferralCode(user._id) : ids.referralCode());
    user.usernameKey = user.username && usernameKey(user.username);
    Object.assign(user, user.deletedAt ? { nameKeys: [], stems: [] } : searchKeysOf(user));
    user.hasPassword = user.passwordHash !== undefined;
    return { line, account, user, claims, ids };
  }

  private dateOf(id: ObjectId | undefined): Date {
    const made = id?.getTimestamp();
    return made && made > FIRST_OBJECT_ID && made < this.now ? made : this.now;
  }
}
