import { once } from 'node:events';
import { createServer, request, type IncomingMessage } from 'node:http';
import { connect, type AddressInfo } from 'node:net';
import type { Duplex } from 'node:stream';
import { afterAll } from 'vitest';

interface ProxyOptions {
  /** Kith's port on loopback. */
  port: number;
  prefix: string;
  strips: boolean;
}

/** A reverse proxy that gives Kith one path of its host, for the rest of the file. */
export async function proxyForFile({ port, prefix, strips }: ProxyOptions) {
  /** The requests that were not under the prefix. */
  const strays: string[] = [];
  const tunnels = new Set<Duplex>();

  function pathAtKith({ url = '' }: IncomingMessage) {
    if (url === prefix || url.startsWith(`${prefix}/`))
      return strips ? url.slice(prefix.length) || '/' : url;
    strays.push(url);
    return undefined;
  }

  const server = createServer((incoming, outgoing) => {
    const path = pathAtKith(incoming);
    if (!path) return void outgoing.writeHead(404).end();
    const { method, headers } = incoming;
    const onward = request({ host: '127.0.0.1', port, path, method, headers }, (reply) =>
      reply.pipe(outgoing.writeHead(reply.statusCode!, reply.headers)),
    );
    incoming.pipe(onward).on('error', () => outgoing.destroy());
  });

  server.on('upgrade', (incoming, browser) => {
    const path = pathAtKith(incoming);
    if (!path) return void browser.destroy();
    const kith = connect(port, '127.0.0.1');
    const headers = Object.entries(incoming.headers).map(
      ([name, value]) => `${name}: ${String(value)}`,
    );
    kith.write([`GET ${path} HTTP/1.1`, ...headers, '', ''].join('\r\n'));
    browser.pipe(kith).pipe(browser);
    for (const end of [browser, kith]) tunnels.add(end.on('error', () => end.destroy()));
  });

  await once(server.listen(0, '127.0.0.1'), 'listening');
  afterAll(() => {
    for (const end of tunnels) end.destroy();
    server.close().closeAllConnections();
  });
  return { url: `http://localhost:${(server.address() as AddressInfo).port}${prefix}`, strays };
}
