import { describe, expect, test } from 'vitest';
import { ENGLISH, SHIPPED } from '../../src/locales/shipped.js';
import { runKith } from '../support/cli.js';
import { configFile, kithForFile, SECRET } from '../support/kith.js';
import { localesDir } from '../support/locales.js';
import { settingsFrom } from '../support/settings.js';

const signUpCode = (wording: object) => ({ messages: { templates: { 'sign-up-code': wording } } });
const common = (texts: object) => ({ pages: { common: texts } });

const kith = await kithForFile({
  LANGUAGES: 'de, en, IT, pt_br',
  LOCALES_DIR: localesDir({
    'it.json': {
      ...common({ cancel: 'Annulla', close: '', cancle: 'Annulla' }),
      ...signUpCode({ subject: 'Il tuo codice è {{code}}' }),
    },
    'en.json': common({ close: 'Dismiss' }),
    'de.json': common({ cancel: 'Lieber nicht' }),
    'pt.json': common({ cancel: 'Cancelar', copy: 'Copiar' }),
    'pt-BR.json': common({ cancel: 'Deixa pra lá' }),
  }),
  KITH_CONFIG: configFile({ templates: { 'sign-up-code': { fi: { subject: 'Koodi {{code}}' } } } }),
});

const fetchTexts = (language: string, headers = {}) =>
  fetch(`${kith.url}/pages/texts/${language}.json`, { headers });
const commonIn = async (language: string) =>
  (await (await fetchTexts(language)).json()).pages.common;

async function firstMailIn(language: string) {
  const { email } = await kith.signUp({ language, password: null });
  return kith.mail.to(email)[0]!;
}

describe('with files in LOCALES_DIR', () => {
  test('LANGUAGES chooses those on offer, and their order', async () => {
    const reply = await fetch(`${kith.url}/graphql`, {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      body: JSON.stringify({ query: '{ settings { languages } }' }),
    });
    expect((await reply.json()).data.settings.languages).toEqual(['de', 'en', 'it', 'pt-BR']);
    expect((await fetchTexts('fa')).status).toBe(404);
  });

  test('a missing or empty text is the English, as the operator words it', async () => {
    expect(await commonIn('it')).toMatchObject({
      cancel: 'Annulla',
      copy: 'Copy',
      close: 'Dismiss',
    });
  });

  test('a file rewords a shipped language, which keeps its other texts', async () => {
    const shipped = SHIPPED.de!.pages!.common as object;
    expect(await commonIn('de')).toEqual({ ...shipped, cancel: 'Lieber nicht' });
  });

  test('a region stands on its language', async () => {
    expect(await commonIn('pt-BR')).toMatchObject({ cancel: 'Deixa pra lá', copy: 'Copiar' });
  });

  test('a browser that has the texts is not sent them again', async () => {
    const etag = (await fetchTexts('it')).headers.get('etag');
    expect((await fetchTexts('it', { 'if-none-match': `W/${etag}` })).status).toBe(304);
    expect((await fetchTexts('de', { 'if-none-match': etag })).status).toBe(200);
  });

  test("mail is in the user's language, with English for what it lacks", async () => {
    const mail = await firstMailIn('it-CH');
    expect(mail.subject).toMatch(/^Il tuo codice è \d{6}$/);
    expect(mail.text).toContain('Enter this code');
  });

  test('a language that is not on offer gives the first that is', async () => {
    expect((await firstMailIn('fa')).html).toContain('lang="de"');
  });

  test('a language that only `templates` has gets its subject, and the body in the first language', async () => {
    const mail = await firstMailIn('fi');
    expect(mail.subject).toMatch(/^Koodi \d{6}$/);
    expect(mail.text).toContain('15 Minuten');
  });

  test('an unknown key is logged, with the one that was probably meant', () => {
    expect(kith.logs.join()).toMatch(
      /it\.json: pages\.common\.cancle is not used.*Did you mean pages\.common\.cancel\?/,
    );
  });
});

function load(environment: Record<string, string>) {
  const needed = {
    MONGODB_URI: 'mongodb://unused',
    KITH_SECRET: SECRET,
    MAIL_FROM: 'a@example.com',
  };
  return settingsFrom('command', { ...needed, PUBLIC_URL: 'http://localhost', ...environment });
}

test('without LANGUAGES, all that are shipped or in a file are on offer, English first', () => {
  const { languages } = load({ LOCALES_DIR: localesDir({ 'da.json': {} }) });
  expect(languages.offered).toEqual(['en', 'de', 'es', 'fr', 'ar', 'fa', 'da']);
});

test.each([
  [{ 'it.json': '{\n"pages": {,}}' }, 'it.json is not valid JSON, at line 2'],
  [{ 'it.json': Buffer.from('{"about":"è"}', 'latin1') }, 'it.json is not in UTF-8'],
  [{ 'it.json': [] }, 'it.json, at the top:'],
  [{ 'it.json': { common: {} } }, 'Choose from: about, pages, messages, userFields'],
  [{ 'italian.json': {} }, 'italian.json must be named by a language tag'],
  [{ 'pt-BR.json': {}, 'pt_BR.json': {} }, 'are one language'],
  [{ 'it.json': common({ cancel: 7 }) }, 'at pages.common.cancel: must be a text'],
  [{ 'it.json': common({ header: 'Testata' }) }, 'at pages.common.header: must be an object'],
  [{ 'it.json': { pages: { 'common.cancel': 'No' } } }, 'not a key with dots'],
  [{ 'it.json': common({ cancel: 'Annulla {' }) }, 'is not a valid ICU message'],
  [{ 'it.json': common({ cancel: '<b>No</b>' }) }, 'uses <b>, but has no values'],
  [
    { 'it.json': common({ returnTo: { back: 'A {nome}' } }) },
    'uses {nome}, but has only <bdi>, {name}',
  ],
  [{ 'it.json': signUpCode({ subject: '{{codice}}' }) }, 'uses {{codice}}, but has only {{app}}'],
  [{ 'it.json': signUpCode({ text: 'Il codice è {code}' }) }, 'must hold {{code}}'],
  [{ 'it.json': signUpCode({ subject: 'Il codice è {code}' }) }, 'write {{code}}'],
])('start-up refuses %j', (files, message) => {
  expect(() => load({ LOCALES_DIR: localesDir(files) })).toThrow(message);
});

test.each([
  [{ LANGUAGES: 'en,it' }, 'LANGUAGES names it, which has no texts'],
  [{ LANGUAGES: 'English' }, 'LANGUAGES must list language tags'],
  [{ LANGUAGES: ',' }, 'LANGUAGES must name a language'],
  [{ LOCALES_DIR: 'no-such-folder' }, 'LOCALES_DIR names no-such-folder, which cannot be read'],
])('start-up refuses %j', (environment, message) => {
  expect(() => load(environment)).toThrow(message);
});

test('a file that is passed over is named, unless it is hidden', () => {
  const { warnings } = load({ LOCALES_DIR: localesDir({ 'it.json.txt': {}, '.DS_Store': '' }) });
  expect(warnings).toEqual([expect.stringContaining('it.json.txt is not read')]);
});

test('a file for a language that is not on offer is named', () => {
  const LOCALES_DIR = localesDir({ 'it.json': {}, 'en.json': {}, 'pt.json': {} });
  const { warnings } = load({ LOCALES_DIR, LANGUAGES: 'pt-BR' });
  expect(warnings).toEqual([expect.stringContaining('a file for it, but LANGUAGES')]);
});

test('the label of a field that only staff see never reaches the pages', () => {
  const { languages, warnings } = load({
    KITH_CONFIG: configFile({
      userFields: { plan: { type: 'string' }, risk: { type: 'int', read: 'staff' } },
    }),
    LOCALES_DIR: localesDir({
      'de.json': { userFields: { plan: { label: 'Tarif' }, risk: { label: 'Risiko' } } },
    }),
  });
  expect(languages.catalogueFor('de').userFields).toEqual({ plan: { label: 'Tarif' } });
  expect(warnings).toEqual([expect.stringContaining('userFields.risk is not used')]);
});

test('what `kith texts` prints is a whole file, also as PowerShell saves it', async () => {
  const LOCALES_DIR = localesDir({ 'it.json': '' });
  const { stdout } = await runKith(['texts'], { LOCALES_DIR });
  expect(JSON.parse(stdout)).toEqual({ pages: ENGLISH.pages, messages: ENGLISH.messages });

  const saved = Buffer.from(`\uFEFF${stdout.replaceAll('\n', '\r\n')}`, 'utf16le');
  const { languages, warnings } = load({ LOCALES_DIR: localesDir({ 'it.json': saved }) });
  expect(warnings).toEqual([]);
  expect(languages.catalogueFor('it').pages).toEqual(ENGLISH.pages);
});

test('`kith texts` names the languages that it has', async () => {
  const { exitCode, stderr } = await runKith(['texts', 'it']);
  expect([exitCode, stderr]).toEqual([
    1,
    expect.stringContaining('one of: en, de, es, fr, ar, fa'),
  ]);
});
