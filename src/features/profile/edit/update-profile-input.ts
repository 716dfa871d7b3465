import { Field, InputType } from 'type-graphql';
import { CustomFieldsInput } from '../../../core/custom-fields/placeholders.js';
import { DetailsInput } from './details-input.js';

@InputType({ description: 'Which messages to get. Null restores a default.' })
class NotificationPreferencesInput {
  @Field(() => Boolean, { nullable: true, description: 'Allows mail. On by default.' })
  email?: boolean | null;

  @Field(() => Boolean, { nullable: true, description: 'Allows SMS. Off by default.' })
  sms?: boolean | null;

  @Field(() => Boolean, { nullable: true, description: 'Push messages. On by default.' })
  push?: boolean | null;
}

@InputType({ description: 'How to be addressed. Null restores a default.' })
export class PreferencesInput {
  @Field(() => String, { nullable: true, description: 'A BCP 47 tag. The default is `en`.' })
  language?: string | null;

  @Field(() => String, { nullable: true, description: 'An ISO 4217 code. The default is `USD`.' })
  currency?: string | null;

  @Field(() => NotificationPreferencesInput, {
    nullable: true,
    description: 'Which messages to get.',
  })
  notifications?: NotificationPreferencesInput | null;
}

@InputType({ description: 'Omitted keeps a value and null clears it, at every depth.' })
export class UpdateProfileInput extends DetailsInput {
  @Field(() => String, {
    nullable: true,
    description:
      'A new one needs a fresh session, and waits in `pendingEmail` for `verifyContactCode`. The current one cancels that. Null removes it.',
  })
  email?: string | null;

  @Field(() => String, {
    nullable: true,
    description:
      'Like `email`, with `pendingPhone` and a code by SMS. Null or a blank string removes it.',
  })
  phone?: string | null;

  @Field(() => PreferencesInput, {
    nullable: true,
    description: 'Language, currency and notifications.',
  })
  preferences?: PreferencesInput | null;

  @Field(() => CustomFieldsInput, { nullable: true, description: 'Custom fields.' })
  custom?: unknown;
}
