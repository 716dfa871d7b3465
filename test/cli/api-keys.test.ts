import { expect, test } from 'vitest';
import { DAY } from '../../src/platform/time.js';
import {
  ApiKeysDocument,
  CreateApiKeyDocument,
  LiftBarDocument,
  PublicUsersDocument,
  PurgeUserDocument,
  RestrictUserDocument,
} from '../generated/operations.js';
import { runKith, scratchFolder, spawnKith } from '../support/cli.js';
import { Client } from '../support/client.js';
import { freePort } from '../support/free-port.js';
import { kithForFile } from '../support/kith.js';

const kith = await kithForFile();
const KEY_ALONE = /^kith_[\w-]{43}\n$/;

async function keyMadeWith(...args: string[]) {
  const { exitCode, stdout } = await runKith(['api-keys', 'create', ...args], kith.environment);
  expect({ exitCode, stdout }).toEqual({ exitCode: 0, stdout: expect.stringMatching(KEY_ALONE) });
  return new Client(kith.url, stdout.trim());
}

test('it prints the key alone, normalises what it is given, and is audited', async () => {
  const permissions = ['--permissions', 'MANAGE_SYSTEM, shop:read', 'view_users', 'shop:read'];
  const key = await keyMadeWith(' Shop ', ...permissions, '--expires', '2d');

  const [listed] = (await key.run(ApiKeysDocument)).apiKeys;
  expect(listed).toMatchObject({
    name: 'Shop',
    permissions: ['manage_system', 'shop:read', 'view_users'],
  });
  expect((Date.parse(listed.expiresAt!) - Date.now()) / DAY).toBeCloseTo(2, 1);
  expect(await kith.dump()).toMatch(/"type":"api_key.created".*"name":"Shop".*"by":"operator"/);
});

test.each([
  [[], /missing required argument 'name'/],
  [[' '], /key's name: This cannot be empty/],
  [['Shop', '--permissions', '1st'], /key's permissions: A permission starts with a letter/],
  [['Shop', '--expires', 'soon'], /--expires must be a duration such as/],
])('it refuses %j', async (args, complaint) => {
  const { exitCode, stdout, stderr } = await runKith(
    ['api-keys', 'create', ...args],
    kith.environment,
  );
  expect({ exitCode, stdout }).toEqual({ exitCode: 1, stdout: '' });
  expect(stderr).toMatch(complaint);
  expect(stderr).not.toMatch(/\n\s+at /);
});

test('a key without a maker bans, purges and lifts the bar', async () => {
  const key = await keyMadeWith('Moderation', '--permissions', 'manage_users');
  const { id: userId, email } = await kith.signUp({ password: null });
  await key.run(RestrictUserDocument, { userId, kind: 'BAN', reason: 'Spam' });
  await key.run(PurgeUserDocument, { userId });

  expect(await key.run(LiftBarDocument, { kind: 'EMAIL', identifier: email })).toEqual({
    liftBar: true,
  });
});

test('a key without a maker cannot escape the limit on making keys by way of a new key', async () => {
  const { url } = await kith.addInstance({ RATE_LIMIT: 'on' });
  let { token } = await keyMadeWith('First', '--permissions', 'manage_system');
  const makeNext = async () => {
    const wanted = { name: 'Next', permissions: ['manage_system'] };
    token = (await new Client(url, token).run(CreateApiKeyDocument, wanted)).createApiKey.secret;
  };

  for (let made = 0; made < 60; made++) await makeNext();
  await expect(makeNext()).rejects.toMatchObject({ code: 'RATE_LIMITED' });
});

test('beside a running `kith dev` it makes a key, which needs no permissions', async () => {
  const folder = scratchFolder();
  const PORT = String(await freePort());
  await spawnKith(['dev'], { PORT }, folder).printed(/Kith is running/);

  const { stdout, stderr } = await runKith(['api-keys', 'create', 'Verifier'], {}, folder);

  expect(stdout).toMatch(KEY_ALONE);
  expect(stderr).toContain('no permissions');
  const key = new Client(`http://localhost:${PORT}`, stdout.trim());
  expect(await key.run(PublicUsersDocument, { ids: [] })).toEqual({ publicUsers: [] });
});
