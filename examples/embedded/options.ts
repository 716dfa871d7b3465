import type { KithOptions } from 'kith-identity';
import { posts } from './posts/index.js';

export const port = Number(process.env.PORT ?? 3000);

export const options: KithOptions = {
  settings: {
    APP_NAME: 'Posts',
    PUBLIC_URL: process.env.PUBLIC_URL ?? `http://localhost:${port}/api`,
  },
  config: {
    userFields: { plan: { type: 'string', options: ['free', 'pro'], default: 'free' } },
  },
  hooks: {
    beforeSignUp: ({ data }) =>
      data.email?.endsWith('@spam.example')
        ? { allow: false, message: 'Use another address.' }
        : { allow: true },
  },
  features: [posts],
};
