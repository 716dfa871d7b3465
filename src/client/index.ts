import { ApolloClient, ApolloLink, gql, HttpLink, InMemoryCache } from '@apollo/client';
import { OperationTypeNode } from 'graphql';
import { Subject } from 'rxjs';
import { apiLink } from './api-link.js';
import { CacheClearing } from './cache-clearing.js';
import { cacheConfig, type CacheConfig } from './cache.js';
import { captchaLink } from './captcha-link.js';
import { solveAltcha, type CaptchaSolver } from './captcha.js';
import { HostedPages, type EntryOptions } from './hosted-pages.js';
import { httpSessionLink } from './http-session-link.js';
import type { TokenStorage } from './notes.js';
import { KithSession } from './session.js';
import { socketLink } from './socket-link.js';
import { watchUser, type Execute } from './user-watch.js';
import type { SignedInUser } from './user.js';

export type { AltchaCaptcha, Captcha, TurnstileCaptcha } from './captcha.js';
export { kithErrorOf, type KithErrorCode, type KithErrorInfo } from './errors.js';
export { solveAltcha };
export type { CaptchaSolver, EntryOptions, SignedInUser, TokenStorage };

const SIGN_OUT = gql`
  mutation KithSignOut {
    signOut
  }
`;

export interface KithOptions {
  /** Kith's PUBLIC_URL. */
  url: string;
  /** Keeps the refresh token in place of the cookie, for Node and native apps. */
  storage?: TokenStorage;
  /** For an app that renders on its server: the URL or path of its `createSessionHandler`. */
  handlerUrl?: string;
  /** Kith's FEDERATION_TYPE_PREFIX, if it has one. `cacheConfig` needs it. */
  typePrefix?: string;
  /** Answers a captcha that Kith asks for. The default, `solveAltcha`, cannot answer Turnstile. */
  captcha?: CaptchaSolver;
  /** For Node 20, which has no WebSocket of its own: pass the one from `ws`. */
  webSocketImpl?: unknown;
  fetch?: typeof fetch;
}

export interface Kith {
  /** To Kith, for HTTP and WebSocket alike. */
  link: ApolloLink;
  /**
   * To your own API, given as its URL or its link, with the access token. An operation with
   * `context: { kith: true }` goes to Kith.
   */
  linkTo(api: string | ApolloLink): ApolloLink;
  /** For `new InMemoryCache()`: `typePolicies` and `possibleTypes`. */
  cacheConfig: CacheConfig;
  /** Leaves for Kith's sign-in page, which comes back here. */
  signIn(options?: EntryOptions): Promise<void>;
  /** Likewise, for its sign-up page. */
  signUp(options?: EntryOptions): Promise<void>;
  /** Signs out here and at Kith. If it rejects, Kith was not reached, and will be told later. */
  signOut(): Promise<void>;
  /** Leaves for Kith's account pages, which show a way back. */
  openAccount(): void;
  /** A token for your own API, refreshed if need be. Null if nobody is signed in. */
  getAccessToken(): Promise<string | null>;
  /** Hears of each sign-in and sign-out, in any tab. Returns the function that stops it. */
  onUserChange(listener: (userId: string | null) => void): () => void;
  /**
   * Gives the user, and again at each change: null for nobody, undefined while the next one loads.
   * It holds a socket, so a sign-out or a ban shows at once. Returns the function that stops it.
   */
  watchUser(
    listener: (user: SignedInUser | null | undefined) => void,
    onError?: (error: unknown) => void,
  ): () => void;
}

export function createKith(options: KithOptions): Kith {
  const { storage, webSocketImpl, fetch } = options;
  // A path is a URL too. `localhost:4000` is none, and an unset variable gives undefined.
  if (typeof options.url !== 'string' || /^[\w.-]+:\d/.test(options.url))
    throw new TypeError("`url` must be Kith's address, such as https://id.example.com.");
  const url = options.url.replace(/\/+$/, '').replace(/\/graphql$/, '');
  const handlerUrl = options.handlerUrl?.replace(/\/+$/, '');
  if (storage && handlerUrl) throw new TypeError('Give `storage` or `handlerUrl`, not both.');

  const uri = `${url}/graphql`;
  const pages = new HostedPages(url, handlerUrl);
  const session = new KithSession({ uri, storage, handlerUrl, fetch }, pages);
  const clearing = new CacheClearing(session);
  const forApp = clearing.link.concat(captchaLink(session, options.captcha ?? solveAltcha));
  const overHttp = httpSessionLink(session).concat(new HttpLink({ uri, fetch }));
  const connections = new Subject<void>();
  const overSocket = socketLink(uri.replace(/^http/, 'ws'), session, overHttp, webSocketImpl, () =>
    connections.next(),
  );
  const toKith = ApolloLink.split(isSubscription, overSocket, overHttp);

  // The client's own operations stay out of the app's cache.
  let own: ApolloClient | undefined;
  const ownClient = (): ApolloClient =>
    (own ??= new ApolloClient({
      link: toKith,
      cache: new InMemoryCache(),
      devtools: { enabled: false },
    }));
  const execute = ((query) =>
    ApolloLink.execute(toKith, { query }, { client: ownClient() })) as Execute;

  return {
    link: forApp.concat(toKith),
    linkTo(api) {
      const transport = typeof api === 'string' ? new HttpLink({ uri: api, fetch }) : api;
      const toApi = apiLink(session).concat(transport);
      return forApp.concat(ApolloLink.split(isForKith, toKith, toApi));
    },
    cacheConfig: cacheConfig(clearing.fieldPolicy, options.typePrefix),
    signIn: (entry) => pages.enter('sign-in', entry),
    signUp: (entry) => pages.enter('sign-up', entry),
    async signOut() {
      await ownClient().mutate({ mutation: SIGN_OUT, fetchPolicy: 'no-cache' });
    },
    openAccount: () => pages.openAccount(),
    getAccessToken: () => session.accessToken(),
    onUserChange: (listener) => session.onUserChange(listener),
    watchUser(listener, onError = () => undefined) {
      const watch = watchUser(session, execute, connections, onError).subscribe({
        next: listener,
        error: onError,
      });
      return () => watch.unsubscribe();
    },
  };
}

function isSubscription({ operationType }: ApolloLink.Operation): boolean {
  return operationType === OperationTypeNode.SUBSCRIPTION;
}

/** Never by the names of its fields, which a later release of Kith could share with the app. */
function isForKith(operation: ApolloLink.Operation): boolean {
  return operation.getContext().kith === true;
}
