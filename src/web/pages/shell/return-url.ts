import { ApolloClient, HttpLink, InMemoryCache } from '@apollo/client';
import { kithErrorOf } from '../../../client/index.js';
import { KITH_URL } from '../../base-path.js';
import { ReturnUrlDocument } from '../generated/operations.js';

/** Apart from the pages' client, which drops its cache and its requests when the user changes. */
const anonymous = new ApolloClient({
  link: new HttpLink({ uri: `${KITH_URL}/graphql` }),
  cache: new InMemoryCache(),
});

/** Has the server judge an address. Gives the spelling to follow, or null if it is refused. */
export async function checkReturnUrl(url: string): Promise<string | null> {
  try {
    const { data } = await anonymous.query({ query: ReturnUrlDocument, variables: { url } });
    return data!.returnUrl;
  } catch (error) {
    if (kithErrorOf(error)?.code === 'BAD_USER_INPUT') return null;
    throw error;
  }
}
