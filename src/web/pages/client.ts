import { ApolloClient, InMemoryCache } from '@apollo/client';
import { createKith } from '../../client/index.js';
import { KITH_URL } from '../base-path.js';
import { askForAnswer } from './captcha/questions.js';

export const kith = createKith({ url: KITH_URL, captcha: askForAnswer });

export const client = new ApolloClient({
  link: kith.link,
  cache: new InMemoryCache(kith.cacheConfig),
});
