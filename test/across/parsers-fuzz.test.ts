import 'reflect-metadata';
import { randomBytes } from 'node:crypto';
import { Cell } from '@ton/core';
import fc from 'fast-check';
import { getVariableValues, GraphQLError, parse, type OperationDefinitionNode } from 'graphql';
import { describe, expect, test } from 'vitest';
import { RefreshTokens } from '../../src/core/sessions/refresh-tokens.js';
import { readAssertion, readRegistration } from '../../src/features/passkey/responses.js';
import { telegram } from '../../src/features/provider/kinds/telegram.js';
import { publicKeyIn } from '../../src/features/wallet/ton-state-init.js';
import { Vault } from '../../src/platform/crypto/vault.js';
import { ObjectId } from '../../src/platform/database/object-id.js';
import { KithError } from '../../src/platform/errors.js';
import { pageFilter, toPage } from '../../src/platform/graphql/paging.js';
import { SetupError } from '../../src/platform/setup-error.js';
import { presentVariableError } from '../../src/server/present-error.js';
import { sizeOf } from '../../src/platform/graphql/query-size.js';
import { parseWithinLimits } from '../../src/server/query-limits.js';
import { SoftwareAuthenticator } from '../support/authenticator.js';
import { MovableClock } from '../support/clock.js';
import { SECRET } from '../support/kith.js';
import { Telegram } from '../support/providers/telegram.js';
import { schema } from '../support/schema.js';
import { settingsFrom, settingsSchema } from '../support/settings.js';
import { TonWallet } from '../support/wallets.js';
import { damaged, damagedJson, oddCursor, oddJson, oddText, SEED } from './odd/values.js';

function forAll<Value>(
  values: fc.Arbitrary<Value>,
  check: (value: Value) => unknown,
  numRuns = 500,
) {
  const property = fc.asyncProperty(values, async (value) => void (await check(value)));
  return fc.assert(property, { seed: SEED, numRuns });
}

/** What `read` gives, or nothing if it refuses. Any other error fails the test. */
async function unlessRefused<Value>(read: () => Value, refusal: unknown = KithError) {
  try {
    return await read();
  } catch (error) {
    expect(error).toBeInstanceOf(refusal);
    return undefined;
  }
}

describe('settings', () => {
  const valid = {
    MONGODB_URI: 'mongodb://localhost/kith',
    KITH_SECRET: SECRET,
    PUBLIC_URL: 'https://id.example.test',
    SMTP_URL: 'smtp://localhost',
    MAIL_FROM: 'kith@example.test',
  };
  const usual = ['on', '15m', '4000', 'US,IR', '10.0.0.0/8', '::1', ...Object.values(valid)];
  const values = fc.oneof(oddText, ...usual.map(damaged));

  test.for(Object.keys(settingsSchema.variables.shape))(
    'any %s is taken, or refused by name',
    (name) =>
      forAll(
        values,
        (value) => {
          try {
            expect(settingsFrom('serve', { ...valid, [name]: value }).mode).toBe('serve');
          } catch (error) {
            expect(error).toBeInstanceOf(SetupError);
            expect(String(error)).toContain(name);
            expect(String(error)).not.toContain(SECRET);
          }
        },
        100,
      ),
  );

  test('any KITH_CONFIG is taken, or refused with its faults', () => {
    const tables = {
      roles: [{ name: 'ADMIN', inherits: ['USER'], permissions: ['view_users'] }, { name: 'USER' }],
      signupRoles: ['USER'],
      levels: [{ name: 'Tin', minPoints: 0 }],
      oidcProviders: { acme: { issuer: 'https://acme.test', clientId: 'a', clientSecret: 'b' } },
      chainRpcUrls: { 1: 'https://rpc.example.test' },
      templates: { welcome: { en: { subject: 'Hello' } } },
    };
    expect(settingsSchema.tables.safeParse(tables).error).toBeUndefined();
    return forAll(
      damagedJson(tables),
      (odd) => expect(() => settingsSchema.tables.safeParse(odd)).not.toThrow(),
      2000,
    );
  });
});

describe('cursors', () => {
  const cursorAt = (createdAt: Date) =>
    toPage([{ _id: new ObjectId('a'.repeat(24)), createdAt }], 1).pageInfo.endCursor!;

  test('give back the moment that they were made of', () =>
    forAll(
      fc.date({ min: new Date('0000-01-01'), max: new Date('9999-12-31'), noInvalidDate: true }),
      (date) =>
        expect(pageFilter({ first: 1, after: cursorAt(date) }).createdAt).toEqual({ $lte: date }),
    ));

  test('are refused, or give a valid moment', () =>
    forAll(fc.oneof(oddCursor, oddText, damaged(cursorAt(new Date(1e12)))), async (after) => {
      const filter = await unlessRefused(() => pageFilter({ first: 1, after }));
      if (filter) expect(Number((filter.createdAt as { $lte: Date }).$lte)).not.toBeNaN();
    }));
});

test('a refresh token that was changed in any way names no session', () => {
  const tokens = new RefreshTokens(new Vault([SECRET], randomBytes(32)));
  const sessionId = new ObjectId();
  const token = tokens.first(sessionId);
  return forAll(fc.oneof(fc.constant(token), oddText, damaged(token)), (given) =>
    expect(tokens.sessionIdOf(given)).toEqual(given === token ? sessionId : undefined),
  );
});

describe("Telegram's data", () => {
  const clock = new MovableClock();
  const app = new Telegram(clock);
  const provider = telegram(app.environment.TELEGRAM_BOT_TOKEN, clock);
  const subjectOf = async (credential: string) =>
    (await unlessRefused(() => provider.check(credential)))?.identity.subject;

  test.for(['miniApp', 'widget'] as const)(
    'of a %s names nobody else when damaged',
    async (kind) => {
      const { credential } = app[kind]({ id: 7 });
      expect(await subjectOf(credential)).toBe('7');
      await forAll(damaged(credential), async (odd) =>
        expect([undefined, '7']).toContain(await subjectOf(odd)),
      );
    },
  );

  test('is read or refused, whatever Telegram signed', () =>
    forAll(
      fc.tuple(fc.constantFrom('id', 'first_name', 'photo_url', 'auth_date', 'user'), oddText),
      async ([name, text]) =>
        expect((await subjectOf(app.widget({ id: 7, [name]: text }).credential)) ?? '7').toMatch(
          /^\d+$/,
        ),
    ));
});

test("a damaged TON stateInit is refused, or gives the wallet's own key", () => {
  const wallet = new TonWallet();
  const { stateInit } = wallet.sign({ timestamp: 0, domain: '', payload: '' }).tonProof;
  const key = publicKeyIn(stateInit, wallet.account);
  // Without its checksum, so that the damage reaches the cells.
  const bytes = Cell.fromBase64(stateInit).toBoc({ crc32: false });
  const places = fc.oneof(fc.nat(16), fc.nat(bytes.length - 1));
  const changed = fc
    .tuple(places, fc.nat(255))
    .map(([at, byte]) => Buffer.from(bytes.with(at, byte)).toString('base64'));
  return forAll(fc.oneof(damaged(stateInit), changed), async (odd) => {
    expect((await unlessRefused(() => publicKeyIn(odd, wallet.account))) ?? key).toEqual(key);
  });
});

test('a damaged passkey response is refused, or read as text', async () => {
  const device = new SoftwareAuthenticator('https://id.example.test', 'AAAA');
  const user = { id: 'AAAA', name: '', displayName: '' };
  const created = device.create({
    challenge: 'a',
    rp: { id: 'a', name: '' },
    user,
    pubKeyCredParams: [],
  });
  const asserted = device.get({ challenge: 'a', rpId: 'a' });
  const clientData = damagedJson({ challenge: 'a', origin: 'a', crossOrigin: false }).map((json) =>
    Buffer.from(JSON.stringify(json)).toString('base64url'),
  );
  for (const [read, valid] of [
    [readRegistration, created],
    [readAssertion, asserted],
  ] as const) {
    const withOddClientData = clientData.map((clientDataJSON) => ({
      ...valid,
      response: { ...valid.response, clientDataJSON },
    }));
    await forAll(fc.oneof(damagedJson(valid), withOddClientData), async (odd) => {
      const given = await unlessRefused(() => read(odd));
      if (given)
        expect([given.id, given.clientData.challenge]).toEqual([
          expect.any(String),
          expect.any(String),
        ]);
    });
  }
});

describe('queries', () => {
  const names = fc.constantFrom('users', 'a', 'x: me', '__proto__', 'constructor', '__type');
  const firsts = fc.constantFrom(
    '',
    '(first: -1)',
    '(first: $n)',
    '(first: "a")',
    `(first: ${'9'.repeat(400)})`,
  );
  const { set } = fc.letrec<{ set: string; selection: string }>((tie) => ({
    set: fc
      .array(tie('selection'), { minLength: 1, maxLength: 3 })
      .map((all) => `{ ${all.join(' ')} }`),
    selection: fc.oneof(
      { maxDepth: 4 },
      fc.constantFrom('id', '...A', '...constructor', '...Unknown'),
      fc.tuple(names, firsts, tie('set')).map((parts) => parts.join(' ')),
      tie('set').map((inner) => `... on User ${inner}`),
    ),
  }));
  const documents = fc
    .tuple(set, set, set)
    .map(([root, a, b]) => `${root} fragment A on User ${a} fragment constructor on User ${b}`);

  test('have a size, also with fragments that are unknown or spread themselves', () =>
    forAll(documents, (query) => {
      for (const measure of Object.values(sizeOf(parse(query), schema)))
        expect(measure).toBeGreaterThanOrEqual(0);
    }));

  test('are parsed, or refused with a code', () =>
    forAll(fc.oneof(oddText, documents.chain(damaged)), (query) => {
      const parsed = parseWithinLimits(query, schema);
      expect(parsed instanceof GraphQLError ? parsed.extensions.code : parsed.kind).toMatch(
        /^(Document|GRAPHQL_\w+_FAILED)$/,
      );
    }));
});

test('the error for a variable of the wrong type names a field, and never quotes the password', () => {
  const { definitions } = parse('mutation ($input: VerifyEmailCodeInput!) { __typename }');
  const variables = (definitions[0] as OperationDefinitionNode).variableDefinitions!;
  const password = 'plum-kettle';
  const inputs = fc.oneof(
    fc
      .tuple(fc.oneof(oddText, fc.constantFrom('email', 'code')), oddJson)
      .map(([key, odd]) => ({ password, [key]: odd })),
    oddJson.map((odd) => ({ email: '', code: '', password: [odd, password] })),
    oddJson.map((odd) => [odd, password]),
  );
  return forAll(inputs, (input) => {
    for (const error of getVariableValues(schema, variables, { input }).errors ?? []) {
      const presented = presentVariableError(error);
      expect(presented?.extensions).toEqual({
        code: 'BAD_USER_INPUT',
        field: expect.stringMatching(/^[\w.]+$/),
      });
      expect(JSON.stringify(presented)).not.toContain(password);
    }
  });
});
