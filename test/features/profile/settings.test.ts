import { expect, test } from 'vitest';
import { profileSettings } from '../../../src/features/profile/settings.js';
import { SECRET } from '../../support/kith.js';
import { settingsFrom } from '../../support/settings.js';

const REQUIRED = {
  MONGODB_URI: 'mongodb://localhost/kith',
  KITH_SECRET: SECRET,
  PUBLIC_URL: 'http://localhost:4000',
  MAIL_FROM: 'kith@example.com',
};

const fieldsFor = (PROFILE_FIELDS: string) =>
  profileSettings.of(settingsFrom('dev', { ...REQUIRED, PROFILE_FIELDS })).PROFILE_FIELDS;

test('PROFILE_FIELDS takes names in any case and order, or none, and is all when empty', () => {
  expect(fieldsFor('Bio, BIRTHDATE,bio')).toEqual(['birthDate', 'bio']);
  expect(fieldsFor('none')).toEqual([]);
  expect(fieldsFor('')).toHaveLength(11);
});

test.each(['bio,shoeSize', 'none,bio', ','])('PROFILE_FIELDS=%s is refused', (given) => {
  expect(() => fieldsFor(given)).toThrow(/PROFILE_FIELDS.*must be none, or list some of username/);
});
