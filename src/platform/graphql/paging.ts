import type { Model, QueryFilter } from 'mongoose';
import { ArgsType, Field, Int, ObjectType, type ClassType } from 'type-graphql';
import { ObjectId } from '../database/object-id.js';
import { badInput } from '../errors.js';

export const MAX_PAGE_SIZE = 100;
export const NEWEST_FIRST = { createdAt: -1, _id: -1 } as const;

export interface Pageable {
  _id: ObjectId;
  createdAt: Date;
}

@ArgsType()
export class PageArgs {
  @Field(() => Int, { defaultValue: 20, description: `How many, from 1 to ${MAX_PAGE_SIZE}.` })
  first!: number;

  @Field(() => String, { nullable: true, description: 'The `endCursor` of the page before.' })
  after?: string | null;
}

@ObjectType({ description: 'Where a page ends.' })
class PageInfo {
  @Field(() => Boolean, { description: 'Whether older items follow.' })
  hasNextPage!: boolean;

  @Field(() => String, { nullable: true, description: 'Pass it as `after` for the next page.' })
  endCursor?: string;
}

export interface Page<Node> {
  edges: { cursor: string; node: Node }[];
  nodes: Node[];
  pageInfo: PageInfo;
}

/** Declares the GraphQL types `<name>Connection` and `<name>Edge`. */
export function connectionOf<Node extends object>(
  nodeType: ClassType<Node>,
  name: string,
): ClassType<Page<Node>> {
  @ObjectType(`${name}Edge`, { description: 'An item with its place in the list.' })
  class Edge {
    @Field(() => String, { description: 'Pass it as `after` for the items that follow.' })
    cursor!: string;

    @Field(() => nodeType, { description: 'The item.' })
    node!: Node;
  }

  @ObjectType(`${name}Connection`, { description: 'A page of a list, newest first.' })
  class Connection {
    @Field(() => [Edge], { description: 'The items with their cursors.' })
    edges!: Edge[];

    @Field(() => [nodeType], { description: 'The items.' })
    nodes!: Node[];

    @Field(() => PageInfo, { description: 'Where this page ends.' })
    pageInfo!: PageInfo;
  }

  return Connection;
}

export function assertPageSize(first: number): void {
  if (first < 1 || first > MAX_PAGE_SIZE) {
    throw badInput('first', `Ask for 1 to ${MAX_PAGE_SIZE} items.`);
  }
}

/** Checks the arguments, and gives the filter for the items after the cursor. */
export function pageFilter({ first, after }: PageArgs): Record<string, unknown> {
  assertPageSize(first);
  if (after == null) return {};
  const cursor = /^(-?\d{1,15})\.([0-9a-f]{24})$/.exec(Buffer.from(after, 'base64url').toString());
  if (!cursor) throw badInput('after', 'This is not a cursor. Pass the endCursor of a page.');
  const createdAt = new Date(Number(cursor[1]));
  return {
    createdAt: { $lte: createdAt },
    $nor: [{ createdAt, _id: { $gte: new ObjectId(cursor[2]) } }],
  };
}

/** `found` holds up to one item more than `first`, which shows that another page follows. */
export function toPage<Node extends Pageable>(found: Node[], first: number): Page<Node> {
  const nodes = found.slice(0, first);
  const edges = nodes.map((node) => ({ node, cursor: cursorOf(node) }));
  const pageInfo = { hasNextPage: found.length > first, endCursor: edges.at(-1)?.cursor };
  return { edges, nodes, pageInfo };
}

/** One page of the documents that match, newest first. */
export async function findPage<Node extends Pageable>(
  model: Model<Node>,
  filter: QueryFilter<Node>,
  page: PageArgs,
): Promise<Page<Node>> {
  const found = await model
    .find({ $and: [filter, pageFilter(page)] } as QueryFilter<Node>)
    .sort(NEWEST_FIRST)
    .limit(page.first + 1)
    .lean<Node[]>();
  return toPage(found, page.first);
}

function cursorOf({ _id, createdAt }: Pageable): string {
  return Buffer.from(`${createdAt.getTime()}.${_id.toString()}`).toString('base64url');
}
