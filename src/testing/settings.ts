import { randomToken } from '../platform/crypto/secrets.js';
import type { GivenSettings } from '../platform/settings/given-settings.js';
import { loadSettings, type Settings } from '../platform/settings/load-settings.js';
import { SetupError } from '../platform/setup-error.js';

interface TestSettings {
  /** MONGODB_URI is yet to be filled in, and so is PUBLIC_URL if PORT is 0. */
  settings: Settings;
  mongodBin?: string;
}

export function readTestSettings(given: GivenSettings): TestSettings {
  const { PORT = '0', PUBLIC_URL, MONGODB_URI, DATA_DIR, MONGOD_BIN } = given.values;
  if (MONGODB_URI ?? DATA_DIR) {
    throw new SetupError(
      'A test Kith makes and removes its own database, so it takes no MONGODB_URI or DATA_DIR. ' +
        'To use a MongoDB of your own, give the option mongodbUri.',
    );
  }
  if (PUBLIC_URL && Number(PORT) === 0) {
    throw new SetupError('PUBLIC_URL has to lead to Kith, so set its PORT too.');
  }

  const settings = loadSettings('dev', given, {
    MONGODB_URI: 'mongodb://throwaway',
    KITH_SECRET: randomToken(),
    PORT,
    PUBLIC_URL: 'http://localhost',
    MAIL_FROM: 'Kith <no-reply@example.com>',
    PLAYGROUND: 'on',
    RATE_LIMIT: 'off',
    LOG_LEVEL: 'silent',
  });
  return {
    settings: PUBLIC_URL ? settings : atPort(settings, settings.PORT),
    mongodBin: MONGOD_BIN ?? process.env.MONGOD_BIN,
  };
}

export function atPort(settings: Settings, port: number): Settings {
  return { ...settings, PORT: port, PUBLIC_URL: `http://localhost:${port}` };
}
