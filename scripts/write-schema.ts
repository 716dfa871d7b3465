import { writeFileSync } from 'node:fs';
import { FEATURES } from '../src/app.js';
import { schemaFor } from '../src/cli/schema.js';
import { GivenSettings } from '../src/platform/settings/given-settings.js';
import { SettingsSchema } from '../src/platform/settings/settings-schema.js';

const schema = await schemaFor(FEATURES, new GivenSettings(new SettingsSchema(FEATURES), {}));
const notice = '# Generated from the classes in src by `npm run generate`.';
writeFileSync('schema.graphql', `${notice}\n\n${schema}\n`);
