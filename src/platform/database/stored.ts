import 'reflect-metadata';
import { index, modelOptions, Severity } from '@typegoose/typegoose';
import type { UpdateQuery } from 'mongoose';

export type StoredClass<Document extends object = object> = new () => Document;

/** What becomes of a user's documents in a collection that has a `userId`. */
export interface PersonalData {
  /** An update keeps an erased user's documents, and takes from them what is personal. */
  onErasure: 'delete' | 'keep' | UpdateQuery<object>;
  /** Whether `exportMyData` lists the documents. */
  isExported: boolean;
  /** Left out of that export, as is any field whose name suggests a secret. */
  hiddenFields: string[];
}

const COLLECTION = Symbol('collection');
const PERSONAL_DATA = Symbol('personal data');
const DELETED_AND_EXPORTED: PersonalData = {
  onErasure: 'delete',
  isExported: true,
  hiddenFields: [],
};

/** Marks a class as the documents of a collection. List it in its feature's `collections`. */
export function Stored(collection: string): ClassDecorator {
  const setOptions = modelOptions({
    schemaOptions: { collection, versionKey: false, minimize: false },
    options: { allowMixed: Severity.ALLOW },
  });
  return (storedClass) => {
    Reflect.defineMetadata(COLLECTION, collection, storedClass);
    setOptions(storedClass);
  };
}

/** Undefined for a class without `@Stored`. */
export function collectionNameOf(storedClass: StoredClass): string | undefined {
  return Reflect.getMetadata(COLLECTION, storedClass) as string | undefined;
}

/** For a `@Stored` class whose documents are not simply erased with their user, and exported whole. */
export function Personal(rules: Partial<PersonalData>): ClassDecorator {
  return Reflect.metadata(PERSONAL_DATA, rules);
}

export function hasPersonalRules(storedClass: StoredClass): boolean {
  return Reflect.hasMetadata(PERSONAL_DATA, storedClass);
}

export function personalDataOf(storedClass: StoredClass): PersonalData {
  const rules = Reflect.getMetadata(PERSONAL_DATA, storedClass) as
    Partial<PersonalData> | undefined;
  return { ...DELETED_AND_EXPORTED, ...rules };
}

/** Marks a class as a part of another document. */
export function Embedded(): ClassDecorator {
  return modelOptions({ schemaOptions: { _id: false } });
}

/** A unique index over the documents that have the field. */
export function UniqueIfSet(field: string): ClassDecorator {
  const isSet = { [field]: { $exists: true } };
  return index({ [field]: 1 }, { unique: true, partialFilterExpression: isSet });
}
