import { execFile } from 'node:child_process';
import { mkdir, readdir, stat, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { expect, test } from 'vitest';
import { kithForFile } from '../support/kith.js';
import { npm } from '../support/shell.js';
import { apiKey } from '../support/staff.js';
import { copyOfCheckout } from './example.js';

const kith = await kithForFile();
const copy = await copyOfCheckout();

const SCRIPT = `
  import { createVerifier } from 'kith-identity-client/server';
  const [url, apiKey, token] = process.argv.slice(1);
  const verifier = createVerifier({ url, apiKey });
  while (!verifier.status().isLive) await new Promise((next) => setTimeout(next, 10));
  console.log((await verifier.verify('Bearer ' + token)).userId);
  await verifier.close();
`;

test('the small tarball brings none of the server, verifies, and lets the process end', async () => {
  await npm(copy, 'run', 'tarballs');
  const tarball = join(copy, 'tarballs/kith-identity-client.tgz');
  const project = join(copy, 'project');
  await mkdir(project);
  await writeFile(join(project, 'package.json'), '{ "private": true }');
  await npm(project, 'install', '--prefer-offline', '--no-audit', '--no-fund', tarball);

  expect((await stat(tarball)).size).toBeLessThan(100_000);
  const installed = await readdir(join(project, 'node_modules'));
  expect(installed.filter((name) => !name.startsWith('.')).join(' ')).toBe(
    'altcha-lib cookie graphql graphql-ws jose kith-identity-client lru-cache ws',
  );
  const [person, key] = [await kith.signUp(), await apiKey(kith, [])];
  const args = ['--input-type=module', '-e', SCRIPT, kith.url, key.token!, person.token!];
  const { stdout, stderr } = await promisify(execFile)('node', args, { cwd: project });
  expect([stdout.trim(), stderr]).toEqual([person.id, '']);
});
