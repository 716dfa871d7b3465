import { ApolloLink } from '@apollo/client';
import { OperationTypeNode } from 'graphql';
import { defer, firstValueFrom, timeout } from 'rxjs';
import { infoOf, signedOutResult } from './errors.js';
import { failedAtFirstField, refusesToken } from './refusals.js';
import { CALL_TIMEOUT_MS } from './session-calls.js';
import { asksToSignOut, sessionChangeIn } from './session-fields.js';
import type { KithSession } from './session.js';

type Operation = ApolloLink.Operation;
type Result = ApolloLink.Result;

/** Sends the access token, picks up new ones, and tries once more after a refresh. */
export function httpSessionLink(session: KithSession): ApolloLink {
  return new ApolloLink((operation, forward) => {
    const isMutation = operation.operationType === OperationTypeNode.MUTATION;
    const isSignOut = isMutation && asksToSignOut(operation);
    const send = (token: string | null): Promise<Result> => {
      const { credentials, headers } = session.transport;
      const given = operation.getContext().headers as Record<string, string> | undefined;
      // An empty header counts as none, and replaces that of the attempt before.
      const authorization = token ? `Bearer ${token}` : '';
      operation.setContext({ credentials, headers: { ...given, ...headers, authorization } });
      const reply = forward(operation);
      // A network that swallows the request must not keep the user signed in.
      return firstValueFrom(isSignOut ? reply.pipe(timeout(CALL_TIMEOUT_MS)) : reply);
    };
    const run = (): Promise<Result> =>
      isMutation ? mutate(session, operation, send) : query(session, send);
    return defer(() => (isSignOut ? session.signOut(run, isVerdict) : run()));
  });
}

async function query(
  session: KithSession,
  send: (token: string | null) => Promise<Result>,
): Promise<Result> {
  const token = await session.accessToken();
  const { userId } = session;
  const result = await send(token);
  if (token && refusesToken(result)) await session.replace(token);
  // What one user asked for must not reach the cache of the next.
  else if (session.userId === userId) return result;
  return send(await session.accessToken());
}

async function mutate(
  session: KithSession,
  operation: Operation,
  send: (token: string | null) => Promise<Result>,
): Promise<Result> {
  const change = sessionChangeIn(operation.query);
  if (change) operation.query = change.query;
  const author = session.userId;
  const attempt = (token: string | null): Promise<Result> => {
    // Another tab has signed someone else in. This was not meant for their account.
    if (author && session.userId && session.userId !== author)
      return Promise.resolve(signedOutResult());
    return change ? session.change(() => send(token), change.takeOutcome) : send(token);
  };

  const token = await session.accessToken();
  const result = await attempt(token);
  if (!token || !refusesToken(result)) return result;
  await session.replace(token);
  return failedAtFirstField(operation, result) ? attempt(await session.accessToken()) : result;
}

/** Kith has done it or refused it, as opposed to an outage of Kith's or of a proxy before it. */
function isVerdict({ errors }: Result): boolean {
  if (!errors?.length) return true;
  const code = infoOf(errors[0])?.code;
  return code !== undefined && code !== 'UNAVAILABLE' && code !== 'INTERNAL_SERVER_ERROR';
}
