// All that an app may use of Kith as a library. It is promised for good, and kith.api.md lists it.
// A type is spelled out here where Kith's own is wider, so that the declarations reach no inner one.
import 'reflect-metadata';
import type { Model } from 'mongoose';
import { runAppCommand } from './cli/app-commands.js';
import * as rules from './core/access/rules.js';
import type { PublicUserFields, UserFields } from './core/contract/callers.js';
import { PublicUser as PublicUserClass } from './core/users/public-user.js';
import { User as UserClass } from './core/users/user.js';
import { startEmbedded } from './library/start.js';
import type { Kith, KithOptions } from './library/types.js';
import * as loaders from './platform/database/loaders.js';
import type { ObjectId } from './platform/database/object-id.js';

// Starting it.

export const startKith: (options?: KithOptions) => Promise<Kith> = startEmbedded;

/** Runs a `kith` command, such as `export`, with the app's options. A failure sets `process.exitCode`. */
export const runKithCommand: (options: KithOptions, args?: string[]) => Promise<void> =
  runAppCommand;

export type { Kith, KithOptions };
export type * from './core/sign-up/hooks.js';
export type { Feature, FeatureParts } from './core/contract/feature.js';
export type { Services } from './core/contract/services.js';

// Who is calling, and who may.

export type { Actor, Viewer } from './core/contract/callers.js';

export type User = UserFields;
export const User: new () => User = UserClass;

export type PublicUser = PublicUserFields;
export const PublicUser: new () => PublicUser = PublicUserClass;

/** Under each rule, a mutation refuses staff who impersonate a user, unless `whileImpersonated`. */
export const AllowAnyone: (rule?: { whileImpersonated?: boolean }) => MethodDecorator =
  rules.AllowAnyone;

/** `fresh` asks for a recent sign-in. `whileBlocked` lets a blocked user through too. */
export const AllowUser: (rule?: {
  fresh?: boolean;
  whileBlocked?: boolean;
  whileImpersonated?: boolean;
}) => MethodDecorator = rules.AllowUser;

/** A user or an API key with this permission, which is Kith's or the app's own. */
export const AllowPermission: (
  permission: string,
  rule?: { fresh?: boolean; whileImpersonated?: boolean },
) => MethodDecorator = rules.AllowPermission;

/** The `Viewer` whom the rule let through. It refuses an API key. */
export const CurrentViewer: () => ParameterDecorator = rules.CurrentViewer;

/** The `Viewer` or undefined, for a field or under `@AllowAnyone`. A bad token is refused. */
export const OptionalViewer: () => ParameterDecorator = rules.OptionalViewer;

/** The `Actor` whom `@AllowPermission` let through. */
export const CurrentActor: () => ParameterDecorator = rules.CurrentActor;

export type { ErrorCode } from './platform/error-code.js';
export { KithError } from './platform/errors.js';

// Storing, loading and paging.

export { ObjectId, parseId } from './platform/database/object-id.js';
export { Embedded, Personal, Stored } from './platform/database/stored.js';
export { connectionOf, findPage, PageArgs, type Page } from './platform/graphql/paging.js';
export { Stream } from './platform/graphql/stream.js';

/** It joins the reads of concurrent requests into one query, and keeps no cache. */
export interface Loader<Key, Value> {
  load(key: Key): Promise<Value>;
}

/** `loadMany` gives one value for each key, in their order. */
export const batchLoader: <Key, Value>(
  loadMany: (keys: readonly Key[]) => Promise<Value[]>,
) => Loader<Key, Value> = loaders.batchLoader;

/** Loads the one document whose `field` equals the key. */
export const loaderOfOne: <Document extends object>(
  model: Model<Document>,
  field: keyof Document & string,
) => Loader<ObjectId, Document | undefined> = loaders.loaderOfOne;

// Kith's own copies, so that an app needs none, and cannot end up with a second graphql.

export { index, prop } from '@typegoose/typegoose';
export {
  Arg,
  Args,
  ArgsType,
  Field,
  FieldResolver,
  Float,
  ID,
  InputType,
  Int,
  Mutation,
  ObjectType,
  Query,
  registerEnumType,
  Resolver,
  Root,
} from 'type-graphql';
export { z } from 'zod';
