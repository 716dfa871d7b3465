import type { z } from 'zod';
import type { Settings } from './load-settings.js';

/** By name, the schema that checks a setting and gives its value. */
export type Shape = Record<string, z.ZodType>;

export interface DeclaredSettings<Variables extends Shape = Shape, Tables extends Shape = Shape> {
  /** Environment variables. A schema is given the text, or `undefined`. See `values.ts`. */
  variables?: Variables;
  /** Top-level keys of the JSON file that KITH_CONFIG names. */
  tables?: Tables;
  /** A variable on the left is of no use without those on the right. */
  companions?: ByVariable<Variables, string[]>;
  /** The text that `kith dev` takes for a variable that it is not given. */
  devDefaults?: ByVariable<Variables, string>;
}

type ByVariable<Variables, Value> = NoInfer<{ [Name in keyof Variables]?: Value }>;

type Output<Schemas extends Shape> = { [Name in keyof Schemas]: z.output<Schemas[Name]> };

type Values<Variables extends Shape, Tables extends Shape> = Output<Variables> & {
  tables: Output<Tables>;
};

export interface FeatureSettings<
  Variables extends Shape,
  Tables extends Shape,
> extends DeclaredSettings<Variables, Tables> {
  /** Their values in one instance. */
  of(settings: Settings): Values<Variables, Tables>;
}

/** Makes a feature's `settings`. Only code that holds the result can read their values. */
export function defineSettings<
  Variables extends Shape = Record<never, never>,
  Tables extends Shape = Record<never, never>,
>(declared: DeclaredSettings<Variables, Tables>): FeatureSettings<Variables, Tables> {
  const definition: FeatureSettings<Variables, Tables> = {
    ...declared,
    of: (settings) => valuesOf(definition, settings),
  };
  return definition;
}

export function valuesOf<Variables extends Shape, Tables extends Shape>(
  declared: Pick<DeclaredSettings<Variables, Tables>, 'variables' | 'tables'>,
  { ofFeatures }: Settings,
): Values<Variables, Tables> {
  const values = ofFeatures.get(declared);
  if (!values) throw new Error('No listed feature has these as its `settings`.');
  // `loadSettings` keeps under each definition what that definition's schemas gave.
  return values as Values<Variables, Tables>;
}
