import { ApolloLink, ServerError } from '@apollo/client';
import { OperationTypeNode } from 'graphql';
import { catchError, concatMap, defer, of, switchMap, throwError, type Observable } from 'rxjs';
import { signedOutResult } from './errors.js';
import { failedAtFirstField, refusesToken } from './refusals.js';
import type { KithSession } from './session.js';

type Operation = ApolloLink.Operation;
type Result = ApolloLink.Result;

/** Sends the access token to the app's own API, and tries once more after a refresh. */
export function apiLink(session: KithSession): ApolloLink {
  return new ApolloLink((operation, forward) => {
    const isQuery = operation.operationType === OperationTypeNode.QUERY;
    const given = operation.getContext().headers as Record<string, string> | undefined;
    let author = session.userId;

    const send = (token: string | null): Observable<Result> => {
      author ??= session.userId;
      // This was not meant for the account of whoever has signed in since.
      if (!isQuery && author && session.userId !== author) return of(signedOutResult());
      const headers = token ? { ...given, authorization: `Bearer ${token}` } : { ...given };
      operation.setContext({ headers });
      return forward(operation);
    };
    const withToken = (next: (token: string | null) => Observable<Result>): Observable<Result> =>
      defer(() => (isQuery ? session.accessTokenIfKnown() : session.accessToken())).pipe(
        switchMap(next),
      );

    return withToken((token) => {
      const { userId } = session;
      const afterRefresh = (next: () => Observable<Result>): Observable<Result> =>
        defer(() => session.replace(token ?? undefined)).pipe(switchMap(next));
      const sendAgain = (): Observable<Result> => withToken(send);

      return send(token).pipe(
        catchError((error: unknown) =>
          token && isUnauthorized(error) ? of(REFUSED) : throwError(() => error),
        ),
        concatMap((result) => {
          if (token && refusesToken(result))
            return afterRefresh(() => (mayRepeat(operation, result) ? sendAgain() : of(result)));
          // What one user asked for must not reach the cache of the next.
          return isQuery && session.userId !== userId ? sendAgain() : of(result);
        }),
      );
    });
  });
}

/** Stands for a 401 that is not in GraphQL's form. */
const REFUSED: Result = signedOutResult();

function isUnauthorized(error: unknown): boolean {
  return ServerError.is(error) && error.statusCode === 401;
}

/** An error without a path came before any resolver ran. */
function mayRepeat(operation: Operation, result: Result): boolean {
  if (operation.operationType !== OperationTypeNode.MUTATION) return true;
  const hasBegun = Boolean(result.data) || result.errors?.some(({ path }) => path);
  return !hasBegun || failedAtFirstField(operation, result);
}
