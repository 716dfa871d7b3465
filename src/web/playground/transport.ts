import {
  createTransport,
  type Transport,
  type TransportRequest,
  type TransportResponse,
} from '@graphiql/toolkit';
import {
  getOperationAST,
  Kind,
  OperationTypeNode,
  parse,
  type OperationDefinitionNode,
} from 'graphql';
import { answerCaptchaIn } from './captcha.js';
import type { Identity } from './identity.js';
import type { Listener } from './listener.js';

const SEE_THE_PANEL: TransportResponse = {
  ok: true,
  body: { extensions: { playground: 'Watch "Live events" below.' } },
  timing: { totalMs: 0 },
  size: {},
};

/** Sends the kept token with every operation, answers a captcha, and keeps the tokens that replies hold. */
export function playgroundTransport(
  url: string,
  identity: Identity,
  listener: Listener,
): Transport {
  const http = createTransport({
    url,
    supportedMethods: ['POST'],
    enableIncrementalDelivery: false,
  });

  async function send(request: TransportRequest): Promise<TransportResponse> {
    const { query, operationName, variables } = request;
    const headers = new Headers(request.headers);
    if (identity.authorization && !headers.has('authorization'))
      headers.set('authorization', identity.authorization);

    const operation = operationOf(request);
    const type = operation?.operation;
    if (type === OperationTypeNode.SUBSCRIPTION) {
      listener.start(
        { query, operationName, variables },
        headers.get('authorization') ?? undefined,
      );
      return SEE_THE_PANEL;
    }

    // Without incremental delivery there is one reply, never a stream.
    const post = async (): Promise<TransportResponse> =>
      (await http.send({ ...request, headers: Object.fromEntries(headers) })) as TransportResponse;
    let reply = await post();
    const answer = hasOneField(operation) && (await answerCaptchaIn(reply.body));
    if (answer) {
      headers.set('kith-captcha', answer);
      reply = await post();
    }
    const token = accessTokenIn(reply.body);
    // Whoever listens stays signed in while their friends sign up.
    const isTaken = listener.isOpen && identity.authorization !== undefined;
    if (token && !isTaken) identity.keep(token);
    if (type === OperationTypeNode.MUTATION || !reply.ok) await identity.recheck();
    return reply;
  }

  return { url, method: 'POST', supportedMethods: ['POST'], send };
}

function operationOf({
  query,
  operationName,
}: TransportRequest): OperationDefinitionNode | undefined {
  try {
    return getOperationAST(parse(query), operationName) ?? undefined;
  } catch {
    // The server explains the syntax error.
    return undefined;
  }
}

/** With more, a second attempt could repeat what the first has done. */
function hasOneField(operation: OperationDefinitionNode | undefined): boolean {
  const [first, ...others] = operation?.selectionSet.selections ?? [];
  return first?.kind === Kind.FIELD && others.length === 0;
}

function accessTokenIn(value: unknown): string | undefined {
  if (typeof value !== 'object' || value === null) return undefined;
  if ('accessToken' in value && typeof value.accessToken === 'string') return value.accessToken;
  return Object.values(value).map(accessTokenIn).find(Boolean);
}
