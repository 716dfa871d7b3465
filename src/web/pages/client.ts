import { ApolloClient, InMemoryCache } from '@apollo/client';
import { createKith, type Kith } from '../../client/index.js';
import { KITH_URL } from '../base-path.js';
import { askForAnswer } from './captcha/questions.js';

export function connect(): { kith: Kith; client: ApolloClient } {
  const kith = createKith({ url: KITH_URL, captcha: askForAnswer });
  const client = new ApolloClient({ link: kith.link, cache: new InMemoryCache(kith.cacheConfig) });
  return { kith, client };
}
