import { Field, ID, ObjectType } from 'type-graphql';
import type { ObjectId } from '../../platform/database/object-id.js';
import type { Profile } from './profile.js';
import { isInGoodStanding } from './standing.js';
import type { User } from './user.js';

@ObjectType({
  description:
    'A user as others see them. All but `id` and `firstName` are null unless the profile is public.',
})
export class PublicUser {
  @Field(() => ID, { name: 'id', description: "The user's id." })
  _id!: ObjectId;

  @Field(() => String, {
    description:
      'A placeholder if the user is deleted or restricted, or the caller may not read it.',
  })
  firstName!: string;

  @Field(() => String, { nullable: true, description: 'The last name.' })
  lastName?: string;

  @Field(() => String, { nullable: true, description: 'The username.' })
  username?: string;

  @Field(() => String, { nullable: true, description: 'The URL of a picture.' })
  avatar?: string;

  @Field(() => String, { nullable: true, description: 'A few lines of plain text.' })
  bio?: string;

  @Field(() => String, { nullable: true, description: 'An http(s) URL.' })
  website?: string;

  /** Whether more than the first name may be shown. */
  isProfileShown?: boolean;
}

export const HIDDEN_NAME = 'Someone';

export function hiddenViewOf({ _id }: User): PublicUser {
  return { _id, firstName: HIDDEN_NAME };
}

export function publicViewOf(user: User, profile: Profile, now: Date): PublicUser {
  const { _id, firstName, lastName, username } = user;
  if (!isInGoodStanding(user, now)) return hiddenViewOf(user);
  if (!profile.isPublic) return { _id, firstName: firstName || HIDDEN_NAME };
  const { avatar, bio, website } = profile;
  // Apps show the first name alone, so it is never empty here.
  const names = firstName ? { firstName, lastName } : { firstName: lastName, lastName: '' };
  return { _id, ...names, username, avatar, bio, website, isProfileShown: true };
}
