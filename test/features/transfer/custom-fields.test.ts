import { parse } from 'csv-parse/sync';
import { expect, test, vi } from 'vitest';
import { WHATEVER_CASE } from '../../../src/core/custom-fields/indexes.js';
import { caselessKey } from '../../../src/features/transfer/importing/caseless-key.js';
import { DeleteAccountDocument } from '../../generated/operations.js';
import { runKith } from '../../support/cli.js';
import { USER_FIELDS } from '../../support/custom-fields.js';
import { configFile, kithForFile, type TestKith } from '../../support/kith.js';
import { newEmail } from '../../support/person.js';
import { setOnUser } from '../../support/points.js';
import { emptyKith, runImport } from './import-support.js';

// Each test starts processes.
vi.setConfig({ testTimeout: 180_000 });

const KITH_CONFIG = configFile({ userFields: USER_FIELDS });
const kith = await kithForFile({ KITH_CONFIG });

const VALUES = {
  company: '=SUM(A1); "so"',
  handle: '{"a":1}',
  seats: -3,
  height: 1.755,
  newsletter: true,
  hiredOn: '1899-12-31',
  layout: { json: '{"$date":5,"a.b":[]}' },
  plan: 'pro',
  riskNote: 'N/A',
};
/** As after two changes of the config. */
const OUTGROWN = { seats: 'many', plan: 'gold', retired: { json: '[1]' } };

const [full, outgrown, erased] = [
  await userWith(VALUES),
  await userWith(OUTGROWN),
  await userWith({ company: 'Gone' }),
];
await erased.run(DeleteAccountDocument);

async function userWith(custom: object) {
  const person = await kith.signUp({ password: null });
  await setOnUser(kith, person, { custom });
  return person;
}

async function customIn({ db }: TestKith) {
  const users = await db.collection('users').find().toArray();
  return Object.fromEntries(users.map(({ _id, custom }) => [_id.toString(), custom]));
}

test('JSON lines carry every stored value, whatever the config at either end', async () => {
  const { stdout } = await runKith(['export'], { ...kith.environment, KITH_CONFIG: undefined });
  const userFields = { company: { type: 'int' }, added: { type: 'int', default: 1 } };
  const other = await emptyKith({ KITH_CONFIG: configFile({ userFields }) });

  const lines = stdout
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
  const withCustom = (line: { user: object }, custom: object) => ({
    ...line,
    user: { ...line.user, custom },
  });
  const { stderr } = await runImport(other, [
    withCustom(lines[0], { layout: { json: '{broken' } }),
    withCustom(lines[0], { layout: { $gt: '' } }),
    withCustom(lines[0], { 'a.b': 1 }),
    withCustom(lines[2], { company: 'Gone' }),
    ...lines,
  ]);

  expect(stderr.match(/^Line \d: [\w.]+/gm)).toEqual([
    expect.stringContaining('Line 1: user.custom.layout'),
    'Line 2: user.custom.layout',
    'Line 3: user.custom.a.b',
    'Line 4: user.custom',
  ]);
  expect(await customIn(other)).toStrictEqual({
    [full.id]: VALUES,
    [outgrown.id]: OUTGROWN,
    [erased.id]: undefined,
  });
});

test('CSV has a guarded column for each declared field, and reads back', async () => {
  const { stdout } = await runKith(['export', '--format', 'csv'], kith.environment);

  const rows = parse<Record<string, string>>(stdout, { columns: true, bom: true });
  expect(Object.keys(rows[0]!).filter((name) => name.startsWith('custom.'))).toEqual(
    Object.keys(USER_FIELDS).map((name) => `custom.${name}`),
  );
  expect(rows).toMatchObject([
    { 'custom.company': `'${VALUES.company}`, 'custom.seats': "'-3" },
    { 'custom.seats': '', 'custom.newsletter': 'false' },
    { 'custom.plan': '' },
  ]);

  const other = await emptyKith({ KITH_CONFIG });
  const run = await runImport(other, stdout);
  expect(run.stderr).toBe('Line 3: custom.plan: Choose one of: free, pro.\n');
  expect(await customIn(other)).toStrictEqual({ [full.id]: VALUES, [erased.id]: undefined });
});

test('a unique field is a claim, also in a dry run and with no index', async () => {
  const fresh = await emptyKith({ KITH_CONFIG });
  const csvOf = (...rows: string[][]) => ['email,Nick,user_metadata.plan', ...rows, ''].join('\n');
  const map = ['--map', 'Nick=custom.handle'];
  const first = [newEmail(), 'Zoë', 'pro'];
  expect(await runImport(fresh, csvOf(first), ...map)).toMatchObject({
    exitCode: 0,
    stdout: expect.stringContaining('Note: user_metadata.plan does not fill custom.plan'),
  });

  const others = ['ZOË', 'Zoe', '$Bob', '$bob'].map((handle) => [newEmail(), handle]);
  for (const flags of [['--dry-run'], []]) {
    expect(await runImport(fresh, csvOf(...others), ...map, ...flags)).toMatchObject({
      exitCode: 1,
      stdout: expect.stringContaining('2 imported, 0 already there, 2 refused'),
      stderr:
        'Line 2: The custom.handle "ZOË" belongs to an existing account.\n' +
        'Line 5: The custom.handle "$bob" is also on line 4.\n',
    });
  }

  await fresh.restart();
  const again = await runImport(fresh, csvOf(first));
  expect(again.stdout).toContain('0 imported, 1 already there, 0 refused');
});

test('values of one file clash where the database takes them for the same', async () => {
  const texts =
    'ada ADA ａｄａ adá ada\u0301 a-da a\u200Cda 12 ۱۲ ¹² ﬁx fix οδος ΟΔΟΣ οδοσ ısı isi ISI straße strasse かな カナ علی عـلی'.split(
      ' ',
    );
  const groups = await kith.db
    .aggregate(
      [
        { $documents: texts.map((text) => ({ text })) },
        { $group: { _id: '$text', texts: { $push: '$text' } } },
      ],
      { collation: WHATEVER_CASE },
    )
    .toArray();

  for (const group of groups) {
    const alike = texts.filter((text) => caselessKey(text) === caselessKey(group._id));
    expect(alike).toEqual(group.texts);
  }
});
