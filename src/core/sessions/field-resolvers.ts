import Bowser from 'bowser';
import { Arg, Ctx, FieldResolver, Resolver, Root } from 'type-graphql';
import { SECOND, unixSeconds, type Clock } from '../../platform/time.js';
import type { RequestContext } from '../access/context.js';
import { UserLists } from '../users/user-lists.js';
import { User } from '../users/user.js';
import type { Users } from '../users/users.js';
import {
  asItStands,
  isLive,
  liveAt,
  MOST_ENDED_SESSIONS,
  MOST_LIVE_SESSIONS,
  Session,
} from './session.js';
import type { Sessions } from './sessions.js';

@Resolver(() => User)
export class UserSessionsResolver {
  private readonly lists: UserLists<Session>;

  constructor(
    private readonly clock: Clock,
    users: Users,
    sessions: Sessions,
  ) {
    this.lists = new UserLists(users, sessions.model, 'userId');
  }

  @FieldResolver(() => [Session], {
    description: `The sessions, newest first. A user has ${MOST_LIVE_SESSIONS} live ones at most, beside impersonations.`,
  })
  async sessions(
    @Root() user: User,
    @Arg('includeEnded', () => Boolean, {
      defaultValue: false,
      description: `Adds the newest ${MOST_ENDED_SESSIONS} that are revoked or expired.`,
    })
    includeEnded: boolean,
  ): Promise<Session[]> {
    const now = this.clock.now();
    // In whole seconds, so that the users of one page share a filter, and so a query.
    const filter = includeEnded ? {} : liveAt(new Date(unixSeconds(now) * SECOND));
    const stored = await this.lists.newest(
      user._id,
      MOST_LIVE_SESSIONS + MOST_ENDED_SESSIONS,
      filter,
    );
    const sessions = stored.map((session) => asItStands(session, user, now));
    return includeEnded ? sessions : sessions.filter((session) => isLive(session, now));
  }
}

@Resolver(() => Session)
export class SessionFieldsResolver {
  constructor(private readonly clock: Clock) {}

  @FieldResolver(() => Boolean, { description: 'Whether this request is made in it.' })
  isCurrent(@Root() session: Session, @Ctx() context: RequestContext): boolean {
    return session._id.equals(context.currentSessionId);
  }

  @FieldResolver(() => Boolean, { description: 'Neither revoked nor expired.' })
  isActive(@Root() session: Session): boolean {
    return isLive(session, this.clock.now());
  }

  @FieldResolver(() => String, {
    nullable: true,
    description: 'Such as `desktop`, `mobile` or `tablet`.',
  })
  deviceType(@Root() session: Session): string | undefined {
    return deviceOf(session)?.getPlatformType() || undefined;
  }

  @FieldResolver(() => String, { nullable: true, description: 'Such as `Firefox`.' })
  browser(@Root() session: Session): string | undefined {
    return deviceOf(session)?.getBrowserName() || undefined;
  }

  @FieldResolver(() => String, { nullable: true, description: 'Such as `macOS` or `Android`.' })
  operatingSystem(@Root() session: Session): string | undefined {
    return deviceOf(session)?.getOSName() || undefined;
  }
}

function deviceOf({ userAgent }: Session): Bowser.Parser.Parser | undefined {
  const parseOnDemand = true;
  return userAgent ? Bowser.getParser(userAgent, parseOnDemand) : undefined;
}
