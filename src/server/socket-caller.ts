import type { RequestContext } from '../core/access/context.js';
import { assertSignedIn } from '../core/access/rules.js';
import type { Authenticator } from '../core/sessions/authenticator.js';
import type { ObjectId } from '../platform/database/object-id.js';
import { addMs, SECOND, type Clock } from '../platform/time.js';

/** No event tells of a key's revocation. */
const KEY_CHECK_MS = 5 * SECOND;

/** The session or the API key that a socket acts as. */
export interface SocketCaller extends Pick<RequestContext, 'authenticate' | 'authenticateKey'> {
  /** Whose events can end it. */
  userId?: ObjectId;
  /** Refuses a caller who may no longer listen. Else it tells when to check again. */
  check(): Promise<Date>;
}

export async function socketCaller(
  authenticator: Authenticator,
  clock: Clock,
  header: string | undefined,
): Promise<SocketCaller> {
  if (await authenticator.keyFromHeader(header)) {
    return {
      authenticate: () => Promise.resolve(undefined),
      authenticateKey: () => authenticator.keyFromHeader(header),
      async check() {
        await authenticator.keyFromHeader(header);
        return addMs(clock.now(), KEY_CHECK_MS);
      },
    };
  }

  const viewer = await authenticator.fromHeader(header);
  assertSignedIn(viewer);
  const session = { userId: viewer.user._id, sessionId: viewer.sessionId };
  return {
    userId: session.userId,
    authenticate: () => authenticator.fromSession(session),
    authenticateKey: () => Promise.resolve(undefined),
    check: async () => (await authenticator.fromSession(session)).sessionExpiresAt,
  };
}
