import { once } from 'node:events';
import { createServer, type IncomingMessage, type RequestListener } from 'node:http';
import { text } from 'node:stream/consumers';
import { parse } from 'graphql';
import { afterAll, describe, expect, onTestFinished, test } from 'vitest';
import { WebSocket, WebSocketServer } from 'ws';
import { startKith, type KithOptions } from '../../src/index.js';
import { Client } from '../support/client.js';
import { freePort } from '../support/free-port.js';
import { post } from '../support/http.js';
import { newDatabaseUri, prepareKith } from '../support/kith.js';
import { signUp } from '../support/person.js';
import { addNote, holdNextNote, notes } from './notes.js';

const prepared = await prepareKith({ LOG_LEVEL: 'silent' });
afterAll(() => prepared.stop());

const PING = { query: '{ __typename }' };
const textAt = async (url: string, method = 'GET') => (await fetch(url, { method })).text();

/** An app with routes and a WebSocket of its own. `before` stands for its middleware. */
async function startApp(path: string, { settings: given, ...options }: KithOptions = {}) {
  const port = await freePort();
  const origin = `http://localhost:${port}`;
  const settings = { ...prepared.environment, PUBLIC_URL: origin + path, ...given };
  const kith = await startKith({ settings, features: [notes], listen: false, ...options });
  const before: { run?: (request: IncomingMessage) => unknown } = {};
  const listener: RequestListener = async (request, response) => {
    await before.run?.(request);
    kith.handleRequest(request, response, () => response.end(`app: ${request.url}`));
  };
  const sockets = new WebSocketServer({ noServer: true });
  const server = createServer(listener).on('upgrade', (request, socket, head) => {
    if (kith.handleUpgrade(request, socket, head)) return;
    sockets.handleUpgrade(request, socket, head, (peer) =>
      peer.on('message', (it) => peer.send(it)),
    );
  });
  await once(server.listen(port, '127.0.0.1'), 'listening');

  return {
    kith,
    origin,
    signUp: () => prepared.mail.hurry(() => signUp(kith.url, prepared.mail, { password: null })),
    useForTest(middleware: typeof before.run) {
      before.run = middleware;
      onTestFinished(() => void (before.run = undefined));
    },
    async openOwnSocket(at: string) {
      const socket = new WebSocket(`ws://localhost:${port}${at}`);
      onTestFinished(() => socket.terminate());
      await once(socket, 'open');
      return async (message: string) => {
        socket.send(message);
        return String((await once(socket, 'message'))[0]);
      };
    },
    async stop() {
      await kith.stop();
      server.close().closeAllConnections();
    },
  };
}

describe('under a path', async () => {
  const app = await startApp('/auth');
  afterAll(() => app.stop());
  const { kith, origin } = app;

  test("Kith opens no port, serves its API and sockets, and leaves the app's alone", async () => {
    const echo = await app.openOwnSocket('/graphql');
    const person = await app.signUp();
    const feed = await person.subscribe(parse('subscription { myNoteAdded { text } }'));

    await person.run(addNote('Hello'));

    await expect.poll(() => feed.events).toMatchObject([{ myNoteAdded: { text: 'Hello' } }]);
    expect(await echo('still here')).toBe('still here');
    for (const path of ['/', '/graphql', '/healthz', '/authors', '/auth/own?a=1'])
      expect(await textAt(origin + path)).toBe(`app: ${path}`);
    expect(kith.port).toBeUndefined();
  });

  test('it finds its routes when mounted at that path, as Express does it', async () => {
    app.useForTest((request) =>
      Object.assign(request, { originalUrl: request.url, url: request.url!.slice('/auth'.length) }),
    );
    expect(await post(kith.url, PING)).toMatchObject({ data: { __typename: 'Query' } });
    expect(await textAt(`${kith.url}/own`)).toBe('app: /own');
  });

  test('a body parser that ran first gives a clear error', async () => {
    app.useForTest(text);
    expect(await post(kith.url, PING)).toMatchObject({
      status: 500,
      errors: [{ message: expect.stringContaining('Mount Kith ahead of the parser') }],
    });
    expect((await fetch(`${kith.url}/readyz`)).status).toBe(200);
  });

  test("stop finishes a request under way, refuses later ones, and keeps the app's server", async () => {
    const echo = await app.openOwnSocket('/chat');
    const person = await app.signUp();
    const feed = await person.subscribe(parse('subscription { myNoteAdded { text } }'));
    const held = holdNextNote();
    const writing = person.run(addNote('Last'));
    const goOn = await held;

    const stopped = Promise.all([kith.stop(), kith.stop()]);
    await expect.poll(() => feed.closeCode).toBe(1001);
    expect((await post(kith.url, PING)).status).toBe(503);
    goOn();
    await stopped;

    expect(await writing).toMatchObject({ addNote: { text: 'Last' } });
    expect((await post(kith.url, PING)).status).toBe(503);
    expect(await textAt(`${origin}/`)).toBe('app: /');
    expect(await echo('still here')).toBe('still here');
  });
});

describe('at the root, for development', async () => {
  const app = await startApp('', { dev: true, settings: { MONGODB_URI: newDatabaseUri() } });
  afterAll(() => app.stop());

  test('the app keeps its home page, its other routes and their preflights', async () => {
    expect(await post(app.origin, PING)).toMatchObject({ data: { __typename: 'Query' } });
    expect(await textAt(`${app.origin}/`)).toBe('app: /');
    expect(await textAt(`${app.origin}/100%`)).toBe('app: /100%');
    expect(await textAt(`${app.origin}/account/orders`, 'POST')).toBe('app: /account/orders');
    expect(await textAt(`${app.origin}/orders`, 'OPTIONS')).toBe('app: /orders');

    const headers = { origin: app.origin, 'access-control-request-method': 'POST' };
    const preflight = await fetch(`${app.origin}/graphql`, { method: 'OPTIONS', headers });
    expect(preflight.headers.get('access-control-allow-origin')).toBe(app.origin);
  });

  test("the inbox is closed to other machines, wherever the app's server listens", async () => {
    const inbox = `${app.origin}/dev/inbox.json`;
    expect((await fetch(inbox)).status).toBe(200);
    app.useForTest(({ socket }) =>
      Object.defineProperty(socket, 'remoteAddress', { value: '192.0.2.7' }),
    );
    expect((await fetch(inbox)).status).toBe(403);
  });
});

test('by default it listens itself, handles no signal, and runs the work of a feature', async () => {
  const signalHandlers = () => ['SIGINT', 'SIGTERM'].map((name) => process.listenerCount(name));
  const [before, steps] = [signalHandlers(), [] as string[]];
  const parts = {
    resolvers: [],
    onStart: async () => void steps.push('start'),
    startWork: () => async () => void steps.push('stop'),
  };
  const kith = await startKith({
    settings: prepared.environment,
    features: [notes, { create: () => parts }],
  });
  onTestFinished(kith.stop);

  expect(await new Client(kith.url).run(parse('{ mayHost }'))).toEqual({ mayHost: false });
  expect([String(kith.port), signalHandlers()]).toEqual([prepared.environment.PORT, before]);
  await kith.stop();
  expect(steps).toEqual(['start', 'stop']);
  await expect(fetch(kith.url)).rejects.toThrow('fetch failed');
});
