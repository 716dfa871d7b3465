import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { afterAll, test, vi, type TestContext } from 'vitest';
import { copyOfCheckout } from '../examples/example.js';
import { freePort } from '../support/free-port.js';
import { codeIn, type Received } from '../support/inbox.js';
import { signUp } from '../support/person.js';
import { npm, shell } from '../support/shell.js';

const TIMEOUT_MS = 10 * 60_000;
const checkout = fileURLToPath(new URL('../..', import.meta.url));
const scratch = await mkdtemp(join(tmpdir(), 'kith-install-'));
afterAll(() => rm(scratch, { recursive: true, force: true }));

const copy = await copyOfCheckout();

async function pack() {
  await npm(copy, 'run', 'tarballs');
  return join(copy, 'tarballs', 'kith-identity.tgz');
}

async function installInNewProject(source: string) {
  const project = await mkdtemp(join(scratch, 'project-'));
  await writeFile(join(project, 'package.json'), '{ "private": true }');
  await npm(project, 'install', '--prefer-offline', '--no-audit', '--no-fund', source);
  return project;
}

async function startKithDev(project: string, { onTestFinished }: TestContext) {
  const port = await freePort();
  const child = spawn(join(project, 'node_modules', '.bin', 'kith'), ['dev'], {
    cwd: project,
    env: { ...shell, PORT: String(port) },
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const exited = once(child, 'exit');
  onTestFinished(async () => {
    child.kill();
    await exited;
  });

  let output = '';
  child.stdout.on('data', (chunk) => (output += chunk));
  const url = `http://localhost:${port}`;
  const hasStarted = () => {
    if (child.exitCode !== null) throw new Error(`kith dev exited with ${child.exitCode}.`);
    return output.includes(`${url}/playground`);
  };
  await vi.waitUntil(hasStarted, { timeout: 120_000 });
  return url;
}

function devInbox(url: string) {
  const readCode = async (to: string) => {
    const response = await fetch(`${url}/dev/inbox.json?${new URLSearchParams({ to })}`);
    const [newest] = (await response.json()) as Received[];
    return codeIn(newest!);
  };
  return { nextCode: (to: string) => vi.waitFor(() => readCode(to), { timeout: 15_000 }) };
}

test.concurrent.for([
  { from: 'a tarball', source: pack },
  // This installs the last commit, not the work tree. npm builds it and runs `npm pack`.
  { from: 'a git URL', source: async () => `git+${pathToFileURL(checkout)}` },
])(
  'installed from $from, kith dev serves the playground, registers a user and has the client',
  { timeout: TIMEOUT_MS },
  async ({ source }, context) => {
    const { expect } = context;
    const project = await installInNewProject(await source());
    const url = await startKithDev(project, context);

    const page = await (await fetch(`${url}/playground`)).text();
    const assets = page.match(/\/playground\/assets\/[^"]+/g) ?? [];
    expect(assets).toContainEqual(expect.stringMatching(/\.js$/));
    for (const asset of assets)
      expect((await fetch(url + asset, { method: 'HEAD' })).status, asset).toBe(200);

    const person = await signUp(url, devInbox(url), { email: 'ada@example.com' });
    expect(await person.me()).toMatchObject({ email: 'ada@example.com' });

    await npm(project, 'install', '--prefer-offline', '--no-audit', '@apollo/client@4', 'rxjs@7');
    const listExports = "import('kith-identity/client').then((it) => console.log(Object.keys(it)))";
    const { stdout } = await promisify(execFile)('node', ['-e', listExports], { cwd: project });
    expect(stdout).toContain('kithErrorOf');
  },
);
