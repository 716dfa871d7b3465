import { z } from 'zod';
import { SetupError } from '../setup-error.js';
import type { DeclaredSettings, Shape } from './define-settings.js';
import { OWN_COMPANIONS, ownVariables, type OwnVariables } from './environment.js';
import { SettingNames } from './names.js';
import { ownTables } from './tables.js';
import { withKeys } from './values.js';

/** What a feature adds to the settings. */
export interface SettingsSource {
  /** Its own variables and tables, as `defineSettings` in its `settings.ts` makes them. */
  settings?: DeclaredSettings;
  /** The values that it adds to SIGN_IN_METHODS. They are on by default. */
  signInMethods?: string[];
}

/** Every setting of a Kith with these features. */
export class SettingsSchema {
  /** Those that any code may read. */
  readonly own: { variables: OwnVariables; tables: typeof ownTables };
  readonly ofFeatures: DeclaredSettings[];
  readonly variables: z.ZodObject<Shape>;
  readonly tables: z.ZodObject<Shape>;
  readonly companions: Partial<Record<string, string[]>>;
  readonly devDefaults: Partial<Record<string, string>>;
  readonly names: SettingNames;

  constructor(features: readonly SettingsSource[]) {
    const signInMethods = features.flatMap((feature) => feature.signInMethods ?? []);
    assertDistinct(signInMethods);
    this.own = { variables: ownVariables(signInMethods), tables: ownTables };
    this.ofFeatures = features.flatMap(({ settings }) => settings ?? []);

    const all: DeclaredSettings[] = [
      { ...this.own, companions: OWN_COMPANIONS },
      ...this.ofFeatures,
    ];
    this.variables = z.object(merged(all.map(({ variables }) => variables)));
    this.tables = withKeys(merged(all.map(({ tables }) => tables)));
    this.companions = merged(all.map(({ companions }) => companions));
    this.devDefaults = merged(all.map(({ devDefaults }) => devDefaults));
    this.names = new SettingNames(Object.keys(this.variables.shape));
    // `SECRET` would be a second KITH_SECRET, and `PORT_FILE` a second PORT.
    assertDistinct(this.names.variables);
  }
}

function merged<Value>(records: (Record<string, Value> | undefined)[]): Record<string, Value> {
  const entries = records.flatMap((record) => Object.entries(record ?? {}));
  assertDistinct(entries.map(([name]) => name));
  return Object.fromEntries(entries);
}

function assertDistinct(names: string[]): void {
  const repeated = names.find((name, at) => names.indexOf(name) !== at);
  if (repeated === undefined) return;
  throw new SetupError(`${repeated} is declared twice. Give it another name in one feature.`);
}
