import { Field, InputType } from 'type-graphql';
import { StaffCustomFieldsInput } from '../../../core/custom-fields/placeholders.js';
import { DetailsInput } from './details-input.js';

@InputType({ description: 'Omitted keeps a value and null clears it, at every depth.' })
export class UpdateUserInput extends DetailsInput {
  @Field(() => String, {
    nullable: true,
    description:
      'A new one takes effect at once, needs a fresh session or an API key, and is unverified without `verified`. Null removes it.',
  })
  email?: string | null;

  @Field(() => String, {
    nullable: true,
    description: 'Like `email`. Null or a blank string removes it.',
  })
  phone?: string | null;

  @Field(() => Boolean, {
    nullable: true,
    description:
      "Whether the `email` and `phone` given here count as verified. Alone, it is for the user's only address.",
  })
  verified?: boolean | null;

  @Field(() => String, {
    nullable: true,
    description: 'Their id in your own system. Unique. Null or a blank string clears it.',
  })
  externalId?: string | null;

  @Field(() => StaffCustomFieldsInput, { nullable: true, description: 'Custom fields.' })
  custom?: unknown;
}
