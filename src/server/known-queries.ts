import {
  execute,
  getOperationAST,
  getVariableValues,
  type DocumentNode,
  type GraphQLSchema,
} from 'graphql';
import { LRUCache } from 'lru-cache';
import type { RequestContext } from '../core/access/context.js';
import type { Logger } from '../platform/logger.js';
import { presentFieldError, presentVariableError } from './present-error.js';

/** A parsed query takes about a hundred times the room of its text. */
const REMEMBERED_CHARACTERS = 250_000;

/** A POST, split into what decides whether Apollo accepts it, and what may differ each time. */
export interface Post {
  headersAndQuery: string;
  operationName?: string | null;
  variables?: Record<string, unknown> | null;
}

export interface Accepted {
  document: DocumentNode;
  contentType: string;
}

/**
 * Runs a request again that Apollo has accepted before, without Apollo's pipeline. A front end
 * repeats a few queries, for which that pipeline costs more than they do. No result is remembered.
 */
export class KnownQueries {
  private readonly accepted = new LRUCache<string, Accepted>({
    maxSize: REMEMBERED_CHARACTERS,
    sizeCalculation: (_accepted, key) => key.length,
  });

  constructor(
    readonly schema: GraphQLSchema,
    private readonly log: Logger,
  ) {}

  remember({ headersAndQuery }: Post, accepted: Accepted): void {
    this.accepted.set(headersAndQuery, accepted);
  }

  /** Undefined if Apollo must answer, in which case no resolver has run. */
  async run(
    post: Post,
    context: RequestContext,
  ): Promise<{ contentType: string; json: string } | undefined> {
    const { headersAndQuery, operationName, variables } = post;
    const accepted = this.accepted.get(headersAndQuery);
    if (!accepted || !this.fits(accepted.document, post)) return undefined;
    const { errors, data } = await execute({
      schema: this.schema,
      document: accepted.document,
      operationName,
      variableValues: variables,
      contextValue: context,
    });
    const presented = errors?.map(
      (error) =>
        (!error.path && presentVariableError(error)) ||
        presentFieldError(error, context.requestId, this.log),
    );
    const json = `${JSON.stringify({ errors: presented, data })}\n`;
    return { contentType: accepted.contentType, json };
  }

  /** Checks what may differ each time: the operation's name and the variables. */
  private fits(document: DocumentNode, { operationName, variables }: Post): boolean {
    const operation = getOperationAST(document, operationName);
    if (!operation) return false;
    const definitions = operation.variableDefinitions ?? [];
    return !getVariableValues(this.schema, definitions, variables ?? {}, { maxErrors: 1 }).errors;
  }
}
