// Installs an app of examples/ from freshly packed tarballs, and starts it.
import { spawnSync } from 'node:child_process';
import { readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { argv, exit, stderr } from 'node:process';
import { fileURLToPath, URL } from 'node:url';

const EXAMPLES = fileURLToPath(new URL('../examples', import.meta.url));

const names = readdirSync(EXAMPLES).filter((name) => !name.includes('.'));
if (!names.includes(argv[2])) {
  stderr.write(`Name an example: npm run example ${names.join(' | ')}\n`);
  exit(1);
}
const folder = join(EXAMPLES, argv[2]);

await import('./pack.js');
// npm would keep what it has installed, since the version is the same.
for (const stale of ['kith-identity', 'kith-identity-client', '.package-lock.json'])
  rmSync(join(folder, 'node_modules', stale), { recursive: true, force: true });
npm(
  'install',
  '--prefer-offline',
  '--no-package-lock',
  '--no-audit',
  '--no-fund',
  '--loglevel=error',
);
npm('start');

function npm(...args) {
  const { status } = spawnSync('npm', args, { cwd: folder, stdio: 'inherit' });
  if (status !== 0) exit(status ?? 1);
}
