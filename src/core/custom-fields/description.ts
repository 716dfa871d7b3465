import { Field, Int, ObjectType } from 'type-graphql';
import { JsonScalar } from '../../platform/graphql/scalars.js';

@ObjectType('UserField', { description: 'A custom field, as `userFields` in KITH_CONFIG has it.' })
export class FieldDescription {
  @Field(() => String, { description: 'Its name in `custom`.' })
  name!: string;

  @Field(() => String, { description: '`string`, `int`, `float`, `boolean`, `date` or `json`.' })
  type!: string;

  @Field(() => String, { nullable: true, description: 'What a form calls it.' })
  label?: string;

  @Field(() => String, { description: 'Who may write it: `staff`, or the `owner` too.' })
  write!: string;

  @Field(() => String, {
    description: 'Who may read it: `staff`, the `owner` too, or the `public`.',
  })
  read!: string;

  @Field(() => Boolean, { description: 'Whether a new account needs it. It cannot be cleared.' })
  required!: boolean;

  @Field(() => JsonScalar, { nullable: true, description: 'Its value where none is given.' })
  default?: unknown;

  @Field(() => [String], { nullable: true, description: 'The only values that it takes.' })
  options?: string[];

  @Field(() => Int, { nullable: true, description: 'The most characters of a string or of json.' })
  maxLength?: number;

  @Field(() => Boolean, { description: 'Whether staff can find users by it.' })
  searchable!: boolean;

  @Field(() => Boolean, { description: 'Whether no two users may share a value.' })
  unique!: boolean;
}
