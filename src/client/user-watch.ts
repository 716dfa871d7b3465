import { gql } from '@apollo/client';
import type { DocumentNode, FormattedExecutionResult } from 'graphql';
import {
  concatMap,
  defer,
  distinctUntilChanged,
  filter,
  map,
  mergeWith,
  Observable,
  of,
  retry,
  startWith,
  switchMap,
  timer,
  type RetryConfig,
} from 'rxjs';
import { infoOf } from './errors.js';
import type { KithSession } from './session.js';
import { USER_DETAILS, type SignedInUser, type UserAccess, type UserDetails } from './user.js';

const USER = gql`query KithUser { me { ${USER_DETAILS} } myAccess { roles permissions isBlocked } }`;
const EVENTS = gql`
  subscription KithAccountEvents {
    accountEvent {
      type
    }
  }
`;
const CHANGES_OF_USER = ['PROFILE_UPDATED', 'ACCESS_CHANGED'];

const FIRST_WAIT_MS = 500;
const LONGEST_WAIT_MS = 10_000;

export type Execute = <Data>(query: DocumentNode) => Observable<FormattedExecutionResult<Data>>;

/**
 * The signed-in user as they change: null for nobody, and undefined between two. Its subscription
 * holds the socket, whose closing tells of a sign-out or a ban.
 */
export function watchUser(
  session: KithSession,
  execute: Execute,
  connections: Observable<void>,
  onError: (error: unknown) => void,
): Observable<SignedInUser | null | undefined> {
  const withPauses: RetryConfig = {
    resetOnSuccess: true,
    delay(error, failures) {
      onError(error);
      return timer(Math.min(FIRST_WAIT_MS * 2 ** (failures - 1), LONGEST_WAIT_MS));
    },
  };
  const userOf = (userId: string): Observable<SignedInUser> =>
    defer(() => execute<{ accountEvent: { type: string } }>(EVENTS)).pipe(
      filter(({ data }) => CHANGES_OF_USER.includes(data?.accountEvent.type ?? '')),
      // Events are not kept for a socket that is down.
      mergeWith(connections),
      startWith(undefined),
      concatMap(() => fetchUser(execute).pipe(retry(withPauses))),
      filter(({ id }) => id === userId),
    );

  return userIdsOf(session).pipe(
    retry(withPauses),
    distinctUntilChanged(),
    switchMap((userId, changes) => {
      if (!userId) return of(null);
      return changes === 0 ? userOf(userId) : userOf(userId).pipe(startWith(undefined));
    }),
  );
}

function userIdsOf(session: KithSession): Observable<string | null> {
  return new Observable((subscriber) => {
    session.accessToken().then(
      () => subscriber.next(session.userId ?? null),
      (error: unknown) => subscriber.error(error),
    );
    return session.onUserChange((userId) => subscriber.next(userId));
  });
}

function fetchUser(execute: Execute): Observable<SignedInUser> {
  return execute<{ me: UserDetails | null; myAccess: UserAccess }>(USER).pipe(
    map(({ data, errors }) => {
      if (data?.me) return { ...data.me, ...data.myAccess };
      throw Object.assign(new Error(errors?.[0]?.message), infoOf(errors?.[0]));
    }),
  );
}
