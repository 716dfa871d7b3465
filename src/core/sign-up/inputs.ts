import { Field, InputType } from 'type-graphql';
import { CustomFieldsInput } from '../custom-fields/placeholders.js';

@InputType({ description: 'Details for the account, used only if this call creates one.' })
export class SignupInput {
  @Field(() => String, {
    nullable: true,
    description: "Without any name, placeholders in the user's language.",
  })
  firstName?: string | null;

  @Field(() => String, {
    nullable: true,
    description: 'Empty if only a first name is given.',
  })
  lastName?: string | null;

  @Field(() => String, {
    nullable: true,
    description: 'One of `settings.signupRoles`. The first is the default.',
  })
  role?: string | null;

  @Field(() => String, {
    nullable: true,
    description:
      "The referrer's code. One that does not count is ignored, unless `settings.signup` asks for one.",
  })
  referralCode?: string | null;

  @Field(() => String, {
    nullable: true,
    description: 'A BCP 47 tag. Without it, Accept-Language decides.',
  })
  language?: string | null;

  @Field(() => Boolean, {
    nullable: true,
    description: 'Must be true if `settings.termsVersion` is set.',
  })
  acceptTerms?: boolean | null;

  @Field(() => CustomFieldsInput, { nullable: true, description: 'Custom fields.' })
  custom?: unknown;
}

@InputType({ description: 'The start of a sign-up. The password comes later, with the code.' })
export class RegisterInput extends SignupInput {
  @Field(() => String, { description: 'Where the code is sent.' })
  email!: string;
}

@InputType({ description: 'The end of a sign-up.' })
export class VerifyEmailCodeInput {
  @Field(() => String, { description: 'The address given to `register`.' })
  email!: string;

  @Field(() => String, { description: 'The six digits from the mail.' })
  code!: string;

  @Field(() => String, {
    nullable: true,
    description: 'Without one, the account signs in by its other methods.',
  })
  password?: string | null;
}
