import { Field, InputType } from 'type-graphql';
import { ProfileInput } from '../../../core/users/profile-input.js';

/** What both the owner and staff can change. */
@InputType()
export abstract class DetailsInput {
  @Field(() => String, {
    nullable: true,
    description: 'Null clears it. With no name left, the placeholders return.',
  })
  firstName?: string | null;

  @Field(() => String, { nullable: true, description: 'Null or a blank string clears it.' })
  lastName?: string | null;

  @Field(() => String, {
    nullable: true,
    description: 'Unique whatever its case. Null or a blank string gives it up.',
  })
  username?: string | null;

  @Field(() => ProfileInput, { nullable: true, description: 'Personal details.' })
  profile?: ProfileInput | null;
}
