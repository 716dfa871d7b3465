// An app's API with one guarded resolver. GUARD says how it checks a token.
import { ApolloServer } from '@apollo/server';
import { startStandaloneServer } from '@apollo/server/standalone';
import { createRemoteJWKSet, jwtVerify } from 'jose';
import { createVerifier } from '../../src/backend/index.js';

type Guard = (header: string) => Promise<string | undefined>;

const { GUARD, KITH_URL = '', KITH_API_KEY = '', ISSUER, CAPACITY, PORT } = process.env;

function byJwksAlone(): Guard {
  const keys = createRemoteJWKSet(new URL(`${KITH_URL}/.well-known/jwks.json`));
  const expected = { issuer: ISSUER, audience: ISSUER, algorithms: ['ES256'], typ: 'JWT' };
  return async (header) =>
    (await jwtVerify(header.replace('Bearer ', ''), keys, expected)).payload.sub;
}

function byVerifier(): Guard {
  const capacity = CAPACITY ? Number(CAPACITY) : undefined;
  const verifier = createVerifier({ url: KITH_URL, apiKey: KITH_API_KEY, capacity });
  return async (header) => (await verifier.verify(header))?.userId;
}

const guard = GUARD === 'jwks' ? byJwksAlone() : byVerifier();
const server = new ApolloServer<{ userId?: string }>({
  typeDefs: 'type Query { callerId: ID! }',
  resolvers: { Query: { callerId: (_root, _args, { userId }) => userId } },
});
await startStandaloneServer(server, {
  listen: { host: '127.0.0.1', port: Number(PORT) },
  context: async ({ req }) => ({ userId: await guard(req.headers.authorization ?? '') }),
});
