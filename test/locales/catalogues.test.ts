import { readdirSync } from 'node:fs';
import { parse, TYPE, type MessageFormatElement } from '@formatjs/icu-messageformat-parser';
import { describe, expect, test } from 'vitest';
import { placeholdersIn } from '../../src/core/messages/templates/placeholders.js';
import english from '../../src/locales/en/pages.js';
import { LANGUAGES, messagesFor } from '../../src/locales/messages.js';
import { textsIn } from '../../src/locales/page-texts.js';
import { closestLanguage, directionOf } from '../../src/locales/tags.js';
import { placeholdersOf, TEMPLATE_VALUES, type TemplateName } from '../../src/locales/templates.js';

/** The arguments and tags of an ICU message. Throws if the message is malformed. */
function argumentsOf(message: string): string[] {
  return [...new Set(parse(message).flatMap(argumentsIn))].sort();
}

function argumentsIn(element: MessageFormatElement): string[] {
  switch (element.type) {
    case TYPE.literal:
    case TYPE.pound:
      return [];
    case TYPE.tag:
      return [`<${element.value}>`, ...element.children.flatMap(argumentsIn)];
    case TYPE.plural:
    case TYPE.select: {
      const branches = Object.values(element.options).flatMap(({ value }) => value);
      return [element.value, ...branches.flatMap(argumentsIn)];
    }
    default:
      return [element.value];
  }
}

test('the list of languages names every folder, by its canonical tag', () => {
  const folders = readdirSync('src/locales', { withFileTypes: true })
    .filter((entry) => entry.isDirectory())
    .map(({ name }) => name);
  expect(LANGUAGES.toSorted()).toEqual(folders.toSorted());
  expect(Intl.getCanonicalLocales(LANGUAGES)).toEqual(LANGUAGES);
});

describe.each(LANGUAGES)('%s', (language) => {
  test('every text of the pages parses, and has the arguments and tags of the English', async () => {
    const pages: { default: typeof english } = await import(
      `../../src/locales/${language}/pages.ts`
    );
    const texts = textsIn(pages.default);
    for (const [key, source] of Object.entries(textsIn(english))) {
      const text = texts[key] ?? '';
      expect(text, key).not.toBe('');
      expect(() => parse(text), key).not.toThrow();
      expect(argumentsOf(text), key).toEqual(argumentsOf(source));
    }
  });

  test('every mail uses all the values of its template, and no wording uses another', () => {
    for (const [name, wording] of Object.entries(messagesFor(language).templates)) {
      const values = TEMPLATE_VALUES[name as TemplateName].map((value) =>
        value === 'minutes' ? 'lifetime' : value,
      );
      const used = Object.values(wording).flatMap(placeholdersIn);
      expect(placeholdersOf(name as TemplateName), name).toEqual(expect.arrayContaining(used));
      expect(placeholdersIn(wording.text), name).toEqual(expect.arrayContaining([...values]));
    }
  });
});

test.each([
  ['pt-BR', 'pt-BR'],
  ['pt-PT', 'pt'],
  ['fa-IR', 'fa'],
  ['fan', 'en'],
  ['', 'en'],
])('someone who wants "%s" gets %s', (wanted, given) => {
  expect(closestLanguage(wanted, ['en', 'fa', 'pt', 'pt-BR'])).toBe(given);
});

test.each([
  ['rtl', ['fa', 'fa-IR', 'ar', 'he', 'ur', 'ckb', 'az-Arab']],
  ['ltr', ['en', 'de', 'ja', 'az', 'qaa']],
])('the direction is %s for %j', (direction, languages) => {
  for (const language of languages) expect(directionOf(language), language).toBe(direction);
});
