import 'reflect-metadata';
import { randomUUID } from 'node:crypto';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { mongo } from 'mongoose';
import { afterAll, inject, onTestFinished, vi } from 'vitest';
import type { KithOptions } from '../../src/index.js';
import { readOptions } from '../../src/library/options.js';
import { createLogger } from '../../src/platform/logger.js';
import {
  loadSettings,
  type Environment,
  type Mode,
} from '../../src/platform/settings/load-settings.js';
import { startInstance, type RunningKith } from '../../src/start.js';
import { Client } from './client.js';
import { MovableClock } from './clock.js';
import { freePort } from './free-port.js';
import { signIn, signUp } from './person.js';
import { MailServer } from './smtp.js';

export const SECRET = 'a secret for tests with 32 characters or more';

export function newDatabaseUri() {
  return inject('mongoUri').replace('/kith?', `/test-${randomUUID()}?`);
}

/** Writes tables to a file, for KITH_CONFIG. */
export function configFile(tables: object) {
  const file = join(inject('runFolder'), `config-${randomUUID()}.json`);
  writeFileSync(file, JSON.stringify(tables));
  return file;
}

/** A Kith in this process, with a database, an SMTP server and a clock of its own. */
export class TestKith {
  url = '';
  /** The lines that every instance has logged, at every level. */
  readonly logs: string[] = [];
  /** What the dev inbox has printed. */
  readonly printed: string[] = [];
  readonly clock = new MovableClock();
  /** What an app would add, to each instance that starts from now on. */
  embedding: Pick<KithOptions, 'features' | 'hooks'> = {};
  /** For what the API cannot show or do. */
  readonly db: mongo.Db;
  private readonly mongoClient: mongo.MongoClient;
  private readonly instances: RunningKith[] = [];

  constructor(
    readonly environment: Environment,
    readonly mail: MailServer,
    private readonly mode: Mode,
  ) {
    this.mongoClient = new mongo.MongoClient(environment.MONGODB_URI!);
    this.db = this.mongoClient.db();
  }

  /** Starts one more instance on the same data. */
  async addInstance(overrides: Environment = {}, mode = this.mode) {
    const environment = { ...this.environment, PORT: '0', ...overrides };
    const { features, hooks, given } = readOptions(this.embedding, environment);
    const settings = loadSettings(mode, given);
    const log = createLogger(settings, { write: (line) => this.logs.push(line) });
    const print = (text: string) => this.printed.push(text);
    const instance = await startInstance(settings, { clock: this.clock, log, print }, hooks, {
      features,
    });
    this.instances.push(instance);
    return { url: `http://localhost:${instance.port}`, stop: instance.stop };
  }

  /** Stops every instance, and starts one at `url`. */
  async restart(overrides: Environment = {}) {
    await this.stopInstances();
    this.url = (await this.addInstance({ PORT: this.environment.PORT, ...overrides })).url;
  }

  client(headers: Record<string, string> = {}) {
    return new Client(this.url, undefined, headers);
  }

  signUp(input?: Parameters<typeof signUp>[2]) {
    return this.mail.hurry(() => signUp(this.url, this.mail, input));
  }

  signIn(identifier: string, password?: string) {
    return signIn(this.url, identifier, password);
  }

  /** Waits until every queued message is delivered, after which "no mail came" means something. */
  async outboxDrained() {
    const isEmpty = async () => (await this.db.collection('outbox').countDocuments()) === 0;
    await vi.waitUntil(isEmpty, { timeout: 15_000, interval: 20 });
  }

  /** Every stored document, as text. */
  async dump() {
    const collections = await this.db.collections();
    const documents = collections.map(async (it) => [it.collectionName, await it.find().toArray()]);
    return JSON.stringify(await Promise.all(documents));
  }

  async stopInstances() {
    await Promise.all(this.instances.splice(0).map((instance) => instance.stop()));
  }

  async stop() {
    await this.stopInstances();
    await this.mail.close();
    await this.db.dropDatabase();
    await this.mongoClient.close();
  }
}

/** Makes all that a Kith needs, and starts no instance. */
export async function prepareKith(overrides: Environment = {}, mode: Mode = 'serve') {
  const mail = await MailServer.start();
  const port = await freePort();
  const environment = {
    MONGODB_URI: newDatabaseUri(),
    KITH_SECRET: SECRET,
    PORT: String(port),
    PUBLIC_URL: `http://localhost:${port}`,
    SMTP_URL: mail.url,
    MAIL_FROM: 'Kith <kith@example.com>',
    RATE_LIMIT: 'off',
    LOG_LEVEL: 'trace',
    ...overrides,
  };
  return new TestKith(environment, mail, mode);
}

/** Await it at the top of a file. */
export async function kithForFile(overrides?: Environment, mode?: Mode) {
  const kith = await prepareKith(overrides, mode);
  afterAll(() => kith.stop());
  await kith.restart();
  return kith;
}

export async function kithForTest(overrides?: Environment, mode?: Mode) {
  const kith = await prepareKith(overrides, mode);
  onTestFinished(() => kith.stop());
  await kith.restart();
  return kith;
}
