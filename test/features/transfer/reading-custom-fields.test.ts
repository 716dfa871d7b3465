import { describe, expect, test } from 'vitest';
import { USER_FIELDS } from '../../support/custom-fields.js';
import { jsonLines, read, type Flags } from './samples/read.js';

const email = 'ada@example.com';
const DEFAULTS = { newsletter: false, plan: 'free' };

async function readCustom(content: string | object, flags: Flags = {}) {
  const text = typeof content === 'string' ? content : jsonLines({ email, ...content });
  const result = await read(text, { userFields: USER_FIELDS, ...flags });
  return { ...result, user: result.accounts[0]?.user, custom: result.accounts[0]?.user.custom };
}

function readCell(header: string, cell: string, separator = ',') {
  const rows = [
    ['email', header],
    [email, `"${cell.replaceAll('"', '""')}"`],
  ];
  return readCustom(rows.map((cells) => `${cells.join(separator)}\n`).join(''));
}

describe('a column', () => {
  const userFields = { employer: { type: 'string', label: 'Place of work', write: 'owner' } };

  test.for(['employer', 'EMPLOYER', 'custom.employer', 'Place of Work', 'user_metadata.employer'])(
    'called %s fills its field',
    async (header) => {
      const result = await readCustom(`email,${header}\n${email},Acme\n`, { userFields });

      expect(result).toMatchObject({ custom: { employer: 'Acme' }, unused: [], notes: [] });
    },
  );

  test('may be an object in one CSV cell, whose values keep their types', async () => {
    const { custom } = await readCell('raw_user_meta_data', '{"seats":3,"layout":"5"}');

    expect(custom).toEqual({ ...DEFAULTS, seats: 3, layout: { json: '"5"' } });
  });

  test.for(['user_metadata', 'unsafeMetadata', 'raw_user_meta_data', 'profile', 'metadata'])(
    "in %s fills no field that is staff's to write, unless it is mapped",
    async (section) => {
      const row = { [section]: { plan: 'pro', company: 'Acme' } };
      const map = `${section}.plan=custom.plan`;

      expect(await readCustom(row)).toMatchObject({
        custom: { plan: 'free', company: 'Acme' },
        unused: [`${section}.plan`],
        notes: [expect.stringContaining(`write it themselves. If it should, give --map "${map}"`)],
      });
      expect(await readCustom(row, { map: [map] })).toMatchObject({
        custom: { plan: 'pro' },
        notes: [],
      });
    },
  );

  test('that users wrote does not get in as a whole, or by a joined name', async () => {
    const ofStaff = { metadata: { type: 'json' }, profileTier: { type: 'string' } };
    const row = { metadata: { trusted: true }, profile: { tier: 'gold' } };

    const { user, notes } = await readCustom(row, { userFields: ofStaff });

    expect(user).not.toHaveProperty('custom');
    expect(notes).toHaveLength(2);
  });

  test('that only staff wrote fills any field, and a hidden one stays hidden', async () => {
    const { custom, notes } = await readCustom({
      app_metadata: { plan: 'pro' },
      private_metadata: { risk_note: 'Chargeback', company: 'A front' },
    });

    expect(custom).toEqual({ ...DEFAULTS, plan: 'pro', riskNote: 'Chargeback' });
    expect(notes).toEqual([expect.stringMatching(/^private_metadata.company .* hidden/)]);
  });

  test("with the name of one of Kith's fields fills that, and the report says so", async () => {
    const { user, custom, notes } = await readCustom({ handle: 'ada' });
    expect(user).toMatchObject({ username: 'ada' });
    expect(custom).toEqual(DEFAULTS);
    expect(notes).toEqual([expect.stringMatching(/^handle does not fill custom.handle, as one/)]);

    const mapped = await readCustom({ handle: 'ada' }, { map: ['handle=custom.handle'] });
    expect(mapped.user).not.toHaveProperty('username');
    expect(mapped.custom).toMatchObject({ handle: 'ada' });
  });

  test("that a JSON field takes whole still gives Kith's own fields", async () => {
    const whole = { userFields: { preferences: { type: 'json', write: 'owner' } } };
    const cell = '"{""language"":""fa"",""dark"":true}"';

    expect(await readCustom(`email,preferences\n${email},${cell}\n`, whole)).toMatchObject({
      user: { preferences: { language: 'fa' } },
      custom: { preferences: { json: '{"language":"fa","dark":true}' } },
      unused: [],
    });
  });

  test('that fits two fields fills neither', async () => {
    const twin = { type: 'string', label: 'Team' };

    const { custom, notes } = await readCustom({ Team: 'A' }, { userFields: { a: twin, b: twin } });

    expect(custom).toBeUndefined();
    expect(notes).toEqual([expect.stringContaining('could also mean custom.b')]);
  });

  test('that differs from another of its field refuses the row, until --map chooses', async () => {
    const row = { company: 'Acme', user_metadata: { company: 'Other' } };

    expect((await readCustom(row)).refusals).toEqual([
      expect.stringMatching(/^1: user_metadata.company: This means the same as company/),
    ]);
    expect(await readCustom(row, { map: ['company=custom.company'] })).toMatchObject({
      custom: { company: 'Acme' },
      unused: ['user_metadata.company'],
    });
  });
});

test('a mistaken --map is named', async () => {
  const withMaps = (...map: string[]) => readCustom({}, { map });

  await expect(withMaps('company')).rejects.toThrow('as COLUMN=custom.NAME');
  await expect(withMaps('a=custom.nope')).rejects.toThrow(/no custom field.*custom\.company/);
  await expect(withMaps('a=custom.plan', 'a=custom.seats')).rejects.toThrow('a twice');
  expect((await withMaps('Frim=custom.company')).notes).toEqual([
    '--map names Frim, which no row has.',
  ]);
});

test.for([
  ['company', '{"a": 1}', '{"a": 1}'],
  ['company', '007', '007'],
  ['plan', 'Pro', 'pro'],
  ['seats', '-12', -12],
  ['seats', '1,200', 1200],
  ['seats', '۱۲', 12],
  ['height', '1.755', 1.755],
  ['height', '1,75', 1.75],
  ['height', '−1.234,5', -1234.5],
  ['height', '1,234.5', 1234.5],
  ['height', '1.5E-07', 1.5e-7],
  ['newsletter', 'Yes', true],
  ['hiredOn', '23/04/1990', '1990-04-23'],
  ['layout', '[1, {"$a.b": null}]', { json: '[1,{"$a.b":null}]' }],
  ['layout', '{}', { json: '{}' }],
] as const)('the %s %s is read as %j', async ([name, cell, value]) => {
  expect((await readCell(name, cell)).custom).toEqual({ ...DEFAULTS, [name]: value });
});

test.for([
  ['Company', 'x'.repeat(256), 'too long'],
  ['Company', '1.2E+10', 'scientific notation'],
  ['Plan', 'gold', 'Choose one of: free, pro'],
  ['Seats', '2.5', 'a whole number'],
  ['Seats', '3000000000', 'a whole number'],
  ['Height', 'tall', 'a number'],
  ['Height', '1e999', 'a number'],
  ['Height', '1,755', 'thousands or decimals'],
  ['Height', '1.755', 'thousands or decimals'],
  ['Height', '1.23457E+11', 'scientific notation'],
  ['Newsletter', 'maybe', 'yes or no'],
  ['Hired on', '03/04/1990', '--date-order'],
  ['Layout', '{broken', 'not valid JSON'],
  ['Layout', '[12345678901234567890]', 'keep its digits'],
  ['Layout', '['.repeat(50_000) + ']'.repeat(50_000), 'levels deep'],
])('bad value %# of %s refuses its row, by line and column', async ([header, cell, cause]) => {
  const { refusals } = await readCell(header!, cell!, ';');

  expect(refusals).toEqual([expect.stringMatching(`^2: ${header}: .*${cause}`)]);
});

test("mongoexport's wrappers are taken off, at any depth", async () => {
  const hiredOn = { $date: { $numberLong: '0' } };
  const layout = { size: { $numberLong: '5' }, since: [hiredOn] };

  const { custom } = await readCustom({ seats: { $numberLong: '-3' }, hiredOn, layout });

  expect(custom).toMatchObject({
    seats: -3,
    hiredOn: '1970-01-01',
    layout: { json: '{"size":5,"since":["1970-01-01T00:00:00.000Z"]}' },
  });
});

test('a required field may be missing, and a deleted user gets nothing', async () => {
  const userFields = { ...USER_FIELDS, vat: { type: 'string', write: 'owner', required: true } };
  const rows = jsonLines({ email }, { id: '7', status: 'deleted', company: 'Acme' });

  const { accounts } = await readCustom(rows, { userFields });

  expect(accounts.map(({ user }) => user.custom)).toEqual([DEFAULTS, undefined]);
});
