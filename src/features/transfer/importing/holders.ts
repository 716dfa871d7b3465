import { WHATEVER_CASE } from '../../../core/custom-fields/indexes.js';
import { pathOf } from '../../../core/custom-fields/values.js';
import { User } from '../../../core/users/user.js';
import type { Database } from '../../../platform/database/database.js';
import { ObjectId } from '../../../platform/database/object-id.js';
import type { UserField } from '../../../platform/settings/user-fields.js';
import { collectionOf } from '../collections.js';
import { isCustom, keyOf, type Claim, type ClaimKind } from './claims.js';

type Holding = [value: string, userId: ObjectId];

/** Who in the database holds each of these claims, by `keyOf`. One query for each kind. */
export async function holdersOf(
  database: Database,
  claims: Claim[],
): Promise<Map<string, ObjectId>> {
  const holders = new Map<string, ObjectId>();
  const kinds = new Set(claims.map(({ kind }) => kind));
  await Promise.all(
    [...kinds].map(async (kind) => {
      const values = claims.filter((claim) => claim.kind === kind).map(({ value }) => value);
      for (const [value, userId] of await holdings(database, kind, values)) {
        holders.set(keyOf({ kind, value }), userId);
      }
    }),
  );
  return holders;
}

async function holdings(database: Database, kind: ClaimKind, values: string[]): Promise<Holding[]> {
  if (isCustom(kind)) return customHoldings(database, kind, values);
  if (typeof kind === 'string') {
    const $in = kind === '_id' ? values.map((value) => new ObjectId(value)) : values;
    const users = await collectionOf(database, User)
      .find({ [kind]: { $in } }, { projection: { [kind]: 1 } })
      .toArray();
    return users.map((user) => [String(user[kind]), user._id]);
  }
  const { collection, claim } = kind;
  const documents = await collectionOf(database, collection).find(claim.filter(values)).toArray();
  return documents.flatMap((document): Holding[] => {
    const value = claim.of(document);
    return value === undefined ? [] : [[value, document.userId]];
  });
}

/** The database says which values each holder's equals, as only it knows its collation. */
async function customHoldings(
  database: Database,
  field: UserField,
  values: string[],
): Promise<Holding[]> {
  const path = pathOf(field);
  const $in = values.map((value): unknown => JSON.parse(value));
  const held = { $filter: { input: { $literal: $in }, cond: { $eq: ['$$this', `$${path}`] } } };
  const users = await collectionOf(database, User)
    .aggregate<{ _id: ObjectId; held: unknown[] }>(
      [{ $match: { [path]: { $in } } }, { $project: { held } }],
      { collation: WHATEVER_CASE },
    )
    .toArray();
  return users.flatMap(({ _id, held }) =>
    held.map((value): Holding => [JSON.stringify(value), _id]),
  );
}
