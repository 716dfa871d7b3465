// Packs the build in dist as two tarballs: all of Kith, and the part that runs in an app.
import { execFileSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { stdout } from 'node:process';
import { fileURLToPath, URL } from 'node:url';

const ROOT = fileURLToPath(new URL('..', import.meta.url));
const DESTINATION = join(ROOT, 'tarballs');

const whole = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));

const client = {
  ...pick(whole, ['version', 'license', 'type', 'engines', 'peerDependencies']),
  name: `${whole.name}-client`,
  description: "Kith's Apollo link, React bindings, verifier and session handler",
  files: [
    'dist/client',
    'dist/react',
    'dist/backend',
    'dist/platform/error-code.d.ts',
    'schema.graphql',
  ],
  exports: pick(whole.exports, [
    './client',
    './react',
    './server',
    './schema.graphql',
    './package.json',
  ]),
  dependencies: pick(whole.dependencies, [
    'altcha-lib',
    'cookie',
    'graphql-ws',
    'jose',
    'lru-cache',
    'ws',
  ]),
  peerDependenciesMeta: whole.peerDependenciesMeta,
};

mkdirSync(DESTINATION, { recursive: true });
// Without its scripts, or npm would build it again.
pack({ ...whole, scripts: undefined }, ['README.md']);
pack(client, []);

function pack(manifest, otherFiles) {
  const stage = mkdtempSync(join(tmpdir(), 'kith-pack-'));
  try {
    for (const path of [...manifest.files, ...otherFiles, 'LICENSE'])
      cpSync(join(ROOT, path), join(stage, path), { recursive: true });
    writeFileSync(join(stage, 'package.json'), JSON.stringify(manifest, null, 2));
    const packed = execFileSync('npm', ['pack', '--json'], { cwd: stage, encoding: 'utf8' });
    const [{ filename, size }] = JSON.parse(packed);
    cpSync(join(stage, filename), join(DESTINATION, `${manifest.name}.tgz`));
    stdout.write(`tarballs/${manifest.name}.tgz, ${Math.round(size / 1000)} kB\n`);
  } finally {
    rmSync(stage, { recursive: true, force: true });
  }
}

function pick(object, keys) {
  return Object.fromEntries(keys.map((key) => [key, object[key]]));
}
