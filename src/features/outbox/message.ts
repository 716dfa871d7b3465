import { Field, ID, InputType, Int, ObjectType, registerEnumType } from 'type-graphql';
import type { ObjectId } from '../../platform/database/object-id.js';

export enum OutboxChannel {
  MAIL = 'mail',
  SMS = 'sms',
  WEBHOOK = 'webhook',
}

registerEnumType(OutboxChannel, {
  name: 'OutboxChannel',
  description: 'How a message travels.',
  valuesConfig: {
    MAIL: { description: 'By SMTP.' },
    SMS: { description: 'By Twilio.' },
    WEBHOOK: { description: 'As a POST to WEBHOOK_URL.' },
  },
});

export enum OutboxState {
  QUEUED = 'QUEUED',
  SENDING = 'SENDING',
  FAILED = 'FAILED',
}

registerEnumType(OutboxState, {
  name: 'OutboxState',
  description: 'Where an undelivered message stands.',
  valuesConfig: {
    QUEUED: { description: 'It waits for its first or next attempt.' },
    SENDING: { description: 'An attempt is under way.' },
    FAILED: { description: 'Kith has given up on it.' },
  },
});

export enum OutboxFailure {
  REFUSED = 'refused',
  EXPIRED = 'expired',
}

registerEnumType(OutboxFailure, {
  name: 'OutboxFailure',
  description: 'Why Kith gave up on a message.',
  valuesConfig: {
    REFUSED: { description: 'The other side refused it for good.' },
    EXPIRED: { description: 'No time was left for another attempt.' },
  },
});

export enum ResendObstacle {
  UNDER_WAY = 'UNDER_WAY',
  CODE_OR_LINK = 'CODE_OR_LINK',
  ADDRESS_CHANGED = 'ADDRESS_CHANGED',
  CHANNEL_OFF = 'CHANNEL_OFF',
  UNREADABLE = 'UNREADABLE',
}

registerEnumType(ResendObstacle, {
  name: 'ResendObstacle',
  description: 'Why a message cannot be sent again.',
  valuesConfig: {
    UNDER_WAY: { description: 'An attempt is under way, or about to begin.' },
    CODE_OR_LINK: { description: 'Its code or link no longer works, or was not kept.' },
    ADDRESS_CHANGED: { description: "The address is no longer the user's." },
    CHANNEL_OFF: { description: 'The settings no longer provide a way to deliver it.' },
    UNREADABLE: { description: 'It was encrypted with a secret that KITH_SECRET no longer lists.' },
  },
});

/** No stored class, so that no payload can slip into it. */
@ObjectType({ description: 'A mail, SMS or webhook that is not delivered. Its content is hidden.' })
export class OutboxMessage {
  @Field(() => ID, { name: 'id', description: 'It stays the same when the message is sent again.' })
  _id!: ObjectId;

  @Field(() => OutboxChannel, { description: 'How it travels.' })
  channel!: OutboxChannel;

  @Field(() => String, {
    nullable: true,
    description: "The template's name, or the event's type. An older Kith did not record it.",
  })
  kind?: string;

  @Field(() => OutboxState, { description: 'Where it stands.' })
  state!: OutboxState;

  @Field(() => ID, {
    nullable: true,
    description: 'Whom it is for or about. Null if it names no account, as at a sign-up.',
  })
  userId?: ObjectId;

  @Field(() => String, { nullable: true, description: 'The email or phone. Null for a webhook.' })
  recipient?: string;

  @Field(() => Int, { description: 'How many attempts have begun.' })
  attempts!: number;

  @Field(() => String, {
    nullable: true,
    description: 'The status of the last failed attempt, such as `WEBHOOK_URL answered 503`.',
  })
  cause?: string;

  @Field(() => Date, { nullable: true, description: 'When a queued message is tried next.' })
  nextAttemptAt?: Date;

  @Field(() => OutboxFailure, { nullable: true, description: 'Why Kith gave up, if it has.' })
  failure?: OutboxFailure;

  @Field(() => Date, { nullable: true, description: 'When Kith gave up.' })
  failedAt?: Date;

  @Field(() => ResendObstacle, {
    nullable: true,
    description: 'Why `resendMessage` would refuse it. Null if it can be sent again.',
  })
  resendObstacle?: ResendObstacle;

  @Field(() => Date, { description: 'When it was first queued.' })
  createdAt!: Date;
}

@InputType({ description: 'Which messages. Each field that is given must match.' })
export class OutboxFilter {
  @Field(() => OutboxChannel, { nullable: true, description: 'Only those of this channel.' })
  channel?: OutboxChannel | null;

  @Field(() => OutboxState, { nullable: true, description: 'Only those in this state.' })
  state?: OutboxState | null;

  @Field(() => ID, { nullable: true, description: 'Only those for or about this user.' })
  userId?: string | null;
}
