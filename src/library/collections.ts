import { buildSchema } from '@typegoose/typegoose';
import type { Schema } from 'mongoose';
import { FEATURES } from '../app.js';
import { storedDataOf } from '../assemble.js';
import { ObjectId } from '../platform/database/object-id.js';
import {
  collectionNameOf,
  hasPersonalRules,
  personalDataOf,
  type StoredClass,
} from '../platform/database/stored.js';
import { SetupError } from '../platform/setup-error.js';

/** `exportMyData` has these keys beside the names of the collections. */
const KEYS_OF_AN_EXPORT = ['user', 'exportedAt', 'leftOut'];

/** Refuses an app's class that would mix with Kith's data, or that erasure would get wrong. */
export function assertSoundCollections(ofApp: StoredClass[]): void {
  for (const [index, storedClass] of ofApp.entries()) {
    const fault = faultInNames(storedClass, ofApp.slice(0, index)) ?? faultInFields(storedClass);
    if (fault) throw new SetupError(`The class ${storedClass.name} ${fault}`);
  }
}

function faultInNames(storedClass: StoredClass, others: StoredClass[]): string | undefined {
  const collection = collectionNameOf(storedClass);
  if (!collection) return "is in `collections`, so it needs @Stored('…').";
  if (others.includes(storedClass)) return 'is in `collections` twice. List it once.';
  const taken = [...storedDataOf(FEATURES).collections, ...others].map(collectionNameOf);
  if ([...KEYS_OF_AN_EXPORT, ...taken].includes(collection))
    return `names the collection "${collection}", which is taken. Choose another name.`;
  if (others.some(({ name }) => name === storedClass.name))
    return "has the name of another of the app's stored classes. Rename it.";
  return undefined;
}

function faultInFields(storedClass: StoredClass): string | undefined {
  const schema = buildSchema(storedClass) as Schema;
  const { paths } = schema;
  if (Object.values(paths).some(({ options }) => isForeignObjectId(options.type)))
    return 'uses the ObjectId of a second copy of mongoose. Import it from kith-identity.';
  if (!paths.userId && hasPersonalRules(storedClass))
    return 'has @Personal, but no @prop named userId. Erasure and export go by that field.';
  if (paths.userId && paths.userId.instance !== 'ObjectId')
    return 'must declare userId as @prop({ type: ObjectId }), or erasure would miss documents.';
  const unknown = pathsScrubbedIn(storedClass).find(
    (path) => schema.pathType(path) === 'adhocOrUndefined' && !schema.path(path),
  );
  if (unknown) return `names ${unknown} in onErasure, and has no such @prop.`;
  const sealed = Object.keys(paths).find((path) => path.startsWith('sealed'));
  return sealed && `has the field ${sealed}. Kith takes sealed… for its own secrets, so rename it.`;
}

/** Mongoose would drop a misspelt one from the update, and the data would outlast its user. */
function pathsScrubbedIn(storedClass: StoredClass): string[] {
  const { onErasure } = personalDataOf(storedClass);
  if (typeof onErasure === 'string') return [];
  return Object.entries(onErasure).flatMap(([key, fields]) =>
    key.startsWith('$') ? Object.keys(fields as object) : key,
  );
}

function isForeignObjectId(type: unknown): boolean {
  return typeof type === 'function' && type.name === 'ObjectId' && type !== ObjectId;
}
