import { FEATURES } from '../../src/app.js';
import { schemaFor } from '../../src/cli/schema.js';
import { GivenSettings, type Environment } from '../../src/platform/settings/given-settings.js';
import { loadSettings, type Mode } from '../../src/platform/settings/load-settings.js';
import { SettingsSchema } from '../../src/platform/settings/settings-schema.js';

export const settingsSchema = new SettingsSchema(FEATURES);

export function settingsFrom(mode: Mode, environment: Environment) {
  return loadSettings(mode, new GivenSettings(settingsSchema, environment));
}

/** What `kith schema` prints. */
export function printedSchema(environment: Environment, features = FEATURES) {
  return schemaFor(features, new GivenSettings(new SettingsSchema(features), environment));
}
