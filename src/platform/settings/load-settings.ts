import { z } from 'zod';
import { SetupError } from '../setup-error.js';
import { missingCompanions } from './companions.js';
import type { DeclaredSettings } from './define-settings.js';
import type { OwnVariables } from './environment.js';
import type { Environment, GivenSettings } from './given-settings.js';
import { readWholeText, UnreadableFile } from './read-text.js';
import type { Tables } from './tables.js';

/** 'command' works on the data and serves nothing. */
export type Mode = 'dev' | 'serve' | 'command';
export type { Environment };

/** Durations are in milliseconds. */
export interface Settings extends z.output<z.ZodObject<OwnVariables>> {
  mode: Mode;
  tables: Tables;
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

  if (problems.length > 0) {
    const lines = [...new Set(problems)].map((problem) => `  - ${problem}`);
    throw new SetupError([`Correct these settings, ${given.places}:`, ...lines].join('\n'));
  }

  const valuesOf = ({ variables = {}, tables = {} }: DeclaredSettings): object => ({
    ...z.object(variables).parse(values),
    tables: z.object(tables).parse(config),
  });
  return {
    ...z.object(schema.own.variables).parse(values),
    mode,
    tables: z.object(schema.own.tables).parse(config),
    ofFeatures: new Map(schema.ofFeatures.map((declared) => [declared, valuesOf(declared)])),
  };
}

/** The whole address of a setting that may be a path under PUBLIC_URL. */
export function absoluteUrl(settings: Settings, pathOrUrl: string): URL {
  return new URL(pathOrUrl.startsWith('/') ? settings.PUBLIC_URL + pathOrUrl : pathOrUrl);
}

function readConfigFile(given: GivenSettings, problems: string[]): unknown {
  const path = given.values.KITH_CONFIG;
  if (path === undefined) return {};
  let text = '';
  try {
    text = readWholeText(path);
    return JSON.parse(text);
  } catch (error) {
    const fault = error instanceof UnreadableFile ? error.message : notJson(text, error);
    problems.push(given.complaint('KITH_CONFIG', `names ${path}, a file that ${fault}`));
    return {};
  }
}

/** The parser's own message quotes the file, which may hold secrets. */
function notJson(text: string, error: unknown): string {
  const position = /at position (\d+)/.exec(String(error))?.[1];
  if (position === undefined) return 'is not valid JSON';
  return `is not valid JSON, at line ${text.slice(0, Number(position)).split('\n').length}`;
}
