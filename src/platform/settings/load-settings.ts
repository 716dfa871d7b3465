import { z } from 'zod';
import type { Languages } from '../../locales/languages.js';
import { SetupError } from '../setup-error.js';
import { missingCompanions } from './companions.js';
import type { DeclaredSettings } from './define-settings.js';
import type { OwnVariables } from './environment.js';
import type { Environment, GivenSettings } from './given-settings.js';
import { loadLanguages } from './languages.js';
import { readJson, UnreadableFile } from './read-text.js';
import type { Tables } from './tables.js';

/** 'command' works on the data and serves nothing. */
export type Mode = 'dev' | 'serve' | 'command';
export type { Environment };

/** Durations are in milliseconds. */
export interface Settings extends z.output<z.ZodObject<OwnVariables>> {
  mode: Mode;
  tables: Tables;
  languages: Languages;
  /** What is set to no effect, but is no reason to refuse a start. */
  warnings: string[];
  /** A feature reads its own with the `of` that `defineSettings` gives it. */
  ofFeatures: ReadonlyMap<DeclaredSettings, object>;
}

/** Checks everything, and names all that is missing or wrong at once. Values are never shown. */
export function loadSettings(
  mode: Mode,
  given: GivenSettings,
  defaults: Environment = {},
): Settings {
  const { schema } = given;
  const values = { ...defaults, ...given.values };
  const problems = [...given.problems.values()];

  for (const { path, message } of schema.variables.safeParse(values).error?.issues ?? []) {
    const setting = String(path[0]);
    if (!given.problems.has(setting)) problems.push(given.complaint(setting, message));
  }
  problems.push(...missingCompanions(mode === 'serve', given, defaults));

  const config = given.config ?? readConfigFile(given, problems);
  const configName = given.config ? 'config' : given.nameOf('KITH_CONFIG');
  for (const { path, message } of schema.tables.safeParse(config).error?.issues ?? []) {
    problems.push(`${configName}, at ${path.join('.') || 'the top'}: ${message}`);
  }

  refuseAny(problems, given);

  const variables = z.object(schema.own.variables).parse(values);
  const tables = z.object(schema.own.tables).parse(config);
  const { languages, warnings, faults } = loadLanguages(variables, tables.userFields);
  refuseAny(faults, given);

  const valuesOf = (declared: DeclaredSettings): object => ({
    ...z.object(declared.variables ?? {}).parse(values),
    tables: z.object(declared.tables ?? {}).parse(config),
  });
  return {
    ...variables,
    mode,
    tables,
    languages,
    warnings,
    ofFeatures: new Map(schema.ofFeatures.map((declared) => [declared, valuesOf(declared)])),
  };
}

/** The whole address of a setting that may be a path under PUBLIC_URL. */
export function absoluteUrl(settings: Settings, pathOrUrl: string): URL {
  return new URL(pathOrUrl.startsWith('/') ? settings.PUBLIC_URL + pathOrUrl : pathOrUrl);
}

function refuseAny(problems: string[], given: GivenSettings): void {
  if (problems.length === 0) return;
  const lines = [...new Set(problems)].map((problem) => `  - ${problem}`);
  throw new SetupError([`Correct these settings, ${given.places}:`, ...lines].join('\n'));
}

function readConfigFile(given: GivenSettings, problems: string[]): unknown {
  const path = given.values.KITH_CONFIG;
  if (path === undefined) return {};
  try {
    return readJson(path);
  } catch (error) {
    if (!(error instanceof UnreadableFile)) throw error;
    problems.push(given.complaint('KITH_CONFIG', `names ${path}, a file that ${error.message}`));
    return {};
  }
}
