import '../core/core-parts.js';
import { getMetadataStorage, type ClassType } from 'type-graphql';
import type { Feature } from '../core/feature.js';
import { sdlOf } from '../platform/graphql/sdl.js';
import type { Settings } from '../platform/settings/load-settings.js';
import { buildSchema, shapeSchema } from './schema.js';

/** Loading the core and the features has declared every resolver class, and this needs no instance. */
export function printSchemaOf(features: readonly Feature[], settings: Settings): string {
  const classes = getMetadataStorage().resolverClasses.map(({ target }) => target as ClassType);
  const built = buildSchema(new Map(classes.map((resolverClass) => [resolverClass, undefined])));
  return sdlOf(shapeSchema(built, features, settings));
}
