import { ApolloLink } from '@apollo/client';
import { print, type GraphQLFormattedError } from 'graphql';
import type { Client } from 'graphql-ws';
import { defer, firstValueFrom, Observable, of, retry, switchMap, timer } from 'rxjs';
import { infoOf, signedOutResult } from './errors.js';
import { REFERRAL_COUNT, ReferralResume } from './referral-resume.js';
import type { KithSession } from './session.js';
import { createSocket } from './socket.js';

const FIRST_WAIT_MS = 250;
const LONGEST_WAIT_MS = 10_000;

type Operation = ApolloLink.Operation;
type Result = ApolloLink.Result;

/** Keeps each subscription going over lost connections, and ends it with an error if its user leaves. */
export function socketLink(
  url: string,
  session: KithSession,
  overHttp: ApolloLink,
  webSocketImpl: unknown,
  onConnected: () => void,
): ApolloLink {
  let socket: Client | undefined;

  async function referralCount({ client }: Operation): Promise<number | undefined> {
    const { data, errors } = await firstValueFrom(
      ApolloLink.execute(overHttp, { query: REFERRAL_COUNT }, { client }),
    );
    if (errors) throw new Error(errors[0]?.message);
    return (data as { me: { referralStats: { totalReferrals: number } } | null }).me?.referralStats
      .totalReferrals;
  }

  return new ApolloLink((operation) => {
    const connection = (socket ??= createSocket(url, session, webSocketImpl, onConnected));
    const resume = ReferralResume.of(operation);
    let owner: string | null | undefined;
    let failures = 0;

    const mayGoOn = async (): Promise<boolean> => {
      await session.accessToken();
      owner ??= session.userId;
      // Without a starting point, a signup during the first outage would be missed.
      if (resume && owner) resume.after ??= await referralCount(operation);
      return Boolean(owner) && owner === session.userId;
    };
    const listen = (): Observable<Result> =>
      new Observable((subscriber) => {
        const { query, variables } = resume?.resumed() ?? operation;
        const stopCounting = connection.on('pong', () => (failures = 0));
        subscriber.add(stopCounting);
        return connection.subscribe(
          { query: print(query), variables, operationName: operation.operationName },
          {
            next(result: Result) {
              if (isPassing(result.errors)) return subscriber.error(result.errors);
              resume?.note(result);
              subscriber.next(result);
            },
            error(cause) {
              if (!Array.isArray(cause) || isPassing(cause)) return subscriber.error(cause);
              subscriber.next({ errors: cause });
              subscriber.complete();
            },
            complete: () => subscriber.complete(),
          },
        );
      });
    const pause = (): Observable<0> =>
      timer(Math.min(FIRST_WAIT_MS * 2 ** failures++, LONGEST_WAIT_MS) * (0.5 + Math.random() / 2));

    return defer(mayGoOn).pipe(
      switchMap((goesOn) => (goesOn ? listen() : of(signedOutResult()))),
      retry({ delay: pause }),
    );
  });
}

/** UNAUTHENTICATED passes too, if the session was replaced by a fresh one. */
function isPassing(errors: readonly GraphQLFormattedError[] | undefined): boolean {
  return ['UNAVAILABLE', 'UNAUTHENTICATED'].includes(infoOf(errors?.[0])?.code ?? '');
}
