import { execFile } from 'node:child_process';
import { mkdirSync, readdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { promisify } from 'node:util';
import { expect, inject, test } from 'vitest';
import { scratchFolder } from '../support/cli.js';
import { examplesIn } from '../support/docs.js';

const run = promisify(execFile);
const TSC = resolve('node_modules/typescript/bin/tsc');

/** Runs a script in an app that has Kith installed, and settings of its own that Kith would refuse. */
async function runInApp(flags: string[], script: string) {
  const [app, TMPDIR] = [scratchFolder(), scratchFolder()];
  mkdirSync(join(app, 'node_modules'));
  symlinkSync(dirname(inject('transpiled')), join(app, 'node_modules/kith-identity'), 'junction');
  writeFileSync(join(app, '.env'), 'KITH_PORT=none\n');
  writeFileSync(join(app, 'app.test.mjs'), script);
  const { PATH, HOME, XDG_CACHE_HOME, MONGOD_BIN } = process.env;
  const env = { PATH, HOME, XDG_CACHE_HOME, MONGOD_BIN, TMPDIR, PORT: 'none', MONGODB_URI: 'none' };

  const output = await run(process.execPath, [...flags, 'app.test.mjs'], { cwd: app, env });
  expect(readdirSync(TMPDIR)).toEqual([]);
  expect(readdirSync(app).sort()).toEqual(['.env', 'app.test.mjs', 'node_modules']);
  return output;
}

test('the example in the docs passes under `node --test`, which then exits', async () => {
  const { stdout } = await runInApp(
    ['--test', '--test-reporter=tap'],
    examplesIn('testing.md', 'js')[0],
  );
  expect(stdout).toContain('# pass 2');
});

test('two run at once on embedded databases, print nothing and leave nothing', async () => {
  const script = `
    import { startTestKith } from 'kith-identity/testing';
    const both = await Promise.all([startTestKith(), startTestKith()]);
    for (const kith of both) await (await kith.createUser({ email: 'a@example.com' })).createCookie();
    await Promise.all(both.map((kith) => kith.stop()));`;
  expect(await runInApp([], script)).toEqual({ stdout: '', stderr: '' });
});

test('a start that fails leaves nothing', async () => {
  const script = `
    import { startTestKith } from 'kith-identity/testing';
    const settings = { MFA_REQUIRED_ROLES: 'WIZARD' };
    await startTestKith({ settings }).catch((error) => console.log(error.message));`;
  expect((await runInApp([], script)).stdout).toContain('the role WIZARD');
});

test('its declarations compile with no other types at hand', async () => {
  const cwd = scratchFolder();
  await run(process.execPath, [TSC, '-p', 'src/tsconfig.types.json', '--outDir', cwd]);
  const use = `import { startTestKith } from './testing/index.js';
    export const id: Promise<string> = startTestKith().then(async (it) => (await it.createUser()).id);`;
  writeFileSync(join(cwd, 'use.ts'), use);

  const flags = ['--noEmit', '--strict', '--module', 'nodenext', '--noUncheckedSideEffectImports'];
  expect((await run(process.execPath, [TSC, ...flags, 'use.ts'], { cwd })).stdout).toBe('');
  expect(readdirSync(join(cwd, 'testing'))).toEqual(['index.d.ts', 'types.d.ts']);
});
