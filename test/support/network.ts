import { once } from 'node:events';
import { createServer, request as httpRequest } from 'node:http';
import { connect, type AddressInfo } from 'node:net';
import type { Duplex } from 'node:stream';
import { onTestFinished } from 'vitest';

/** The way from an app's server to Kith, which a test can watch, break and point elsewhere. */
export async function networkTo(target: string) {
  const tunnels = new Set<Duplex>();
  const network = {
    url: '',
    target,
    calls: 0,
    isHttpDown: false,
    refusesSockets: false,
    /** Handshakes get no answer, and are counted. */
    holdsSockets: false,
    heldSockets: 0,
    /** Runs once Kith has answered a call, before the caller has the answer. */
    beforeReply: async () => {},
    cutSockets: () => tunnels.forEach((socket) => socket.destroy()),
    /** They stay open, and carry nothing more. */
    silenceSockets: () => tunnels.forEach((socket) => socket.unpipe().pause()),
  };

  const server = createServer((request, response) => {
    network.calls += 1;
    if (network.isHttpDown) return void response.writeHead(502).end('Bad gateway');
    const { method, headers, url } = request;
    const onward = httpRequest(network.target + url, { method, headers }, async (reply) => {
      await network.beforeReply();
      reply.pipe(response.writeHead(reply.statusCode!, reply.headers));
    });
    request.pipe(onward.on('error', () => response.destroy()));
  });
  server.on('upgrade', ({ url, headers }, socket) => {
    if (network.refusesSockets) return void socket.destroy();
    if (network.holdsSockets) {
      network.heldSockets += 1;
      return void tunnels.add(socket.on('error', () => undefined));
    }
    const onward = connect(Number(new URL(network.target).port), '127.0.0.1');
    const lines = Object.entries(headers).map(([name, value]) => `${name}: ${value}\r\n`);
    onward.write(`GET ${url} HTTP/1.1\r\n${lines.join('')}\r\n`);
    socket.pipe(onward).pipe(socket);
    for (const end of [socket, onward]) {
      tunnels.add(end);
      end
        .on('error', () => undefined)
        .on('close', () => [socket, onward].map((it) => it.destroy()));
    }
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  network.url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  onTestFinished(() => {
    network.cutSockets();
    server.close().closeAllConnections();
  });
  return network;
}
