import { execFile } from 'node:child_process';
import { delimiter, join } from 'node:path';
import { promisify } from 'node:util';

/** A user's shell: without the checkout's tools on PATH, or what `npm run` and Vitest have set. */
export const shell = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => !/^(npm_(?!config_)|npm_config_(local_prefix|include)$|NODE_ENV$)/.test(name),
    ),
  ),
  PATH: process.env.PATH?.split(delimiter)
    .filter((folder) => !folder.includes(join('node_modules', '.bin')))
    .join(delimiter),
};

export function npm(cwd: string, ...args: string[]) {
  return promisify(execFile)('npm', args, { cwd, env: shell });
}
