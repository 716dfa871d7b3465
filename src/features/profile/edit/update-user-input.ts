import { Field, InputType } from 'type-graphql';
import { StaffCustomFieldsInput } from '../../../core/custom-fields/placeholders.js';
import { ProfileInput } from '../../../core/users/profile-input.js';

@InputType({ description: 'Omitted keeps a value and null clears it, at every depth.' })
export class UpdateUserInput {
  @Field(() => String, {
    nullable: true,
    description: 'Null clears it. With no name left, the placeholders return.',
  })
  firstName?: string | null;

  @Field(() => String, { nullable: true, description: 'Null or a blank string clears it.' })
  lastName?: string | null;

  @Field(() => ProfileInput, { nullable: true, description: 'Personal details.' })
  profile?: ProfileInput | null;

  @Field(() => StaffCustomFieldsInput, { nullable: true, description: 'Custom fields.' })
  custom?: unknown;
}
