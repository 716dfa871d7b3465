import { useApolloClient, useSubscription } from '@apollo/client/react';
import type { DocumentNode } from 'graphql';
import { OwnAccountEventDocument } from '../../generated/operations.js';

/** Runs the queries again whenever the viewer's points change, and when the result is called. */
export function useRefreshWithPoints(...include: DocumentNode[]): () => void {
  const client = useApolloClient();

  function refresh(): void {
    // Each query reports its own error.
    client.refetchQueries({ include }).catch(() => undefined);
  }

  useSubscription(OwnAccountEventDocument, {
    ignoreResults: true,
    onData({ data: event }) {
      if (event.data?.accountEvent.type === 'POINTS_CHANGED') refresh();
    },
  });
  return refresh;
}
