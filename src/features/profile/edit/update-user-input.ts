import { Field, InputType } from 'type-graphql';
import { StaffCustomFieldsInput } from '../../../core/custom-fields/placeholders.js';
import { DetailsInput } from './details-input.js';

@InputType({ description: 'Omitted keeps a value and null clears it, at every depth.' })
export class UpdateUserInput extends DetailsInput {
  @Field(() => StaffCustomFieldsInput, { nullable: true, description: 'Custom fields.' })
  custom?: unknown;
}
