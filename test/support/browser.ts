import { chromium, type Page } from 'playwright-core';
import { afterAll, expect, onTestFinished } from 'vitest';
import { findOnPath } from '../../src/dev/embedded-database/find-on-path.js';
import { isLoopbackHost } from '../../src/platform/loopback.js';

/** Far above any step's time, so that only a hang meets it. */
const STEP_TIMEOUT_MS = 60_000;

const COMMANDS = ['chromium', 'chromium-browser', 'google-chrome'];

/** Keeps Chromium from calling home, and from finding any host but this one. */
const FLAGS = [
  '--disable-gpu',
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE localhost, EXCLUDE 127.0.0.1',
];

/** Await it at the top of a file. */
export async function browserForFile(flags: string[] = []) {
  const args = [...FLAGS, ...flags];
  const browser = await chromium.launch({ executablePath: findChromium(), args });
  afterAll(() => browser.close());

  return {
    /** A page with storage of its own. The test fails if it logs an error or leaves loopback. */
    async newPage(): Promise<Page> {
      const context = await browser.newContext({ viewport: { width: 1366, height: 768 } });
      context.setDefaultTimeout(STEP_TIMEOUT_MS);
      const errors: string[] = [];
      const urls: string[] = [];
      context.on('console', (line) => line.type() === 'error' && errors.push(line.text()));
      context.on('weberror', (failure) => errors.push(String(failure.error())));
      context.on('request', (request) => urls.push(request.url()));
      context.on('page', (page) => page.on('websocket', (socket) => urls.push(socket.url())));
      onTestFinished(async () => {
        await context.close();
        expect(errors, 'errors in the console').toEqual([]);
        expect(urls.filter(leavesLoopback), 'requests that left loopback').toEqual([]);
      });
      return context.newPage();
    },
  };
}

function leavesLoopback(url: string) {
  const { hostname } = new URL(url);
  return hostname !== '' && !isLoopbackHost(hostname);
}

function findChromium() {
  const found = process.env.CHROMIUM_BIN ?? COMMANDS.flatMap(findOnPath)[0];
  if (!found) throw new Error('No Chromium is on PATH. Install it, or set CHROMIUM_BIN.');
  return found;
}
