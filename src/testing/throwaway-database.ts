import { randomUUID } from 'node:crypto';
import { mkdtemp } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { startEmbeddedDatabase } from '../dev/embedded-database/embedded-database.js';
import { removeFolder } from '../dev/embedded-database/scratch-folder.js';
import { connect } from '../platform/database/connect.js';
import type { Logger } from '../platform/logger.js';
import { SetupError } from '../platform/setup-error.js';

interface ThrowawayDatabase {
  uri: string;
  remove: () => Promise<void>;
}

const URI = /^(mongodb(?:\+srv)?:\/\/[^/?]+)\/?([^?]*)\??(.*)$/;

export async function createThrowawayDatabase(
  serverUri: string | undefined,
  mongodBin: string | undefined,
  log: Logger,
): Promise<ThrowawayDatabase> {
  return serverUri === undefined ? embedded(mongodBin, log) : onServer(serverUri);
}

async function embedded(mongodBin: string | undefined, log: Logger): Promise<ThrowawayDatabase> {
  const dataDir = await mkdtemp(join(tmpdir(), 'kith-testing-'));
  const report = (line: string): void => log.warn(line);
  try {
    const database = await startEmbeddedDatabase({ dataDir, mongodBin, report });
    return {
      uri: database.uri,
      remove: () => database.stop().finally(() => removeFolder(dataDir)),
    };
  } catch (error) {
    await removeFolder(dataDir);
    throw error;
  }
}

function onServer(serverUri: string): ThrowawayDatabase {
  const uri = withDatabase(serverUri, `kith-testing-${randomUUID()}`);
  async function remove(): Promise<void> {
    const connection = await connect(uri, {});
    await connection.dropDatabase().finally(() => connection.close());
  }
  return { uri, remove };
}

function withDatabase(uri: string, name: string): string {
  const [, server, formerName, query = ''] = URI.exec(uri) ?? [];
  if (!server) throw new SetupError('mongodbUri must start with mongodb:// or mongodb+srv://');
  // A password is checked in the database that the URI names, unless an option or DNS says otherwise.
  const needsSource =
    /^mongodb:.*@/.test(server) && !/(^|&)(authSource=|authMechanism=(?!SCRAM))/i.test(query);
  const options = [query, needsSource && `authSource=${formerName || 'admin'}`].filter(Boolean);
  return `${server}/${name}${options.length > 0 ? '?' : ''}${options.join('&')}`;
}
