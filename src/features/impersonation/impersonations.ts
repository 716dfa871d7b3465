import { actOn } from '../../core/access/act-on.js';
import type { Actor, Viewer } from '../../core/access/context.js';
import type { Core } from '../../core/core.js';
import type { Session } from '../../core/sessions/session.js';
import { signInBar } from '../../core/users/standing.js';
import type { User } from '../../core/users/user.js';
import type { ObjectId } from '../../platform/database/object-id.js';
import { KithError } from '../../platform/errors.js';
import { OpenImpersonation } from './open-impersonation.js';

type Services = Pick<Core, 'platform' | 'users' | 'authority' | 'sessions' | 'audit'>;

/** Begins impersonations. One is no sign-in of the user's, so it has none of the gate's effects. */
export class Impersonations {
  constructor(private readonly services: Services) {}

  begin(
    actor: Actor,
    staff: Viewer,
    userId: ObjectId,
    reason: string,
  ): Promise<{ user: User; session: Session }> {
    const { platform, sessions, audit } = this.services;
    if (userId.equals(actor.id)) throw refused('You cannot impersonate yourself.');

    return actOn(this.services, actor, userId, async (tx, user) => {
      if (signInBar(user, platform.clock.now()))
        throw refused('This user may not sign in, and so cannot be impersonated.');
      const session = await sessions.openImpersonation(tx, user, staff);
      const open = {
        _id: session._id,
        subjectId: userId,
        actorId: actor.id,
        actorSessionId: staff.sessionId,
      };
      await platform.database.model(OpenImpersonation).insertOne(open, { session: tx });
      const details = { sessionId: session._id.toString(), reason };
      await audit.record(tx, { type: 'impersonation.started', userId, actor, details });
      return { user, session };
    });
  }
}

function refused(message: string): KithError {
  return new KithError('FORBIDDEN', message, { field: 'userId' });
}
