import { index, prop } from '@typegoose/typegoose';
import { Field, ID, ObjectType, registerEnumType } from 'type-graphql';
import { ObjectId } from '../../platform/database/object-id.js';
import { Stored } from '../../platform/database/stored.js';
import type { CustomValue } from '../users/custom-value.js';
import type { Address } from '../users/normalise/identifier.js';

export enum ProfileUpdateStatus {
  PENDING = 'PENDING',
  COMPLETED = 'COMPLETED',
  FAILED = 'FAILED',
  REVERTED = 'REVERTED',
}

registerEnumType(ProfileUpdateStatus, {
  name: 'ProfileUpdateStatus',
  description: 'What became of a change.',
  valuesConfig: {
    PENDING: { description: 'A new address waits for its code.' },
    COMPLETED: { description: 'The change was made.' },
    FAILED: { description: 'Never confirmed: it was superseded, cancelled or left too long.' },
    REVERTED: { description: 'Made, and then undone from the old address.' },
  },
});

/** Null stands for a field without a value. */
export type FieldValue = CustomValue | null;

export interface FieldChange {
  /** Dotted, as in UpdateProfileInput: `profile.address.city`. */
  path: string;
  from: FieldValue;
  to: FieldValue;
  /** Set if the owner could not read the field at the time. */
  isStaffOnly?: boolean;
}

@ObjectType({ description: "One change to a user's details." })
@Stored('profileupdates')
@index({ userId: 1, createdAt: -1, _id: -1 })
@index(
  { userId: 1, addressKind: 1 },
  { unique: true, partialFilterExpression: { status: ProfileUpdateStatus.PENDING } },
)
export class ProfileUpdate {
  @Field(() => ID, { name: 'id', description: 'The id of this entry.' })
  _id!: ObjectId;

  @prop({ type: ObjectId })
  userId!: ObjectId;

  /** A list, since MongoDB reads the dots in a key as nesting. */
  @prop({ type: () => [Object] })
  changes!: FieldChange[];

  /** May say PENDING after `lapsesAt`: read it through `statusAt`. */
  @prop({ type: String })
  status!: ProfileUpdateStatus;

  /** Staff's entries are kept apart from the owner's, so that her edits push out none of them. */
  @prop({ type: Boolean })
  isByStaff?: true;

  /** The staff member, if she made it while impersonating the user. */
  @prop({ type: ObjectId })
  actorId?: ObjectId;

  /** Set for a change of email or phone. */
  @prop({ type: String })
  addressKind?: Address['kind'];

  /** Whether TOTP was on when the address was asked for. */
  @prop({ type: Boolean })
  hadTotp?: boolean;

  /** When a change that is still pending counts as failed. */
  @prop({ type: Date })
  lapsesAt?: Date;

  @Field(() => Date, { description: 'When the change was asked for.' })
  @prop({ type: Date })
  createdAt!: Date;
}

/** A pending change fails by the clock alone, so nothing has to sweep for it. */
export function statusAt({ status, lapsesAt }: ProfileUpdate, now: Date): ProfileUpdateStatus {
  const hasLapsed = status === ProfileUpdateStatus.PENDING && lapsesAt && lapsesAt <= now;
  return hasLapsed ? ProfileUpdateStatus.FAILED : status;
}
