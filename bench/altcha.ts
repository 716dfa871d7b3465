// The CPU time that Chromium spends on ALTCHA. Set CHROMIUM_BIN if it is not /usr/bin/chromium.
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { createChallenge } from 'altcha-lib';
import { deriveKey } from 'altcha-lib/algorithms/pbkdf2';
import { build } from 'esbuild';
import { chromium } from 'playwright-core';

const RUNS = 7;
/** The average and the most at the default difficulty. */
const TRIES = [500, 1000];

const { outputFiles } = await build({
  entryPoints: ['src/client/captcha.ts'],
  bundle: true,
  globalName: 'client',
  write: false,
});
// Web Crypto needs a secure context, which localhost is.
const server = createServer((_request, reply) => reply.end()).listen(0, '127.0.0.1');
await once(server, 'listening');
const browser = await chromium.launch({
  executablePath: process.env.CHROMIUM_BIN ?? '/usr/bin/chromium',
  args: [
    '--disable-background-networking',
    '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
  ],
});
const devtools = await browser.newBrowserCDPSession();
const page = await browser.newPage();
await page.goto(`http://127.0.0.1:${(server.address() as AddressInfo).port}`);
await page.addScriptTag({ content: outputFiles[0]!.text });

async function cpuMs(): Promise<number> {
  const { processInfo } = await devtools.send('SystemInfo.getProcessInfo');
  const renderers = processInfo.filter(({ type }) => type === 'renderer');
  return 1000 * renderers.reduce((sum, { cpuTime }) => sum + cpuTime, 0);
}

for (const tries of TRIES) {
  const times: number[] = [];
  for (let run = 0; run < RUNS; run++) {
    const challenge = await createChallenge({
      algorithm: 'PBKDF2/SHA-256',
      cost: 5000,
      counter: tries - 1,
      deriveKey,
    });
    const before = await cpuMs();
    await page.evaluate(`client.solveAltcha(${JSON.stringify({ provider: 'altcha', challenge })})`);
    times.push(Math.round((await cpuMs()) - before));
  }
  const median = times.sort((a, b) => a - b)[Math.floor(RUNS / 2)];
  console.log(`${tries} tries: ${median} ms of CPU in Chromium ${browser.version()}`);
}
await browser.close();
server.close();
