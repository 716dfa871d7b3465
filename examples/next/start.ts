// Starts a throwaway Kith, then builds and serves the app. Your own would use `kith dev` or `kith serve`.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { startTestKith } from 'kith-identity/testing';

const appUrl = process.env.APP_URL ?? 'http://localhost:3000';

const kith = await startTestKith({
  settings: { APP_NAME: 'Shop', APP_URL: appUrl, ADMIN_EMAIL: 'admin@example.com' },
});
const env = {
  ...process.env,
  APP_URL: appUrl,
  NEXT_PUBLIC_KITH_URL: kith.url,
  NEXT_TELEMETRY_DISABLED: '1',
};

async function next(...args: string[]): Promise<boolean> {
  const [exitCode] = await once(spawn('next', args, { env, stdio: 'inherit' }), 'exit');
  return exitCode === 0;
}

// Ctrl+C ends Next.js, and this process goes on to stop Kith.
process.on('SIGINT', () => undefined);
try {
  if (await next('build')) {
    console.log(`
  The app       ${appUrl}
  Mailed codes  ${kith.url}/dev/inbox
  Console       ${kith.url}/admin, for admin@example.com
`);
    await next('start', '--hostname', '127.0.0.1', '--port', new URL(appUrl).port);
  } else {
    process.exitCode = 1;
  }
} finally {
  await kith.stop();
}
