import { ApolloServer } from '@apollo/server';
import { startStandaloneServer } from '@apollo/server/standalone';
import { GraphQLError } from 'graphql';
import { createVerifier, type Auth } from 'kith-identity-client/server';

interface Context {
  auth: Auth | null;
}

const verifier = createVerifier({ url: process.env.KITH_URL!, apiKey: process.env.KITH_API_KEY! });

const posts: { id: number; text: string; authorId: string }[] = [];

const typeDefs = `
  type Post { id: ID!, text: String!, authorName: String }
  type Query { posts: [Post!]! }
  type Mutation { addPost(text: String!): Post! }
`;

const resolvers = {
  Query: {
    async posts() {
      const authors = await verifier.publicUsers(posts.map((post) => post.authorId));
      return posts.map((post, index) => ({ ...post, authorName: authors[index]?.firstName }));
    },
  },
  Mutation: {
    addPost(_root: unknown, { text }: { text: string }, { auth }: Context) {
      if (!auth) throw new GraphQLError('Sign in.', { extensions: { code: 'UNAUTHENTICATED' } });
      const post = { id: posts.length, text, authorId: auth.userId };
      posts.push(post);
      return post;
    },
  },
};

const server = new ApolloServer<Context>({ typeDefs, resolvers, stopOnTerminationSignals: false });

export const { url } = await startStandaloneServer(server, {
  listen: { host: '127.0.0.1', port: 0 },
  context: async ({ req }) => ({ auth: await verifier.verify(req.headers.authorization) }),
});
