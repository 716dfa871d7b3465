import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { AUDIT_TYPES } from '../../src/core/audit/audit-types.js';
import { argumentsOf, englishByKey, faultIn, textsByKey } from '../../src/locales/check.js';
import pages from '../../src/locales/en/pages.js';
import { textsIn } from '../../src/locales/page-texts.js';
import { PLACEHOLDER_NAMES } from '../../src/locales/placeholder-names.js';
import { ENGLISH, SHIPPED } from '../../src/locales/shipped.js';
import { placeholdersIn, TEMPLATE_VALUES } from '../../src/locales/templates.js';
import { usedKeys } from './used-texts.js';

const english = englishByKey();
const TRANSLATED = Object.keys(SHIPPED).filter((language) => language !== 'en');

function valuesIn(key: string, text: string) {
  return key.startsWith('pages.') ? argumentsOf(text) : [...new Set(placeholdersIn(text))].sort();
}

test('every file beside the English is shipped, and has a name for the nameless', () => {
  const files = readdirSync('src/locales').filter((name) => name.endsWith('.json'));
  expect(files.sort()).toEqual(TRANSLATED.map((language) => `${language}.json`).sort());
  expect(Object.keys(PLACEHOLDER_NAMES)).toEqual(Object.keys(SHIPPED));
});

describe.each(TRANSLATED)('%s', (language) => {
  const texts = textsByKey(SHIPPED[language]!);

  test('no text is missing, and none is left over', () => {
    const written = Object.keys(texts).filter((key) => texts[key]);
    expect(written.sort()).toEqual(Object.keys(english).sort());
  });

  test('every text parses, and has the values and tags of the English', () => {
    for (const [key, text] of Object.entries(texts)) {
      expect(faultIn(key, text, english[key]!), key).toBeUndefined();
      expect(valuesIn(key, text), key).toEqual(valuesIn(key, english[key]!));
    }
  });

  test('it says that a model translated it', () => {
    expect(SHIPPED[language]!.about).toContain('Model-translated');
  });
});

describe('no English text is unused', () => {
  test('of the pages', () => {
    const used = usedKeys();
    const isUsed = (key: string) =>
      used.some((use) => (use.endsWith('.') ? key.startsWith(use) : key === use));
    expect(Object.keys(textsIn(pages)).filter((key) => !isUsed(key))).toEqual([]);
  });

  test('of the names of events and errors, which the pages look up', () => {
    const events = Object.keys(AUDIT_TYPES);
    expect(Object.keys(textsIn(pages.console.events)).sort()).toEqual(events.sort());
    expect(events).toEqual(expect.arrayContaining(Object.keys(textsIn(pages.account.events))));
    const codes = readFileSync('src/platform/error-code.ts', 'utf8').match(/(?<=')[A-Z_]+(?=')/g);
    expect(codes).toEqual(expect.arrayContaining(Object.keys(pages.common.errors)));
  });

  test('of the mails', () => {
    const source = readdirSync('src', { recursive: true, encoding: 'utf8' })
      .filter((name) => /^(core|features)\/.*\.ts$/.test(name))
      .map((name) => readFileSync(`src/${name}`, 'utf8'))
      .join('\n');
    const names = Object.keys(ENGLISH.messages.templates);
    expect(names.filter((name) => !source.includes(`'${name}'`))).toEqual([]);
  });
});

test('every English mail uses all the values of its template, and no other', () => {
  for (const [name, values] of Object.entries(TEMPLATE_VALUES)) {
    const text = english[`messages.templates.${name}.text`]!;
    const shown = values.map((value) => (value === 'minutes' ? 'lifetime' : value));
    expect(placeholdersIn(text), name).toEqual(expect.arrayContaining(shown));
  }
  for (const [key, text] of Object.entries(english))
    expect(faultIn(key, text, text), key).toBeUndefined();
});
