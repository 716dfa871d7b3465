import { Field, Int, ObjectType } from 'type-graphql';

@ObjectType({ description: 'How many users share something.' })
export class Count {
  @Field(() => String, { description: 'What they share.' })
  key!: string;

  @Field(() => Int, { description: 'How many they are.' })
  count!: number;
}

@ObjectType({ description: 'The users in numbers.' })
export class UserStats {
  @Field(() => Int, { description: 'All users but the deleted.' })
  total!: number;

  @Field(() => [Count], { description: 'Every status, DELETED too.' })
  byStatus!: Count[];

  @Field(() => [Count], { description: 'Every role, highest first, by its assigned holders.' })
  byRole!: Count[];

  @Field(() => [Count], { description: 'How the accounts were created, commonest first.' })
  byAuthProvider!: Count[];

  @Field(() => [Count], {
    description: 'Every UTC day as YYYY-MM-DD, ending today. Accounts deleted since count too.',
  })
  signupsByDay!: Count[];

  @Field(() => Date, {
    nullable: true,
    description:
      'Null if every user was counted for this call. Else the last full count, at most 30 minutes ago. ' +
      'Sign-ups and erasures since then are included, and other changes may not be.',
  })
  countedAt?: Date;
}
