import { setTimeout as sleep } from 'node:timers/promises';
import mongoose, { type Connection } from 'mongoose';
import type { Logger } from '../logger.js';
import { SetupError } from '../setup-error.js';
import { addMs, MINUTE, SECOND, type Clock } from '../time.js';
import { planConnection, type ConnectionPlan } from './connection-options.js';
import { isDatabaseAway } from './failures.js';

const OLDEST_WIRE_VERSION = 17; // MongoDB 6.0
const PATIENCE_MS = MINUTE;
const PAUSE_MS = SECOND;

export interface ConnectOptions {
  log?: Logger;
  /** Given a clock, it waits a minute for a database that is not ready. */
  waitBy?: Clock;
  signal?: AbortSignal;
  /** What MongoDB is told that the client is. */
  driverName?: string;
  /** Opens nothing. Models can be made on such a connection, and not used. */
  isOffline?: boolean;
}

/** The server is down or has no primary, which time may mend. */
class NotReady extends SetupError {
  constructor(readonly reason: string) {
    super(`Cannot reach MongoDB (${reason}). Check MONGODB_URI and the server.`);
  }
}

export async function connect(
  uri: string,
  { log, waitBy, signal, driverName, isOffline }: ConnectOptions,
): Promise<Connection> {
  if (isOffline) return unopened();
  const plan = planConnection(uri);
  if (driverName) plan.options.driverInfo = { name: driverName };
  for (const warning of plan.warnings) log?.warn(warning);
  const deadline = waitBy && addMs(waitBy.now(), PATIENCE_MS);
  for (;;) {
    try {
      return await attempt(plan, waitBy !== undefined, signal);
    } catch (error) {
      if (!(error instanceof NotReady) || !deadline || waitBy.now() >= deadline) throw error;
      log?.warn({ reason: error.reason }, 'Waiting for MongoDB, for up to a minute');
      await sleep(PAUSE_MS, undefined, { signal });
    }
  }
}

function unopened(): Connection {
  const connection = mongoose.createConnection();
  Object.assign(connection.config, { autoIndex: false, autoCreate: false, bufferCommands: false });
  // `setClient` would refuse one that is not connected.
  return Object.assign(connection, {
    client: new mongoose.mongo.MongoClient('mongodb://localhost'),
  });
}

async function attempt(
  { uri, options }: ConnectionPlan,
  needsPrimary: boolean,
  signal?: AbortSignal,
): Promise<Connection> {
  signal?.throwIfAborted();
  const connection = mongoose.createConnection();
  // The client's, since Mongoose would wait for the attempt to end. A malformed URI makes none.
  const close = async (): Promise<void> => connection.getClient()?.close();
  const giveUp = (): void => void close();
  signal?.addEventListener('abort', giveUp);
  try {
    await connection.openUri(uri, options);
    // An app that embeds Kith may turn it on for all of Mongoose, and Kith's filters use operators.
    connection.set('sanitizeFilter', false);
    const hello = await connection.getClient().db().command({ hello: 1 });
    assertCapable(hello);
    // With `directConnection` the driver takes any member.
    if (needsPrimary && !hello.isWritablePrimary)
      throw new NotReady('this member is not the primary');
    return connection;
  } catch (error) {
    await close();
    signal?.throwIfAborted();
    throw explain(error, uri);
  } finally {
    signal?.removeEventListener('abort', giveUp);
  }
}

function assertCapable(hello: Record<string, unknown>): void {
  if (hello.isreplicaset) throw new NotReady('its replica set is not initiated');
  if (hello.setName === undefined && hello.msg !== 'isdbgrid') {
    throw new SetupError(
      'MONGODB_URI names a standalone mongod, which has no transactions or change streams. ' +
        'Start it with --replSet rs0 and run rs.initiate() once; one member is enough.',
    );
  }
  if (Number(hello.maxWireVersion) < OLDEST_WIRE_VERSION) {
    throw new SetupError('Kith needs MongoDB 6.0 or later. Upgrade the server at MONGODB_URI.');
  }
}

function explain(error: unknown, uri: string): SetupError {
  if (error instanceof SetupError) return error;
  const reason = error instanceof Error ? error.message.replaceAll(uri, 'MONGODB_URI') : '';
  const isAway =
    error instanceof mongoose.Error.MongooseServerSelectionError ||
    isDatabaseAway(error) ||
    isFailedLookUp(error);
  return isAway
    ? new NotReady(reason)
    : new SetupError(`Cannot use MongoDB (${reason}). Check MONGODB_URI.`);
}

/** The DNS records of a `mongodb+srv://` name may appear only with its servers. */
function isFailedLookUp(error: unknown): boolean {
  return (
    error instanceof Error && 'syscall' in error && /^query(Srv|Txt)$/.test(String(error.syscall))
  );
}
