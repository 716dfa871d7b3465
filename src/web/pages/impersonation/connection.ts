import { ApolloClient, ApolloLink, HttpLink, InMemoryCache } from '@apollo/client';
import { ErrorLink } from '@apollo/client/link/error';
import { GraphQLWsLink } from '@apollo/client/link/subscriptions';
import { OperationTypeNode } from 'graphql';
import { CloseCode, createClient } from 'graphql-ws';
import { cacheConfig } from '../../../client/cache.js';
import { kithErrorOf } from '../../../client/index.js';
import { KITH_URL } from '../../base-path.js';

const RETRY_MS = 2000;

/**
 * Not Kith's own link, which would answer the end of the token with the staff member's cookie, and
 * go on as her.
 */
export function connectAs(accessToken: string, onEnded: () => void): ApolloClient {
  const uri = `${KITH_URL}/graphql`;
  const headers = { authorization: `Bearer ${accessToken}` };
  const isRefusal = (event: unknown): boolean =>
    event instanceof CloseEvent && event.code === Number(CloseCode.Forbidden);

  const socket = createClient({
    url: uri.replace(/^http/, 'ws'),
    connectionParams: headers,
    retryAttempts: Infinity,
    retryWait: () => new Promise((resolve) => setTimeout(resolve, RETRY_MS)),
    shouldRetry: (event) => !isRefusal(event),
    on: {
      closed(event) {
        if (isRefusal(event)) onEnded();
      },
    },
  });
  const noticeEnd = new ErrorLink(({ error }) => {
    if (kithErrorOf(error)?.code === 'UNAUTHENTICATED') onEnded();
  });
  const transport = ApolloLink.split(
    ({ operationType }) => operationType === OperationTypeNode.SUBSCRIPTION,
    new GraphQLWsLink(socket),
    new HttpLink({ uri, headers }),
  );
  return new ApolloClient({
    link: noticeEnd.concat(transport),
    cache: new InMemoryCache(cacheConfig({})),
  });
}
