import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { buildSchema, NoUnusedFragmentsRule, parse, specifiedRules, validate } from 'graphql';
import { expect, test } from 'vitest';
import { USER_FIELDS } from '../support/custom-fields.js';
import { examplesIn } from '../support/docs.js';
import { configFile, kithForFile } from '../support/kith.js';
import { localesDir } from '../support/locales.js';
import { printedSchema, settingsSchema } from '../support/settings.js';

const kith = await kithForFile();
const KITH_CONFIG = configFile({ userFields: USER_FIELDS });
const schema = buildSchema(await printedSchema({ KITH_CONFIG }));
const pages = readdirSync('docs').filter((name) => name.endsWith('.md'));
const examples = (language: string) =>
  pages.flatMap((page) => examplesIn(page, language).map((code) => ({ page, code })));

test.each(examples('graphql'))('an operation in $page is valid', ({ code }) => {
  const rules = specifiedRules.filter((rule) => rule !== NoUnusedFragmentsRule);
  const withOutcome = code.includes('...Outcome')
    ? code + examplesIn('sign-in.md', 'graphql')[0]
    : code;
  expect(validate(schema, parse(withOutcome), rules).map(({ message }) => message)).toEqual([]);
});

const isLanguageFile = ({ page }: { page: string }) => page === 'languages.md';

test.each(examples('json').filter(isLanguageFile))(
  'Kith starts with the file in $page',
  async ({ code }) => {
    const { url } = await kith.addInstance({ LOCALES_DIR: localesDir({ 'en.json': code }) });
    expect((await fetch(`${url}/readyz`)).status).toBe(200);
  },
);

test.each(examples('json').filter((example) => !isLanguageFile(example)))(
  'Kith starts with the config file in $page',
  async ({ code }) => {
    const { url } = await kith.addInstance({ KITH_CONFIG: configFile(JSON.parse(code)) });
    expect((await fetch(`${url}/readyz`)).status).toBe(200);
  },
);

const quotes = [...examples('ts'), ...examples('tsx')].filter(({ code }) =>
  code.startsWith('// examples/'),
);

test.each(quotes)('$page quotes an example as it is', ({ code }) => {
  const [heading, ...lines] = code.split('\n');
  const unindented = (text: string) => text.replace(/^ +/gm, '');
  const source = readFileSync(heading.slice('// '.length), 'utf8');
  expect(unindented(source)).toContain(unindented(lines.join('\n')));
});

test('every setting is described', () => {
  const page = readFileSync('docs/settings.md', 'utf8') + readFileSync('docs/sign-in.md', 'utf8');
  const names = Object.keys(settingsSchema.variables.shape);
  expect(names.filter((name) => !page.includes(`\`${name}\``))).toEqual([]);
});

test('every link leads to a file, and to a heading in it', () => {
  const files = ['README.md', 'SECURITY.md', ...pages.map((page) => `docs/${page}`)];
  const broken = files.flatMap((file) => {
    const links = readFileSync(file, 'utf8').matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]*))?\)/g);
    return [...links]
      .map(([, path, anchor]) => ({ target: path ? join(dirname(file), path) : file, anchor }))
      .filter(
        ({ target, anchor }) => !existsSync(target) || (anchor && !hasHeading(target, anchor)),
      )
      .map((link) => ({ file, ...link }));
  });
  expect(broken).toEqual([]);
});

function hasHeading(file: string, anchor: string) {
  const headings = readFileSync(file, 'utf8').match(/(?<=^#+ ).*/gm) ?? [];
  const anchorOf = (heading: string) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-');
  return headings.map(anchorOf).includes(anchor);
}
