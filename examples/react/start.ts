// Starts a throwaway Kith, the app's API and Vite. Your own app would use `kith dev` or `kith serve`.
import { once } from 'node:events';
import { startTestKith } from 'kith-identity/testing';
import { createServer } from 'vite';

const port = Number(process.env.PORT ?? 5173);
const appUrl = `http://localhost:${port}`;

const kith = await startTestKith({
  settings: { APP_NAME: 'Posts', APP_URL: appUrl, ADMIN_EMAIL: 'admin@example.com' },
});
try {
  process.env.KITH_URL = process.env.VITE_KITH_URL = kith.url;
  process.env.KITH_API_KEY = kith.apiKey;
  const { url: apiUrl } = await import('./api/server.js');
  const server = { host: '127.0.0.1', port, strictPort: true, proxy: { '/graphql': apiUrl } };
  await (await createServer({ server })).listen();

  console.log(`
  The app            ${appUrl}
  From another site  http://127.0.0.1:${port}
  Mailed codes       ${kith.url}/dev/inbox
  Console            ${kith.url}/admin, for admin@example.com
`);
  await once(process, 'SIGINT');
} finally {
  await kith.stop();
}
process.exit();
