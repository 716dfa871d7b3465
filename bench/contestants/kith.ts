import { execFile } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { createWriteStream } from 'node:fs';
import { join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { promisify } from 'node:util';
import { graphqlCall, type Call } from '../harness/connection.js';
import type { Mongod } from '../harness/database.js';
import { KITH_COMMAND, Server } from '../harness/server.js';
import { hashPassword } from '../peers/password.js';
import { forEachUser, PASSWORD, USERS, type RefreshingContestant } from './contestant.js';
import { importLines, personOf, type Person } from './population.js';

export const PUBLIC_URL = 'https://id.example.com';

export const ME_FIELDS = 'id email firstName lastName role points { total available }';
const ME = `{ me { ${ME_FIELDS} } }`;
const SESSION = 'user { email referralCode } tokens { accessToken refreshToken }';
const SIGN_IN = `mutation ($identifier: String!, $password: String!) {
  session: signInWithPassword(identifier: $identifier, password: $password) {
    ... on AuthPayload { ${SESSION} }
  }
}`;
const REFRESH = `mutation ($refreshToken: String) {
  session: refreshSession(refreshToken: $refreshToken) { ${SESSION} }
}`;
const REGISTER = 'mutation ($input: RegisterInput!) { register(input: $input) { expiresAt } }';
const VERIFY = `mutation ($input: VerifyEmailCodeInput!) {
  verifyEmailCode(input: $input) { isNewUser }
}`;

interface Session {
  user: { email: string; referralCode: string };
  tokens: { accessToken: string; refreshToken: string };
}

export interface KithOptions {
  database: string;
  /** How many users the database holds. */
  size?: number;
  /** How many of them make calls. They are spread evenly over the rest. */
  active?: number;
  smtpUrl?: string;
  settings?: Record<string, string>;
}

/** `kith serve` as it ships, with its users brought in by `kith import`. */
export class Kith implements RefreshingContestant {
  readonly name = 'Kith';
  readonly sessions: Session[] = [];

  private constructor(
    readonly server: Server,
    readonly people: Person[],
    /** Runs `kith` on the same data, and gives what it prints. */
    readonly command: (...args: string[]) => Promise<string>,
  ) {}

  static async start(mongod: Mongod, options: KithOptions): Promise<Kith> {
    const { database, active = USERS, size = active, smtpUrl } = options;
    const env = {
      MONGODB_URI: mongod.uriOf(database),
      KITH_SECRET: randomBytes(32).toString('hex'),
      PUBLIC_URL,
      MAIL_FROM: 'kith@example.com',
      // Only a sign-up sends mail.
      SMTP_URL: smtpUrl ?? 'smtp://mail.invalid',
      RATE_LIMIT: 'off',
      ...options.settings,
    };
    const file = join(mongod.folder, `${database}.jsonl`);
    await pipeline(importLines(size, await hashPassword(PASSWORD)), createWriteStream(file));
    const cwd = mongod.folder;
    const command = async (...args: string[]): Promise<string> =>
      (await promisify(execFile)(process.execPath, [KITH_COMMAND, ...args], { env, cwd })).stdout;
    await command('import', file);

    const stride = Math.floor(size / active);
    const people = Array.from({ length: active }, (_, user) => personOf(user * stride));
    const kith = new Kith(await Server.start([KITH_COMMAND, 'serve'], env, cwd), people, command);
    await forEachUser(kith.server, (user) => kith.signIn(user), active);
    return kith;
  }

  tokenOf(user: number): string | undefined {
    return this.sessions[user]?.tokens.accessToken;
  }

  signIn(user: number): Call {
    const identifier = this.people[user]?.email;
    return this.forSession(user, SIGN_IN, { identifier, password: PASSWORD });
  }

  refresh(user: number): Call {
    const refreshToken = this.sessions[user]?.tokens.refreshToken;
    return this.forSession(user, REFRESH, { refreshToken });
  }

  register(input: { email: string; referralCode?: string }): Call {
    return graphqlCall({ query: REGISTER, variables: { input } }, Boolean);
  }

  confirm(input: { email: string; code?: string }): Call {
    return graphqlCall({ query: VERIFY, variables: { input } }, Boolean);
  }

  whoAmI(user: number): Call {
    return graphqlCall<{ me: { email: string } | null }>(
      { query: ME, token: this.tokenOf(user) },
      ({ me }) => me !== null && me.email === this.people[user]?.email,
    );
  }

  private forSession(user: number, query: string, variables: object): Call {
    return graphqlCall<{ session: Session }>({ query, variables }, ({ session }) => {
      const isNewToken = session.tokens.refreshToken !== this.sessions[user]?.tokens.refreshToken;
      this.sessions[user] = session;
      return isNewToken && session.user.email === this.people[user]?.email;
    });
  }
}
