import {
  buildClientSchema,
  getIntrospectionQuery,
  getNamedType,
  isObjectType,
  isUnionType,
  type GraphQLNamedType,
  type GraphQLObjectType,
} from 'graphql';
import { describe, expect, test } from 'vitest';
import { KITH_PERMISSIONS } from '../../../src/core/access/roles.js';
import { post } from '../../support/http.js';
import { kithForFile } from '../../support/kith.js';
import type { Person } from '../../support/person.js';
import { rawSocket } from '../../support/raw-socket.js';
import {
  blankArguments,
  operationFor,
  rootFields,
  schema,
  type RootField,
} from '../../support/schema.js';
import { apiKey, staff } from '../../support/staff.js';

/** Who may call each root field. It is written apart from the code, so that the two must agree. */
const RULES = {
  anyone: `me settings publicUser publicUsers leaderboard redirectProviders register resendVerification verifyEmailCode
    signInWithPassword requestSignInCode signInWithCode requestMagicLink signInWithLink signInWithProvider
    beginPasskeySignIn signInWithPasskey signInWithWallet completeMfa refreshSession signOut
    requestPasswordReset resetPassword revertEmailChange createWalletChallenge
    signInWithTicket openServerSession resumeServerSession tokenIssuer returnUrl isReferralCodeValid`,
  key: 'accessChanges',
  user: `revokeSession changePassword exportMyData deleteAccount unlinkWallet unlinkProvider
    beginPasskeyRegistration finishPasskeyRegistration removePasskey beginTotpEnrollment
    confirmTotp regenerateRecoveryCodes disableTotp setNewDeviceNotices referralSignup accountEvent myAccess`,
  unblockedUser:
    'updateProfile verifyContactCode resendContactCode acceptTerms linkWallet linkProvider renamePasskey',
  view_users: 'user users roles userFields outboxMessages',
  view_reports: 'userStats auditLog',
  manage_points: 'awardPoints spendPoints activateReferral',
  manage_users:
    'createUser updateUser unlinkUserProvider unlinkUserWallet setRoles setPermissions restrictUser restoreUser revokeUserSessions resetMfa purgeUser liftBar impersonate resendMessage',
  manage_system: 'apiKeys createApiKey revokeApiKey signOutEveryone',
};
/** FEDERATION=on adds these. Each has a test of its own. */
const SUBGRAPH_FIELDS = ['_entities', '_service'];
const ruleOf = (name: string) =>
  Object.entries(RULES).find(([, names]) => names.split(/\s+/).includes(name))?.[0];

interface Caller {
  name: string;
  kind: 'anonymous' | 'user' | 'blocked' | 'key';
  permissions: string[];
  client: { token?: string };
}

const kith = await kithForFile({ FEDERATION: 'on' });
const all = [...KITH_PERMISSIONS];

async function caller(name: string, kind: Caller['kind'], permissions: string[]): Promise<Caller> {
  if (kind === 'anonymous') return { name, kind, permissions, client: {} };
  if (kind === 'key') return { name, kind, permissions, client: await apiKey(kith, permissions) };
  const client = await staff(kith, permissions);
  const restrictions =
    kind === 'blocked' ? [{ kind: 'BLOCK', reason: 'Spam', since: new Date() }] : [];
  await kith.db.collection('users').updateOne({ email: client.email }, { $set: { restrictions } });
  return { name, kind, permissions, client };
}

const callers = await Promise.all([
  caller('anonymous', 'anonymous', []),
  caller('another user', 'user', ['create_events']),
  caller('a blocked user with every permission', 'blocked', all),
  ...all.map((permission) => caller(permission, 'user', [permission])),
  caller('a key without permissions', 'key', []),
  caller('a key with every permission', 'key', all),
]);

function expectedFor(rule: string, { kind, permissions }: Caller) {
  if (rule === 'anyone') return 'let in';
  if (kind === 'anonymous') return 'UNAUTHENTICATED';
  if (rule === 'key') return kind === 'key' ? 'let in' : 'FORBIDDEN';
  if (kind === 'blocked') return rule === 'user' ? 'let in' : 'ACCOUNT_BLOCKED';
  if (rule === 'user' || rule === 'unblockedUser') return kind === 'key' ? 'FORBIDDEN' : 'let in';
  const held = permissions.includes('manage_users') ? [...permissions, 'view_users'] : permissions;
  return held.includes(rule) ? 'let in' : 'FORBIDDEN';
}

const replyTo = (body: object, { client }: Caller) =>
  post(kith.url, body, client.token ? { authorization: `Bearer ${client.token}` } : {});

async function outcomeOf(body: object, caller: Caller) {
  const { errors } = await replyTo(body, caller);
  const code = errors?.[0].extensions.code;
  const isRefusal =
    /^(UNAUTHENTICATED|FORBIDDEN|ACCOUNT_BLOCKED|INTERNAL_SERVER_ERROR|GRAPHQL_)/.test(code);
  return isRefusal ? code : 'let in';
}

const outcomesBy = async (outcome: (caller: Caller) => unknown) =>
  Object.fromEntries(await Promise.all(callers.map(async (it) => [it.name, await outcome(it)])));

test('every root field has a rule here, and every rule a field', () => {
  const listed = Object.values(RULES).join(' ').split(/\s+/);
  expect(rootFields.map(({ name }) => name).sort()).toEqual(listed.sort());
});

describe('a User', () => {
  const fields = Object.values((schema.getType('User') as GraphQLObjectType).getFields());

  test("is reached only as the caller's own, or with view_users", () => {
    const leadsToUser = (type: GraphQLNamedType): boolean =>
      type.name === 'User' ||
      (isUnionType(type) && type.getTypes().some(leadsToUser)) ||
      (isObjectType(type) &&
        Object.values(type.getFields()).some((it) => leadsToUser(getNamedType(it.type))));
    const provesIdentity =
      /^(me|signInWith\w+|verifyEmailCode|completeMfa|refreshSession|resumeServerSession)$/;
    const isSafe = ({ name }: RootField) =>
      provesIdentity.test(name) ||
      /^(user|unblockedUser|view_users|manage_users)$/.test(ruleOf(name)!);

    expect(
      rootFields.filter((field) => leadsToUser(getNamedType(field.type)) && !isSafe(field)),
    ).toEqual([]);
    expect(fields.filter((field) => leadsToUser(getNamedType(field.type)))).toEqual([]);
  });

  test("shows each field of someone else's only to view_users", async () => {
    const { id } = await kith.signUp();
    const expected = await outcomesBy((it) => expectedFor('view_users', it));
    for (const { name, type } of fields) {
      const query = `{ user(id: "${id}") { ${name} ${isObjectType(getNamedType(type)) ? '{ __typename }' : ''} } }`;
      expect(await outcomesBy((it) => outcomeOf({ query }, it)), name).toEqual(expected);
    }
  });
});

describe('as a subgraph', () => {
  const entity = async (type: string, id: string, field: string, caller: Caller) => {
    const query = `{ _entities(representations: [{ __typename: "${type}", id: "${id}" }]) { ... on ${type} { ${field} } } }`;
    const { data, errors } = await replyTo({ query }, caller);
    expect(errors).toBeUndefined();
    return data._entities[0]?.[field] ?? null;
  };
  const viewsUsers = (it: Caller) => expectedFor('view_users', it) === 'let in';

  test('Kith has no further field', async () => {
    const { url } = await kith.addInstance({ PLAYGROUND: 'on' });
    const served = buildClientSchema((await post(url, { query: getIntrospectionQuery() })).data);
    const roots = [served.getQueryType(), served.getMutationType(), served.getSubscriptionType()];

    expect(roots.flatMap((type) => Object.keys(type!.getFields())).sort()).toEqual(
      [...rootFields.map(({ name }) => name), ...SUBGRAPH_FIELDS].sort(),
    );
  });

  test('_service needs an API key', async () => {
    expect(await outcomesBy((it) => outcomeOf({ query: '{ _service { sdl } }' }, it))).toEqual(
      await outcomesBy((it) => expectedFor('key', it)),
    );
  });

  test("_entities gives someone else's User only to view_users", async () => {
    const { id, email } = await kith.signUp({ password: null });

    expect(await outcomesBy((it) => entity('User', id, 'email', it))).toEqual(
      await outcomesBy((it) => (viewsUsers(it) ? email : null)),
    );
  });

  test('_entities gives each person their own User, even if blocked', async () => {
    for (const it of callers.filter(({ kind }) => kind === 'user' || kind === 'blocked')) {
      const { id, email } = it.client as Person;
      expect(await entity('User', id, 'email', it), it.name).toBe(email);
    }
  });

  test('_entities gives a private first name only to a key and to view_users', async () => {
    const { id } = await kith.signUp({ firstName: 'Ada', password: null });

    expect(await outcomesBy((it) => entity('PublicUser', id, 'firstName', it))).toEqual(
      await outcomesBy((it) => (it.kind === 'key' || viewsUsers(it) ? 'Ada' : 'Someone')),
    );
  });
});

test.each(rootFields.filter(({ operation }) => operation === 'subscription'))(
  '$name over a socket',
  async (field) => {
    const outcome = async ({ client, kind }: Caller) => {
      const socket = await rawSocket(kith.url);
      const init = {
        type: 'connection_init',
        payload: { authorization: `Bearer ${client.token}` },
      };
      if ((await Promise.race([socket.ask(init), socket.closeCode])) === 4403) return 'closed';
      const answer = socket.ask({
        type: 'subscribe',
        id: 'tried',
        payload: operationFor(field, {}),
      });
      // A user's feed is silent once it runs. One that is sent after it is refused after it.
      const later = { query: 'subscription { referralSignup(after: -1) { userId } }' };
      if (kind !== 'key' && ruleOf(field.name) !== 'key')
        socket.send({ type: 'subscribe', id: 'later', payload: later });
      const first = await answer;
      const [error] = first.id === 'tried' ? (first.payload.errors ?? [first.payload[0]]) : [];
      return error?.extensions.code ?? 'let in';
    };
    const expected = (it: Caller) =>
      it.kind === 'anonymous' ? 'closed' : expectedFor(ruleOf(field.name)!, it);

    expect(await outcomesBy(outcome)).toEqual(await outcomesBy(expected));
  },
);

const overHttp = rootFields.filter(({ operation }) => operation !== 'subscription');
const deletionLast = overHttp.toSorted(
  (a, b) => Number(a.name === 'deleteAccount') - Number(b.name === 'deleteAccount'),
);

test.each(deletionLast)('$name', async (field) => {
  const signInChallenge = { input: { type: 'TON', purpose: 'SIGN_IN' } };
  const body = operationFor(
    field,
    field.name === 'createWalletChallenge' ? signInChallenge : blankArguments(field),
  );

  // The one person who may sign everyone out comes after the others.
  const outcomes: Record<string, unknown> = {};
  for (const it of callers) outcomes[it.name] = await outcomeOf(body, it);

  for (const it of field.name.startsWith('signOut') ? callers : []) {
    if ('email' in it.client) it.client = await kith.signIn((it.client as Person).email);
  }
  const expected = (it: Caller) =>
    field.name === 'impersonate' && it.kind === 'key'
      ? 'FORBIDDEN'
      : expectedFor(ruleOf(field.name)!, it);
  expect(outcomes).toEqual(await outcomesBy(expected));
});
