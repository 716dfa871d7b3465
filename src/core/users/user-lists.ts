import type DataLoader from 'dataloader';
import type { Model } from '../../platform/database/database.js';
import { batchLoader, WHOLE_BATCH } from '../../platform/database/loaders.js';
import type { ObjectId } from '../../platform/database/object-id.js';
import {
  NEWEST_FIRST,
  pageFilter,
  toPage,
  type Page,
  type Pageable,
  type PageArgs,
} from '../../platform/graphql/paging.js';
import type { Users } from './users.js';

type Filter = Record<string, unknown>;

interface ListQuery {
  filter: Filter;
  limit: number;
}

interface ListRequest extends ListQuery {
  userId: ObjectId;
}

/**
 * The newest items that belong to a user, for many users in one query. The collection needs an
 * index on `{ [ownerField]: 1, createdAt: -1, _id: -1 }`.
 */
export class UserLists<Item extends Pageable> {
  private readonly loader: DataLoader<ListRequest, Item[]>;

  constructor(
    private readonly users: Users,
    private readonly items: Model<Item>,
    private readonly ownerField: keyof Item & string,
  ) {
    this.loader = batchLoader((requests) => this.loadMany(requests));
  }

  newest(userId: ObjectId, limit: number, filter: Filter = {}): Promise<Item[]> {
    return this.loader.load({ userId, filter, limit });
  }

  /** `shown` gives an item as its reader may see it. */
  async page(
    userId: ObjectId,
    args: PageArgs,
    filter: Filter = {},
    shown = (item: Item): Item => item,
  ): Promise<Page<Item>> {
    const found = await this.newest(userId, args.first + 1, { ...filter, ...pageFilter(args) });
    return toPage(found.map(shown), args.first);
  }

  private loadMany(requests: readonly ListRequest[]): Promise<Item[][]> {
    const keyOf = ({ filter, limit }: ListQuery): string => JSON.stringify([filter, limit]);
    const keys = requests.map(keyOf);
    const queries = new Map<string, Promise<Map<string, Item[]>>>();
    const answers = requests.map(async (request) => {
      const key = keyOf(request);
      let query = queries.get(key);
      if (!query) {
        const userIds = requests.filter((_, at) => keys[at] === key).map(({ userId }) => userId);
        query = this.query(userIds, request);
        queries.set(key, query);
      }
      return (await query).get(request.userId.toString()) ?? [];
    });
    return Promise.all(answers);
  }

  private async query(
    userIds: ObjectId[],
    { filter, limit }: ListQuery,
  ): Promise<Map<string, Item[]>> {
    const rows = await this.users.model
      .aggregate<{ _id: ObjectId; item: Item }>()
      .match({ _id: { $in: userIds } })
      .project({ _id: 1 })
      .lookup({
        from: this.items.collection.name,
        localField: '_id',
        foreignField: this.ownerField,
        pipeline: [{ $match: filter }, { $sort: NEWEST_FIRST }, { $limit: limit }],
        as: 'item',
      })
      // MongoDB then never makes one document of a user's items, which could pass its 16 MB.
      .unwind('item')
      .option({ batchSize: WHOLE_BATCH });
    const lists = new Map(userIds.map((id): [string, Item[]] => [id.toString(), []]));
    for (const { _id, item } of rows) lists.get(_id.toString())?.push(item);
    return lists;
  }
}
