import { FieldResolver, Resolver, Root } from 'type-graphql';
import type { Clock } from '../../platform/time.js';
import { arePlaceholders, fullNameOf } from './names.js';
import { Profile } from './profile.js';
import { Restriction } from './restriction.js';
import { activeRestrictions, statusOf, UserStatus } from './standing.js';
import { User } from './user.js';
import type { Users } from './users.js';

@Resolver(() => User)
export class UserResolver {
  constructor(
    private readonly clock: Clock,
    private readonly users: Users,
  ) {}

  @FieldResolver(() => String, { description: 'The first and the last name.' })
  fullName(@Root() user: User): string {
    return fullNameOf(user);
  }

  @FieldResolver(() => Boolean, {
    description: 'Whether the user gave no name, so that the names are placeholders.',
  })
  hasPlaceholderName(@Root() user: User): boolean {
    return arePlaceholders(user);
  }

  @FieldResolver(() => Boolean, { description: 'Whether the user has proven the email.' })
  isEmailVerified(@Root() user: User): boolean {
    return user.emailVerifiedAt !== undefined;
  }

  @FieldResolver(() => Boolean, { description: 'Whether the user has proven the phone.' })
  isPhoneVerified(@Root() user: User): boolean {
    return user.phoneVerifiedAt !== undefined;
  }

  @FieldResolver(() => Profile, { description: 'Personal details.' })
  profile(@Root() user: User): Promise<Profile> {
    return this.users.loadProfile(user._id);
  }

  @FieldResolver(() => UserStatus, { description: 'The state of the account.' })
  status(@Root() user: User): UserStatus {
    return statusOf(user, this.clock.now());
  }

  @FieldResolver(() => [Restriction], { description: 'The restrictions in force.' })
  restrictions(@Root() user: User): Restriction[] {
    return activeRestrictions(user, this.clock.now());
  }
}
