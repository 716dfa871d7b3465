import { isDeepStrictEqual } from 'node:util';
import type { mongo } from 'mongoose';
import { Sealer } from '../crypto/sealing.js';
import { randomToken } from '../crypto/secrets.js';
import type { Settings } from '../settings/load-settings.js';
import { SetupError } from '../setup-error.js';
import { collectionsOfFormat1, createCollection, nameClash } from './collection-names.js';
import type { Database } from './database.js';
import { CURRENT_FORMAT } from './format.js';
import { hashKeyOf, INSTALLATION, Installation } from './installation.js';

const RECORD_COLLECTION = 'installation';

/** It restricts nothing. It tells Kith's collection from an app's for as long as it is empty. */
const MARK = { $jsonSchema: { title: 'Kith' } };

interface Survey {
  installation?: Installation;
  existing: string[];
  owned: string[];
  /** What exists under a name that Kith needs, and is not Kith's. */
  clashes: string[];
}

/**
 * Claims a database or checks a used one, and returns its hash key. Every name is recorded as
 * Kith's before its collection is made, so one that exists and is not recorded is someone else's.
 */
export async function openInstallation(database: Database, settings: Settings): Promise<Buffer> {
  const { db } = database;
  const { installation, existing, owned, clashes } = await survey(database);
  if (clashes.length > 0) throw nameClash(db, clashes, installation !== undefined);
  if (!installation) {
    await install(database, settings);
    return openInstallation(database, settings);
  }

  const hashKey = await hashKeyOf(installation, settings);
  await assertNoDataIsLeftOut(database, installation);
  const needed = database.collectionNames;
  await database.model(Installation).updateOne(INSTALLATION, {
    $addToSet: { collections: { $each: [...owned, ...needed] } },
    ...(settings.mode === 'serve' && { usedByServe: true }),
  });
  // At once, also those that stay empty for long, so that an app sees that the names are taken.
  const missing = needed.filter((name) => !existing.includes(name));
  await Promise.all(missing.map((name) => createCollection(db, name)));
  return hashKey;
}

/** Like `openInstallation`, but it writes nothing. A database that is not yet claimed has no key. */
export async function readInstallation(
  database: Database,
  settings: Settings,
): Promise<Buffer | undefined> {
  const { installation, clashes } = await survey(database);
  if (!installation) {
    if (clashes.length > 0) throw nameClash(database.db, clashes, false);
    return undefined;
  }
  const hashKey = await hashKeyOf(installation, settings);
  await assertNoDataIsLeftOut(database, installation);
  return hashKey;
}

/** Erasure, export and resealing would pass by the data of a feature that has been removed. */
async function assertNoDataIsLeftOut(
  { db, collectionNames }: Database,
  { format, collections = [] }: Installation,
): Promise<void> {
  // An older format may have collections that its migration has yet to empty.
  if (format !== CURRENT_FORMAT) return;
  for (const name of collections.filter((owned) => !collectionNames.includes(owned))) {
    if (!(await db.collection(name).findOne())) continue;
    throw new SetupError(
      `The collection "${name}" holds the data of a feature that this build of Kith lacks. ` +
        'Put the feature back, or drop the collection if nobody needs it. ' +
        'An app with features of its own runs commands by runKithCommand.',
    );
  }
}

async function survey({ db, collectionNames }: Database): Promise<Survey> {
  // In this order, what another instance has just made is in the record that is read afterwards.
  const collections = await db.listCollections({}, { nameOnly: false }).toArray();
  const installation = await db
    .collection<Installation>(RECORD_COLLECTION)
    .findOne({ ...INSTALLATION, sealedHashKey: { $type: 'string' } });

  const existing = collections.map(({ name }) => name);
  const owned = installation
    ? (installation.collections ?? (await collectionsOfFormat1(db)))
    : collections.filter(isMarked).map(({ name }) => name);
  const clashes = collectionNames.filter(
    (name) => existing.includes(name) && !owned.includes(name),
  );
  return { installation: installation ?? undefined, existing, owned, clashes };
}

async function install(database: Database, settings: Settings): Promise<void> {
  await createCollection(database.db, RECORD_COLLECTION, { validator: MARK });
  const fresh = {
    format: CURRENT_FORMAT,
    sealedHashKey: await new Sealer(settings.KITH_SECRET).seal(randomToken()),
    collections: database.collectionNames,
  };
  await database
    .model(Installation)
    .updateOne(INSTALLATION, { $setOnInsert: fresh }, { upsert: true });
}

function isMarked({ options }: mongo.CollectionInfo): boolean {
  return isDeepStrictEqual(options?.validator, MARK);
}
