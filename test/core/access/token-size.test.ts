import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { decodeJwt } from 'jose';
import { expect, inject, test } from 'vitest';
import { FEATURES } from '../../../src/app.js';
import { Roles } from '../../../src/core/access/roles.js';
import { FieldTable } from '../../../src/core/custom-fields/field-table.js';
import { ownReader } from '../../../src/features/transfer/own-format/read-own.js';
import { loadParts } from '../../../src/features/transfer/parts.js';
import { openAccounts } from '../../../src/features/transfer/reading/read-accounts.js';
import {
  CreateUserDocument,
  SetPermissionsDocument,
  SetRolesDocument,
} from '../../generated/operations.js';
import { times } from '../../support/client.js';
import { configFile, kithForFile } from '../../support/kith.js';
import { newEmail } from '../../support/person.js';
import { settingsFrom } from '../../support/settings.js';
import { apiKey } from '../../support/staff.js';

const names = (count: number, area: string) =>
  times(count, (n) => `${area}:permission:${n}`.padEnd(28, '_'));
const tableOf = (...roles: object[]) =>
  configFile({ roles: [{ name: 'ADMIN' }, ...roles, { name: 'BUYER' }], signupRoles: ['BUYER'] });

const kith = await kithForFile({
  KITH_CONFIG: tableOf(
    { name: 'SALES', permissions: names(320, 'sales') },
    { name: 'STOCK', permissions: names(320, 'stock') },
  ),
});
const backEnd = await apiKey(kith, ['manage_users']);

test('a role that is too large for a token, with what it inherits, is named at start-up', async () => {
  const KITH_CONFIG = tableOf(
    { name: 'BOSS', inherits: ['SALES'], permissions: names(225, 'boss') },
    { name: 'SALES', permissions: names(225, 'sales') },
  );
  await expect(kith.addInstance({ KITH_CONFIG })).rejects.toThrow(/role BOSS has 450 permissions/);
});

test('the largest role that starts gives a token that works, and nothing is granted on top', async () => {
  const { id: userId, email } = await kith.signUp();
  await backEnd.run(SetRolesDocument, { userId, roles: ['SALES'] });
  const person = await kith.signIn(email);
  expect(decodeJwt(person.token!).permissions).toHaveLength(320);
  expect((await person.me()).id).toBe(userId);

  const roles = ['SALES', 'STOCK'];
  for (const [field, grant] of [
    ['roles', () => backEnd.run(SetRolesDocument, { userId, roles })],
    ['roles', () => backEnd.run(CreateUserDocument, { input: { email: newEmail(), roles } })],
    [
      'permissions',
      () => backEnd.run(SetPermissionsDocument, { userId, permissions: names(10, 'own') }),
    ],
  ] as const) {
    await expect(grant()).rejects.toMatchObject({ code: 'BAD_USER_INPUT', field });
  }
});

test('a user whose roles have outgrown a token still signs in, and can be given less', async () => {
  const { id: userId, email } = await kith.signUp();
  const $set = { assignedRoles: ['SALES', 'STOCK'], directPermissions: ['view_users', 'extra'] };
  await kith.db.collection('users').updateOne({ email }, { $set });

  const person = await kith.signIn(email);

  expect(decodeJwt(person.token!).permissions).toEqual(['view_users']);
  expect((await person.me()).id).toBe(userId);
  expect(kith.logs.join()).toContain('A user holds 642 permissions');
  await backEnd.run(SetPermissionsDocument, { userId, permissions: [] });
});

test('an import refuses the row of such a user', async () => {
  const file = join(inject('runFolder'), 'many-roles.jsonl');
  const records = [['SALES'], ['SALES', 'STOCK']].map((roles) => ({ email: newEmail(), roles }));
  writeFileSync(file, records.map((record) => JSON.stringify(record)).join('\n'));
  const settings = settingsFrom('serve', kith.environment);
  const [roles, customFields, now] = [new Roles(settings), new FieldTable(settings), new Date()];
  const parts = await loadParts(FEATURES);
  const readOwn = ownReader(roles, now, parts);

  const { batches } = await openAccounts({ file }, { roles, customFields, now, parts, readOwn });

  const rows = [];
  for await (const batch of batches) rows.push(...batch);
  expect(rows).toMatchObject([
    { account: { user: { assignedRoles: ['SALES'] } } },
    { line: 2, refusal: expect.stringContaining('640 permissions') },
  ]);
});
