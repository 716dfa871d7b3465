import type { GraphQLSchema } from 'graphql';
import { Subscription, type ClassType } from 'type-graphql';
import { KithError } from '../errors.js';

/**
 * A subscription whose method returns its events as an async iterable. type-graphql's own
 * `subscribe` option is a static function, which cannot reach the resolver's dependencies.
 */
export function Stream(eventType: () => ClassType, description?: string): MethodDecorator {
  return Subscription(eventType, { description, topics: 'replaced by connectStreams' });
}

export function connectStreams(schema: GraphQLSchema): void {
  for (const field of Object.values(schema.getSubscriptionType()?.getFields() ?? {})) {
    field.subscribe = field.resolve;
    field.resolve = (event: unknown) => {
      if (event !== undefined) return event;
      throw new KithError(
        'BAD_USER_INPUT',
        'Subscribe over WebSocket, with the graphql-ws protocol.',
      );
    };
  }
}
