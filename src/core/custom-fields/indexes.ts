import { mongo } from 'mongoose';
import type { Model } from '../../platform/database/database.js';
import { isDuplicateKey } from '../../platform/database/failures.js';
import { driverCollection } from '../../platform/database/loaders.js';
import type { ObjectId } from '../../platform/database/object-id.js';
import { NEWEST_FIRST } from '../../platform/graphql/paging.js';
import type { UserField } from '../../platform/settings/user-fields.js';
import type { User } from '../users/user.js';
import { badConfig } from './field-table.js';
import { pathOf } from './values.js';

export const WHATEVER_CASE = { locale: 'en', strength: 2 };

const UNIQUE = 'custom_unique_';
const SEARCH = 'custom_search_';
const INDEX_NOT_FOUND = 27;

type Collection = mongo.Collection<User>;

/** Gives the users the indexes that the config asks for, and drops those that it no longer does. */
export async function matchIndexes(model: Model<User>, fields: UserField[]): Promise<void> {
  const users = driverCollection(model);
  const wanted = await createUniqueIndexes(model, fields);
  for (const field of fields.filter(({ searchable }) => searchable)) {
    const keys = { [pathOf(field)]: 1, ...NEWEST_FIRST };
    wanted.push(await users.createIndex(keys, { name: SEARCH + field.name }));
  }
  for (const { name = '' } of await users.indexes()) {
    const isOfField = name.startsWith(UNIQUE) || name.startsWith(SEARCH);
    if (isOfField && !wanted.includes(name)) await dropIndex(users, name);
  }
}

/** Gives their names. */
export async function createUniqueIndexes(
  model: Model<User>,
  fields: UserField[],
): Promise<string[]> {
  const names: string[] = [];
  for (const field of fields.filter(({ unique }) => unique))
    names.push(await createUniqueIndex(driverCollection(model), field));
  return names;
}

async function createUniqueIndex(users: Collection, field: UserField): Promise<string> {
  const path = pathOf(field);
  try {
    return await users.createIndex(path, {
      name: UNIQUE + field.name,
      unique: true,
      collation: WHATEVER_CASE,
      partialFilterExpression: { [path]: { $exists: true } },
    });
  } catch (error) {
    if (!isDuplicateKey(error)) throw error;
    const ids = (await usersWhoShare(users, path)).join(' and ');
    throw badConfig(field, 'unique', `The users ${ids} have the same value. Change one first.`);
  }
}

async function usersWhoShare(users: Collection, path: string): Promise<ObjectId[]> {
  const pipeline = [
    { $match: { [path]: { $exists: true } } },
    { $group: { _id: `$${path}`, ids: { $firstN: { input: '$_id', n: 2 } } } },
    { $match: { ids: { $size: 2 } } },
    { $limit: 1 },
  ];
  const options = { collation: WHATEVER_CASE, allowDiskUse: true };
  return (await users.aggregate<{ ids: ObjectId[] }>(pipeline, options).next())?.ids ?? [];
}

/** Another instance may have been first. */
async function dropIndex(users: Collection, name: string): Promise<void> {
  try {
    await users.dropIndex(name);
  } catch (error) {
    if (!(error instanceof mongo.MongoServerError && error.code === INDEX_NOT_FOUND)) throw error;
  }
}
