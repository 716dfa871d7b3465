import { once } from 'node:events';
import { createServer, type RequestListener } from 'node:http';
import type { AddressInfo } from 'node:net';
import { json } from 'node:stream/consumers';
import { createGatewayRuntime } from '@graphql-hive/gateway-runtime';
import { composeServices } from '@theguild/federation-composition';
import { buildSchema, graphql, parse } from 'graphql';
import { afterAll } from 'vitest';

/** An app's subgraph. It has an Address and a PageInfo of its own. */
export const POSTS_SDL = `
  extend schema @link(url: "https://specs.apollo.dev/federation/v2.4", import: ["@key"])

  type Query { posts(topic: String!): PostPage! }
  type PostPage { nodes: [Post!]!, pageInfo: PageInfo! }
  type PageInfo { total: Int! }
  type Post { title: String!, place: Address, at: DateTime, author: PublicUser, owner: User }
  type Address { latitude: Float! }
  scalar DateTime

  type PublicUser @key(fields: "id", resolvable: false) { id: ID! }
  type User @key(fields: "id") { id: ID!, posts: [Post!]! }
`;

const SUBGRAPH_FIELDS = `
  scalar _Any
  union _Entity = User
  extend type Query { _entities(representations: [_Any!]!): [_Entity]! }
`;

export interface Post {
  topic: string;
  title: string;
  userId: string;
}

/** Serves until the file's tests end. */
async function serve(listener: RequestListener) {
  const server = createServer(listener).listen(0, '127.0.0.1');
  afterAll(() => void server.close().closeAllConnections());
  await once(server, 'listening');
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
}

export function servePosts(posts: Post[]) {
  const schema = buildSchema(POSTS_SDL + SUBGRAPH_FIELDS, { assumeValidSDL: true });
  const shown = ({ title, userId: id }: Post) => ({
    title,
    place: { latitude: 51.5 },
    author: { id },
    owner: { id },
  });
  const rootValue = {
    posts({ topic }: { topic: string }) {
      const nodes = posts.filter((post) => post.topic === topic).map(shown);
      return { nodes, pageInfo: { total: nodes.length } };
    },
    _entities: ({ representations }: { representations: { id: string }[] }) =>
      representations.map((user) => ({
        ...user,
        posts: posts.filter(({ userId }) => userId === user.id).map(shown),
      })),
  };
  return serve(async (request, reply) => {
    const body = (await json(request)) as { query: string; variables?: Record<string, unknown> };
    const { query: source, variables: variableValues } = body;
    const result = await graphql({ schema, rootValue, source, variableValues });
    reply.setHeader('content-type', 'application/json').end(JSON.stringify(result));
  });
}

export function compose(subgraphs: Record<string, { sdl: string; url?: string }>) {
  const { supergraphSdl, errors = [] } = composeServices(
    Object.entries(subgraphs).map(([name, { sdl, url }]) => ({
      name,
      url: `${url}/graphql`,
      typeDefs: parse(sdl),
    })),
  );
  return { supergraph: supergraphSdl, problems: errors.map(({ message }) => message) };
}

/** Set up as docs/federation.md has it. It reports to nobody unless it is given `reporting`. */
export async function serveGateway(supergraph: string) {
  const gateway = createGatewayRuntime<{ req: { socket: { remoteAddress?: string } } }>({
    supergraph,
    logging: false,
    propagateHeaders: {
      fromClientToSubgraphs: ({ request, context }) => ({
        authorization: request.headers.get('authorization'),
        'user-agent': request.headers.get('user-agent'),
        'x-forwarded-for': context.req.socket.remoteAddress,
      }),
    },
    transportEntries: {
      kith: {
        options: {
          subscriptions: {
            kind: 'ws',
            options: { connectionParams: { authorization: '{context.headers.authorization}' } },
          },
        },
      },
    },
  });
  afterAll(() => gateway.dispose());
  return serve(gateway);
}
