import { SetupError } from '../setup-error.js';
import { GivenSettings, type Environment } from './given-settings.js';
import type { SettingsSchema } from './settings-schema.js';

interface Passed {
  settings?: Record<string, string | number | boolean | undefined>;
  config?: object;
}

/** The settings that an app passes in code. Each hides every spelling of itself in `environment`. */
export class PassedSettings extends GivenSettings {
  override readonly places = 'in the options or in the environment';
  override readonly config?: object;

  constructor(schema: SettingsSchema, { settings = {}, config }: Passed, environment: Environment) {
    super(schema, over(environment, asText(settings, schema), schema));
    this.config = config;
    if (config && this.values.KITH_CONFIG)
      throw new SetupError(`The option config and KITH_CONFIG are both set. Remove one.`);
  }
}

function asText(settings: NonNullable<Passed['settings']>, { names }: SettingsSchema): Environment {
  const texts: Environment = {};
  for (const [name, value] of Object.entries(settings)) {
    if (!names.spellingOf(name)) {
      const meant = names.nearMissOf(name);
      const hint = meant ? ` Did you mean ${meant}?` : '';
      throw new SetupError(`${name} is no setting of Kith.${hint}`);
    }
    if (value === undefined) continue;
    if (!['string', 'number', 'boolean'].includes(typeof value))
      throw new SetupError(`${name} must be a string, a number or a boolean.`);
    texts[name] = String(value);
  }
  return texts;
}

function over(environment: Environment, passed: Environment, schema: SettingsSchema): Environment {
  const settingOf = (name: string): string | undefined => schema.names.spellingOf(name)?.setting;
  const hidden = new Set(Object.keys(passed).map(settingOf));
  const rest = Object.entries(environment).filter(([name]) => !hidden.has(settingOf(name)));
  return { ...Object.fromEntries(rest), ...passed };
}
