import { expect, test } from 'vitest';
import { canonicalTag, closestLanguage, directionOf } from '../../src/locales/tags.js';

test.each([
  [['pt-BR'], 'pt-BR'],
  [['pt-PT'], 'pt'],
  [['fa-IR'], 'fa'],
  [['es'], 'es-MX'],
  [['zh-TW'], 'zh-Hant'],
  [['zh-CN'], 'de'],
  [['ja', 'fa-IR', 'en'], 'fa'],
  [['fan'], 'de'],
  [['', 'not a tag'], 'de'],
  [[], 'de'],
])('someone who wants %j gets %s', (wanted, given) => {
  const offered = ['de', 'en', 'fa', 'pt-BR', 'pt', 'es-MX', 'zh-Hant'];
  expect(closestLanguage(wanted, offered)).toBe(given);
});

test.each([
  ['pt_br', 'pt-BR'],
  ['DE', 'de'],
  ['german', undefined],
  ['de copy', undefined],
  ['de-', undefined],
])('the tag of "%s" is %s', (text, tag) => {
  expect(canonicalTag(text)).toBe(tag);
});

test.each([
  ['rtl', ['fa', 'fa-IR', 'ar', 'he', 'ur', 'ckb', 'az-Arab']],
  ['ltr', ['en', 'de', 'ja', 'az', 'qaa']],
])('the direction is %s for %j', (direction, languages) => {
  for (const language of languages) expect(directionOf(language), language).toBe(direction);
});
