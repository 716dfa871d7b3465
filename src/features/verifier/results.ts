import { Field, ID, ObjectType } from 'type-graphql';

@ObjectType({ description: 'Which access tokens may no longer tell the truth.' })
export class AccessChanges {
  @Field(() => [ID], {
    description: 'Users of whom a session has ended, or whose rights or restrictions have changed.',
  })
  userIds!: string[];

  @Field(() => Date, { description: 'Their tokens from before this time are in doubt.' })
  issuedBefore!: Date;

  @Field(() => Date, {
    nullable: true,
    description:
      "Set when the feed starts, or starts over: forget what you knew. Everyone's tokens from " +
      'before this time are in doubt.',
  })
  allIssuedBefore?: Date;
}

@ObjectType({ description: "What the caller's session may do now." })
export class Access {
  @Field(() => [String], { description: 'As a new access token would list them.' })
  roles!: string[];

  @Field(() => [String], { description: 'As a new access token would list them.' })
  permissions!: string[];

  @Field(() => Boolean, { description: 'Whether the user is blocked.' })
  isBlocked!: boolean;

  @Field(() => Date, { description: 'When this may change with no word in `accessChanges`.' })
  validUntil!: Date;
}

@ObjectType({ description: 'What to expect of an access token.' })
export class TokenIssuer {
  @Field(() => String, { description: 'Its `iss`.' })
  issuer!: string;

  @Field(() => String, { description: 'Its `aud`.' })
  audience!: string;
}
