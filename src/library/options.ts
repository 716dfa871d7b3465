import { FEATURES } from '../app.js';
import type { Feature as AppFeature } from '../core/contract/feature.js';
import type { Feature } from '../core/feature.js';
import type { Hooks } from '../core/sign-up/hooks.js';
import { isRecord } from '../platform/is-record.js';
import type { Environment, GivenSettings } from '../platform/settings/given-settings.js';
import { PassedSettings } from '../platform/settings/passed-settings.js';
import { SettingsSchema } from '../platform/settings/settings-schema.js';
import { assertSoundCollections } from './collections.js';
import { assertKnownKeys } from './known-keys.js';
import type { KithOptions } from './types.js';

/** What an app makes of Kith. */
export interface Embedding {
  /** Kith's own, then the app's. */
  features: readonly Feature[];
  hooks: Hooks;
  given: GivenSettings;
}

export const OPTIONS: (keyof KithOptions)[] = [
  'settings',
  'config',
  'hooks',
  'features',
  'dev',
  'listen',
];

/** It checks the types too, for plain JavaScript: the text 'false' must not turn `dev` on. */
export function readOptions(options: KithOptions, environment: Environment): Embedding {
  const { settings = {}, config = {}, hooks = {}, features: own = [] } = options;
  const { dev = false, listen = true } = options;
  for (const [name, value] of Object.entries({ dev, listen }))
    assertType(typeof value === 'boolean', `The option ${name}`, 'true or false');
  for (const [name, value] of Object.entries({ settings, config }))
    assertType(isRecord(value), `The option ${name}`, 'an object');
  assertKnownKeys(hooks, ['beforeSignUp'], 'The option hooks');
  assertFunctions(hooks, 'hooks');
  assertType(Array.isArray(own), 'The option features', 'a list');

  const features = [...FEATURES, ...own.map((it, index) => checked(it, `features[${index}]`))];
  assertSoundCollections(own.flatMap(({ collections }) => collections ?? []));
  const given = new PassedSettings(new SettingsSchema(features), options, environment);
  return { features, hooks, given };
}

/** Keeps an app to the members that are promised. */
function checked(feature: AppFeature, name: string): Feature {
  assertKnownKeys(feature, ['settings', 'collections', 'create'], name);
  const { settings, collections = [], ...methods } = feature;
  if (settings) assertKnownKeys(settings, ['variables'], `${name}.settings`);
  const areClasses = Array.isArray(collections) && collections.every(isFunction);
  assertType(areClasses, `${name}.collections`, 'a list of classes');
  assertFunctions(methods, name);
  if (!feature.create) return feature;

  const create = feature.create.bind(feature);
  return {
    settings,
    collections,
    create(services) {
      const parts = create(services);
      const result = `${name}.create()`;
      assertType(Array.isArray(parts?.resolvers), result, 'an object with a list of resolvers');
      assertKnownKeys(parts, ['resolvers', 'onStart', 'startWork'], `The result of ${result}`);
      return { ...parts, isOfApp: true };
    },
  };
}

function assertFunctions(members: object, owner: string): void {
  for (const [name, member] of Object.entries(members))
    assertType(member === undefined || isFunction(member), `${owner}.${name}`, 'a function');
}

function isFunction(value: unknown): boolean {
  return typeof value === 'function';
}

function assertType(isRight: boolean, name: string, type: string): void {
  if (!isRight) throw new TypeError(`${name} must be ${type}.`);
}
