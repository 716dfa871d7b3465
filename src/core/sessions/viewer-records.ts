import type DataLoader from 'dataloader';
import type { Database } from '../../platform/database/database.js';
import {
  batchLoader,
  driverCollection,
  WHOLE_BATCH,
  withoutUnselected,
} from '../../platform/database/loaders.js';
import { User } from '../users/user.js';
import type { SessionRef } from './access-tokens.js';
import { Session } from './session.js';

const SESSION_STATE = {
  userId: 1,
  securityStamp: 1,
  method: 1,
  amr: 1,
  authTime: 1,
  expiresAt: 1,
  revokedAt: 1,
  revokedReason: 1,
  actorId: 1,
  actorSessionId: 1,
};

export interface ViewerRecords {
  session?: Pick<Session, '_id' | keyof typeof SESSION_STATE>;
  user?: User;
}

/** Reads the sessions and users of concurrent requests in one round trip. */
export function viewerRecordsLoader(database: Database): DataLoader<SessionRef, ViewerRecords> {
  const users = driverCollection(database.model(User));
  const sessions = driverCollection(database.model(Session));
  const userFields = withoutUnselected(database.model(User));

  return batchLoader(async (refs) => {
    const findSessions = [
      { $match: { _id: { $in: refs.map(({ sessionId }) => sessionId) } } },
      { $project: SESSION_STATE },
    ];
    const findUsers = [
      { $match: { _id: { $in: refs.map(({ userId }) => userId) } } },
      { $project: userFields },
    ];
    const pipeline = [
      ...findUsers,
      { $unionWith: { coll: sessions.collectionName, pipeline: findSessions } },
    ];
    const found = await users
      .aggregate<NonNullable<ViewerRecords['session' | 'user']>>(pipeline, {
        batchSize: WHOLE_BATCH,
      })
      .toArray();

    const sessionsById = new Map<string, ViewerRecords['session']>();
    const usersById = new Map<string, User>();
    for (const record of found) {
      if ('authTime' in record) sessionsById.set(record._id.toString(), record);
      else usersById.set(record._id.toString(), record);
    }
    return refs.map(({ sessionId, userId }) => ({
      session: sessionsById.get(sessionId.toString()),
      user: usersById.get(userId.toString()),
    }));
  });
}
