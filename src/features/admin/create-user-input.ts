import { Field, InputType } from 'type-graphql';
import { StaffCustomFieldsInput } from '../../core/custom-fields/placeholders.js';
import { ProfileInput } from '../../core/users/profile-input.js';

@InputType({ description: 'An account for someone else. It needs an email or a phone.' })
export class CreateUserInput {
  @Field(() => String, { nullable: true, description: 'Unverified until they sign in by it.' })
  email?: string | null;

  @Field(() => String, { nullable: true, description: 'Unverified until they sign in by it.' })
  phone?: string | null;

  @Field(() => String, { nullable: true, description: 'Without any name, placeholders.' })
  firstName?: string | null;

  @Field(() => String, { nullable: true, description: 'Empty if only a first name is given.' })
  lastName?: string | null;

  @Field(() => String, {
    nullable: true,
    description: 'A BCP 47 tag, for the invitation too. Without it, English.',
  })
  language?: string | null;

  @Field(() => String, { nullable: true, description: 'Their id in your own system. Unique.' })
  externalId?: string | null;

  @Field(() => [String], { nullable: true, description: 'Without it, they hold only USER.' })
  roles?: string[] | null;

  @Field(() => ProfileInput, { nullable: true, description: 'The contact record.' })
  profile?: ProfileInput | null;

  @Field(() => StaffCustomFieldsInput, { nullable: true, description: 'Custom fields.' })
  custom?: unknown;

  @Field(() => Boolean, {
    defaultValue: false,
    description: 'Sends a link that signs them in, to the email or else to the phone.',
  })
  sendInvite!: boolean;
}
