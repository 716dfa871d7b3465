import { once } from 'node:events';
import { createServer } from 'node:http';
import { startKith } from 'kith-identity';
import { options, port } from './options.js';

const kith = await startKith({ ...options, dev: process.argv.includes('--dev'), listen: false });

const server = createServer((request, response) => {
  kith.handleRequest(request, response, () => response.end(`The API is at ${kith.url}/graphql`));
});
server.on('upgrade', (request, socket, head) => {
  if (!kith.handleUpgrade(request, socket, head)) socket.destroy();
});
server.listen(port, '127.0.0.1');

await Promise.race([once(process, 'SIGINT'), once(process, 'SIGTERM')]);
server.close();
await kith.stop();
