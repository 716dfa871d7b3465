import type { Transaction } from '../../platform/database/database.js';
import type { ObjectId } from '../../platform/database/object-id.js';
import { KithError } from '../../platform/errors.js';
import { ADDRESS_KINDS, ownedSince } from './address-fields.js';
import type { Mark } from './tombstones.js';
import type { User } from './user.js';

/** What one sign-in method holds for a user, as the rules across all methods need to know it. */
export interface WayIn {
  /** Whether the user could sign in by it now. A method that is switched off says no. */
  isOpenTo(user: User, tx?: Transaction): Promise<boolean>;
  /** Whether the user holds a credential of this kind that was proven to be theirs. */
  vouchesFor?(userId: ObjectId, tx?: Transaction): Promise<boolean>;
  /** Set for a second factor, and for a method that counts as both. */
  factors?: FactorStore;
  /** Set if a credential names one person, so that staff can search for it or lift its bar. */
  identifier?: MethodIdentifier;
  /** What names the user here, for the tombstones of an erased account. */
  marksOf?(tx: Transaction, userId: ObjectId): Promise<Mark[]>;
  /** Takes away what was added, or was allowed to sign in, at or after `since`. */
  removeAddedSince?(tx: Transaction, userId: ObjectId, since: Date): Promise<void>;
}

export type FactorKind = 'totp' | 'passkey';

/** The stored document of an authenticator app or a passkey. */
export interface Factor {
  userId: ObjectId;
  createdAt: Date;
}

/** The second factors of one kind, as a revert and a reset by staff need them. */
export interface FactorStore<Stored extends Factor = Factor> {
  kind: FactorKind;
  of(tx: Transaction, userId: ObjectId): Promise<Stored[]>;
  /** Takes from a factor what it gained at or after `moment`. */
  asBefore?(factor: Stored, moment: Date): Stored;
  /** Stores one again that was removed. */
  putBack(tx: Transaction, factor: Stored): Promise<void>;
}

export interface MethodIdentifier {
  kind: Mark['kind'];
  /** Gives the text in normal form, or refuses it. */
  normalise(text: string): Promise<string>;
  /** The user who has proven it. The text is a search, and may be anything. */
  ownerOf(text: string): Promise<ObjectId | undefined>;
}

/** Keeps second factors that were removed, for as long as a revert link may have to bring them back. */
export interface FactorKeeper {
  keep(tx: Transaction, kind: FactorKind, factor: Factor): Promise<void>;
  forget(tx: Transaction, userId: ObjectId): Promise<void>;
}

export class WaysIn {
  private readonly all: WayIn[] = [];
  private keeper?: FactorKeeper;

  keepFactorsWith(keeper: FactorKeeper): void {
    this.keeper = keeper;
  }

  /** Call it with each second factor that its user removes or replaces. */
  async retire(tx: Transaction, kind: FactorKind, factor: Factor): Promise<void> {
    await this.keeper?.keep(tx, kind, factor);
  }

  add(wayIn: WayIn): void {
    this.all.push(wayIn);
  }

  get identifiers(): MethodIdentifier[] {
    return this.all.flatMap(({ identifier }) => identifier ?? []);
  }

  factorsOfKind(kind: FactorKind): FactorStore | undefined {
    return this.all.find(({ factors }) => factors?.kind === kind)?.factors;
  }

  isAnyOpenTo(user: User, tx: Transaction): Promise<boolean> {
    return this.some((wayIn) => wayIn.isOpenTo(user, tx));
  }

  /** Call it after a removal, in a transaction that has locked the user. */
  async assertOneRemains(tx: Transaction, user: User): Promise<void> {
    if (await this.isAnyOpenTo(user, tx)) return;
    throw new KithError(
      'LAST_SIGN_IN_METHOD',
      'This is your last way to sign in. Add another first.',
    );
  }

  /** Whether anything proven ties the account to a person: an address, provider, passkey or wallet. */
  async hasProvenOwner(user: User, tx?: Transaction): Promise<boolean> {
    if (ADDRESS_KINDS.some((kind) => ownedSince(user, kind))) return true;
    return this.some((wayIn) => wayIn.vouchesFor?.(user._id, tx));
  }

  async hasSecondFactor(user: User, tx?: Transaction): Promise<boolean> {
    return user.twoFactorEnabled || this.some((wayIn) => wayIn.factors && wayIn.isOpenTo(user, tx));
  }

  /** Only what the user proved or staff gave them: any other address or wallet may be a stranger's. */
  async marksOf(tx: Transaction, user: User): Promise<Mark[]> {
    const marks = ADDRESS_KINDS.flatMap((kind): Mark[] => {
      const value = user[kind];
      return value && ownedSince(user, kind) ? [{ kind, value }] : [];
    });
    for (const wayIn of this.all) marks.push(...((await wayIn.marksOf?.(tx, user._id)) ?? []));
    return marks;
  }

  async removeAddedSince(tx: Transaction, userId: ObjectId, since: Date): Promise<void> {
    for (const wayIn of this.all) await wayIn.removeAddedSince?.(tx, userId, since);
  }

  /** Takes away TOTP and passkeys, for good. */
  async removeSecondFactors(tx: Transaction, userId: ObjectId): Promise<void> {
    for (const wayIn of this.all.filter(({ factors }) => factors))
      await wayIn.removeAddedSince?.(tx, userId, new Date(0));
    await this.keeper?.forget(tx, userId);
  }

  /** One after the other, since a transaction takes one operation at a time. */
  private async some(holds: (wayIn: WayIn) => Promise<boolean> | undefined): Promise<boolean> {
    for (const wayIn of this.all) if (await holds(wayIn)) return true;
    return false;
  }
}
