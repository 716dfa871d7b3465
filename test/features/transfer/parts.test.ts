import { Readable } from 'node:stream';
import { text } from 'node:stream/consumers';
import { describe, expect, onTestFinished, test } from 'vitest';
import { z } from 'zod';
import { FEATURES } from '../../../src/app.js';
import { storedDataOf } from '../../../src/assemble.js';
import { Roles } from '../../../src/core/access/roles.js';
import { FieldTable } from '../../../src/core/custom-fields/field-table.js';
import type { Feature } from '../../../src/core/feature.js';
import { listColumns } from '../../../src/core/transfer/columns.js';
import { date, objectId, portable, withStoredId } from '../../../src/core/transfer/own-format.js';
import type { TransferPart, Unowned } from '../../../src/core/transfer/part.js';
import { passkey } from '../../../src/features/passkey/index.js';
import { points } from '../../../src/features/points/index.js';
import { provider } from '../../../src/features/provider/index.js';
import { totp } from '../../../src/features/totp/index.js';
import { csv } from '../../../src/features/transfer/exporting/csv.js';
import { jsonLines } from '../../../src/features/transfer/exporting/json-lines.js';
import { Importer } from '../../../src/features/transfer/importing/importer.js';
import { ownReader } from '../../../src/features/transfer/own-format/read-own.js';
import { loadParts } from '../../../src/features/transfer/parts.js';
import { openAccounts } from '../../../src/features/transfer/reading/read-accounts.js';
import { wallet } from '../../../src/features/wallet/index.js';
import type { ObjectId } from '../../../src/platform/database/object-id.js';
import { Stored } from '../../../src/platform/database/stored.js';
import { createLogger } from '../../../src/platform/logger.js';
import { openPlatform } from '../../../src/platform/platform.js';
import { settingsFrom } from '../../support/settings.js';
import { emptyKith, fileOf } from './import-support.js';
import { sample } from './samples/read.js';

const { passkeys, profile } = JSON.parse(sample('marketplace.jsonl').split('\n')[0]!);
const plain = { email: 'plain@example.com' };
const email = 'ada@example.com';
const twoFactorSecret = 'JBSWY3DPEHPK3PXP';

const without = (feature: Feature) => FEATURES.filter((other) => other !== feature);

/** The import and export of a Kith that has these features, on an empty database or that of `uri`. */
async function transferWith(features: readonly Feature[], uri?: string) {
  const { environment, clock } = await emptyKith();
  const MONGODB_URI = uri ?? environment.MONGODB_URI;
  const settings = settingsFrom('serve', { ...environment, MONGODB_URI });
  const log = createLogger(settings, { write() {} });
  const store = await openPlatform(settings, storedDataOf(features), { clock, log, print() {} });
  onTestFinished(() => store.database.close());
  const [parts, roles, now] = [await loadParts(features), new Roles(settings), clock.now()];
  return {
    uri: MONGODB_URI,
    db: store.database.db,
    async import(content: string | object[]) {
      const customFields = new FieldTable(settings);
      const context = { roles, customFields, now, parts, readOwn: ownReader(roles, now, parts) };
      const source = await openAccounts({ file: fileOf(content) }, context);
      const problems: string[] = [];
      const watcher = {
        problem: (line: number, cause: string) => problems.push(`${line}: ${cause}`),
        rowsRead() {},
        referralsLinked() {},
      };
      const { imported } = await new Importer(store, parts, watcher, false).run(source.batches);
      return { imported, problems, unused: source.unusedFields() };
    },
    jsonLines: () => text(Readable.from(jsonLines(store, parts, () => undefined))),
    csv: () => text(Readable.from(csv(store, roles, parts))),
  };
}

describe('a Kith that lacks a feature', () => {
  test.for([
    ['passkeys', passkey, { passkeys }],
    ['providers', provider, { googleId: '42' }],
    ['wallets', wallet, { walletAddress: profile.walletAddress }],
    ['totp', totp, { twoFactorSecret }],
    ['ledger', points, { points: 5 }],
  ] as const)(
    'refuses the exported line with %s, and moves the rest',
    async ([key, feature, data]) => {
      const whole = await transferWith(FEATURES);
      await whole.import([plain, { email, ...data }]);
      const lesser = await transferWith(without(feature));

      expect(await lesser.import(await whole.jsonLines())).toMatchObject({
        imported: 1,
        problems: [expect.stringContaining(`: ${key}: This Kith lacks the feature`)],
      });

      const line = await lesser.jsonLines();
      expect(line).toContain(plain.email);
      expect(await whole.jsonLines()).toContain(line);
      expect(await lesser.csv()).toContain(plain.email);
    },
  );

  test.for([
    [['accounts (passkeys)', 'passkeys'], passkey, { passkeys, accounts: passkeys }],
    [
      ['accounts (providers)', 'googleId'],
      provider,
      { googleId: '42', accounts: [{ provider: 'github', providerAccountId: '7' }] },
    ],
    [['profile.walletAddress'], wallet, { profile: { walletAddress: profile.walletAddress } }],
    [['points.total'], points, { points: { total: 5 } }],
  ] as const)('reports %j as not used', async ([unused, feature, data]) => {
    const lesser = await transferWith(without(feature));
    expect(await lesser.import([{ email, ...data }])).toEqual({
      imported: 1,
      problems: [],
      unused,
    });
  });

  test('drops no second factor, on the way in or out', async () => {
    const whole = await transferWith(FEATURES);
    await whole.import([{ email, twoFactorSecret }]);
    await whole.db.dropCollection('totps');
    const lesser = await transferWith(without(totp), whole.uri);

    const { imported, problems } = await lesser.import([
      { ...plain, totpSecret: twoFactorSecret },
      { ...plain, mfaEnabled: true },
      { ...plain, mfaEnabled: false, totpSecret: twoFactorSecret },
    ]);

    expect(imported).toBe(1);
    expect(problems).toEqual([
      expect.stringMatching(/^1: totpSecret: This user has a second factor/),
      expect.stringMatching(/^2: mfaEnabled: This user has a second factor/),
    ]);
    await expect(lesser.jsonLines()).rejects.toThrow(/incomplete: .* has a second factor/);
  });
});

test('the order of the features does not change that of the parts, on which ids depend', async () => {
  expect(await loadParts(FEATURES.toReversed())).toEqual(await loadParts(FEATURES));
});

test('two parts cannot have one key, under which one would hide the other', async () => {
  const { part } = await wallet.transfer!();
  const rival: Feature = { transfer: async () => ({ part: { ...part } }) };

  await expect(loadParts([...FEATURES, rival])).rejects.toThrow(/Two features .* "wallets"/);
});

test("a further feature's part travels, and keeps its claims", async () => {
  class Badge {
    declare _id: ObjectId;
    declare userId: ObjectId;
    declare number: string;
    declare createdAt: Date;
  }
  Stored('badges')(Badge);
  const part: TransferPart<Badge, Unowned<Badge>> = {
    key: 'badges',
    noun: 'badge',
    collection: Badge,
    quantity: 'few',
    schema: z
      .strictObject({ id: objectId, number: z.string(), createdAt: date })
      .transform(withStoredId),
    foreign: {
      names: { badges: 'badgeNumbers' },
      read: (fields) => fields.texts('badges').map((number) => ({ number })),
    },
    claim: { name: 'badge', of: ({ number }) => number, filter: ($in) => ({ number: { $in } }) },
    toStored: (badges) => badges,
    toJson: (badge) => portable(badge),
    columns: () => listColumns('badges', ['number']),
  };
  const features = [{ collections: [Badge], transfer: async () => ({ part }) }, ...FEATURES];
  const first = await transferWith(features);
  await first.import([plain, { email, 'Badge Numbers': 'B7' }]);
  const exported = await first.jsonLines();

  const second = await transferWith(features);
  expect(await second.import(exported)).toMatchObject({ imported: 2, problems: [] });
  expect(await second.csv()).toMatch(/,deletedAt,badges\.number\r\n.*,B7\r\n/s);
  expect((await second.import([{ email: 'rival@example.com', badges: ['B7'] }])).problems).toEqual([
    '1: The badge "B7" belongs to an existing account.',
  ]);
  expect(await (await transferWith(FEATURES)).import(exported)).toMatchObject({
    imported: 1,
    problems: [expect.stringContaining('"badges"')],
  });
});
