import { z, type Feature } from 'kith-identity';
import { Post } from './post.js';
import { PostsResolver, UserPostsResolver } from './resolver.js';

const settings = {
  variables: { FREE_POST_LENGTH: z.coerce.number().int().positive().default(140) },
};

export const posts: Feature = {
  settings,
  collections: [Post],
  create(kith) {
    const { FREE_POST_LENGTH } = kith.settingsOf(settings);
    return { resolvers: [new PostsResolver(kith, FREE_POST_LENGTH), new UserPostsResolver(kith)] };
  },
};
