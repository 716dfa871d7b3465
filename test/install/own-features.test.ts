import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { cp, mkdir, mkdtemp, readFile, rm, symlink, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { promisify } from 'node:util';
import { parse } from 'graphql';
import { afterAll, expect, test, vi } from 'vitest';
import { examplesIn } from '../support/docs.js';
import { prepareKith } from '../support/kith.js';

// A copy of the source, without wallets and with the example of docs/architecture.md.
const tree = await mkdtemp(join(tmpdir(), 'kith-features-'));
afterAll(() => rm(tree, { recursive: true, force: true }));

async function copySource() {
  for (const name of ['src', 'package.json', 'tsconfig.json'])
    await cp(name, join(tree, name), { recursive: true });
  await symlink(resolve('node_modules'), join(tree, 'node_modules'));
}

async function swapWalletsForRobots() {
  await rm(join(tree, 'src/features/wallet'), { recursive: true });
  for (const code of examplesIn('architecture.md', 'ts')) {
    const file = join(tree, /^\/\/ (\S+)/.exec(code)![1]);
    await mkdir(dirname(file), { recursive: true });
    await writeFile(file, code);
  }
  const list = join(tree, 'src/app.ts');
  await writeFile(list, (await readFile(list, 'utf8')).replaceAll('wallet', 'robots'));
}

async function buildAndServe() {
  const tsc = 'node_modules/typescript/bin/tsc';
  await promisify(execFile)(process.execPath, [tsc], { cwd: tree }).catch(({ stdout }) => {
    throw new Error(`The copy does not compile:\n${stdout}`);
  });

  const kith = await prepareKith({ PAGES: 'off', LOG_LEVEL: 'info', CRAWLERS: 'off' });
  const server = spawn(process.execPath, ['dist/cli/main.js', 'serve'], {
    cwd: tree,
    env: kith.environment,
  });
  const exited = once(server, 'exit');
  afterAll(async () => {
    server.kill();
    await exited;
    await kith.stop();
  });

  let output = '';
  for (const stream of [server.stdout, server.stderr])
    stream.on('data', (text) => (output += text));
  const isListening = () => {
    if (server.exitCode !== null) throw new Error(`The copy does not start:\n${output}`);
    return output.includes('Kith is listening');
  };
  await vi.waitUntil(isListening, { timeout: 120_000 });
  kith.url = kith.environment.PUBLIC_URL!;
  return kith;
}

await copySource();
await swapWalletsForRobots();
const kith = await buildAndServe();

test('without the folder of wallets and its line, Kith signs people up and in', async () => {
  const { email } = await kith.signUp();
  const person = await kith.signIn(email);

  expect(await person.run(parse('{ settings { signInMethods tonConnectEnabled } }'))).toMatchObject(
    {
      settings: {
        signInMethods: ['password', 'code', 'link', 'passkey', 'provider'],
        tonConnectEnabled: false,
      },
    },
  );
  await expect(person.run(parse('{ me { wallets { address } } }'))).rejects.toThrow(
    /Cannot query field "wallets"/,
  );
  expect(await kith.db.listCollections({ name: 'wallets' }).toArray()).toEqual([]);
});

test("the docs' feature has its route and its setting", async () => {
  expect(await (await fetch(`${kith.url}/robots.txt`)).text()).toBe('User-agent: *\nDisallow: /');
});
