import { HeaderMap, type ApolloServer, type HTTPGraphQLRequest } from '@apollo/server';
import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import { GraphQLError } from 'graphql';
import type { RequestContext } from '../../core/access/context.js';
import { isRecord } from '../../platform/is-record.js';
import type { KnownQueries, Post } from '../known-queries.js';
import { parseWithinLimits } from '../query-limits.js';

/** The only headers that Apollo reads: for the reply's type, and against CSRF. */
const HEADERS_FOR_APOLLO = [
  'accept',
  'content-type',
  'apollo-require-preflight',
  'x-apollo-operation-name',
];

/** Queries and mutations. */
export function addGraphqlRoute(
  http: FastifyInstance,
  apollo: ApolloServer<RequestContext>,
  known: KnownQueries,
  contextOf: (reply: FastifyReply) => RequestContext,
): void {
  async function askApollo(reply: FastifyReply, post: Post | undefined): Promise<unknown> {
    const httpGraphQLRequest = forApollo(reply.request);
    const query = queryIn(httpGraphQLRequest);
    // The limits come first, as Apollo would run them beside validation.
    const document = query ? parseWithinLimits(query, known.schema) : undefined;
    if (document instanceof GraphQLError)
      return reply.code(400).send({ errors: [document.toJSON()] });

    const context = (): Promise<RequestContext> => Promise.resolve(contextOf(reply));
    const response = await apollo.executeHTTPGraphQLRequest({ httpGraphQLRequest, context });
    const { status = 200, headers, body } = response;
    if (body.kind !== 'complete') throw new Error('The schema has no incremental delivery.');
    const contentType = headers.get('content-type');
    if (status === 200 && post && document && contentType)
      known.remember(post, { document, contentType });
    reply.code(status).headers(Object.fromEntries(headers));
    return body.string;
  }

  http.route({
    method: ['GET', 'POST'],
    url: '/graphql',
    exposeHeadRoute: false,
    async handler(request, reply) {
      const post = asPlainPost(request);
      const answer = post && (await known.run(post, contextOf(reply)));
      if (!answer) return askApollo(reply, post);
      reply.header('content-type', answer.contentType);
      return answer.json;
    },
  });
}

/** Undefined for any request that is malformed or unusual. */
function asPlainPost({ method, headers, body }: FastifyRequest): Post | undefined {
  if (method !== 'POST' || !isRecord(body)) return undefined;
  const { query, operationName, variables, extensions } = body;
  const isPlain =
    typeof query === 'string' &&
    (operationName == null || typeof operationName === 'string') &&
    (variables == null || isRecord(variables)) &&
    (extensions == null || (isRecord(extensions) && !extensions.persistedQuery));
  if (!isPlain) return undefined;
  // No header holds a line break, so two requests with one text are alike in every part.
  const headersAndQuery = [...HEADERS_FOR_APOLLO.map((name) => headers[name]), query].join('\n');
  return { headersAndQuery, operationName, variables };
}

function forApollo({ method, url, headers: given, body }: FastifyRequest): HTTPGraphQLRequest {
  const headers = new HeaderMap();
  for (const name of HEADERS_FOR_APOLLO) {
    const value = given[name];
    if (value) headers.set(name, String(value));
  }
  return { method, headers, body, search: /\?.*/.exec(url)?.[0] ?? '' };
}

/** Apollo has its own answer to a query that is missing or no string. */
function queryIn({ method, search, body }: HTTPGraphQLRequest): string | undefined {
  const query =
    method === 'GET' ? new URLSearchParams(search).get('query') : isRecord(body) && body.query;
  return typeof query === 'string' ? query : undefined;
}
