import { cpSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { parse } from 'graphql';
import { afterAll, expect, onTestFinished, test, vi } from 'vitest';
import {
  AllowAnyone,
  AllowPermission,
  AllowUser,
  Field,
  FieldResolver,
  ObjectId,
  ObjectType,
  Personal,
  prop,
  PublicUser,
  Query,
  Resolver,
  startKith,
  Stored,
  User,
  z,
  type KithOptions,
  type Services,
} from '../../src/index.js';
import { scratchFolder } from '../support/cli.js';
import { Client } from '../support/client.js';
import { prepareKith } from '../support/kith.js';
import { Note, notes } from './notes.js';

const prepared = await prepareKith({ LOG_LEVEL: 'silent', PAGES: 'off' });
afterAll(() => prepared.stop());

async function start({ settings, ...options }: KithOptions) {
  const kith = await startKith({ settings: { ...prepared.environment, ...settings }, ...options });
  onTestFinished(kith.stop);
  return kith;
}

const serving = (...resolvers: object[]) => ({ features: [{ create: () => ({ resolvers }) }] });
const storing = (...collections: object[]) => ({ features: [{ collections }] });

function stubEnvironment(variables: Record<string, string>) {
  for (const [name, value] of Object.entries(variables)) vi.stubEnv(name, value);
  onTestFinished(() => void vi.unstubAllEnvs());
}

test.each<[object, string | RegExp]>([
  [{ feature: [] }, /startKith does not take feature\..*Did you mean features\?/],
  [{ dev: 'false' }, 'The option dev must be true or false'],
  [{ config: 'kith.json' }, 'The option config must be an object'],
  [{ settings: { APP_ULR: 'x' } }, 'APP_ULR is no setting of Kith. Did you mean APP_URL?'],
  [{ settings: { APP_NAME: {} } }, 'APP_NAME must be a string'],
  [{ settings: { KITH_SECRET: 'short' } }, /in the options or.*\n.*KITH_SECRET must be 32/],
  [{ settings: { NOTE_LENGTH: 'long' }, features: [notes] }, '- NOTE_LENGTH '],
  [{ settings: { PUBLIC_URL: '' }, listen: false }, 'With listen: false, set PUBLIC_URL'],
  [{ config: { userFields: { plan: { type: 'text' } } } }, 'config, at userFields.plan.type:'],
  [{ config: { role: [] } }, /config, at the top: .*"role"/],
  [{ config: {}, settings: { KITH_CONFIG: 'kith.json' } }, 'config and KITH_CONFIG are both set'],
  [{ hooks: { beforeSignup() {} } }, 'Did you mean beforeSignUp?'],
  [{ hooks: { beforeSignUp: true } }, 'hooks.beforeSignUp must be a function'],
  [{ features: notes }, 'The option features must be a list'],
  [{ features: [undefined] }, 'features[0] takes an object'],
  [{ features: [{ shapeSchema() {} }] }, 'features[0] does not take shapeSchema'],
  [{ features: [{ create: async () => ({ resolvers: [] }) }] }, 'with a list of resolvers'],
  [{ features: [{ create: () => ({ resolvers: [], wayIn: {} }) }] }, 'does not take wayIn'],
  [{ features: [{ settings: { variables: { PORT: z.string() } } }] }, 'PORT is declared twice'],
])('bad options are refused: %j', async (options, complaint) => {
  await expect(start(options)).rejects.toThrow(complaint);
});

test('a setting hides each spelling of itself in the environment, which gives the rest', async () => {
  stubEnvironment({
    KITH_APP_NAME: 'Hidden',
    TERMS_VERSION: '7',
    TERMS_URL: 'http://localhost/terms',
  });

  const kith = await start({
    settings: { APP_NAME: 'Shown', TERMS_VERSION: undefined, TERMS_URL: '' },
  });

  expect(
    await new Client(kith.url).run(parse('{ settings { appName termsVersion termsUrl } }')),
  ).toMatchObject({
    settings: { appName: 'Shown', termsVersion: '7', termsUrl: null },
  });
});

class Unmarked {}

@Stored('sessions')
class Booking {}

@Stored('visits')
class Session {}

const Namesake = class Session {};
Stored('stays')(Namesake);

@Stored('articles')
@Personal({ onErasure: 'delete' })
class Article {
  @prop({ type: ObjectId })
  authorId!: ObjectId;
}

@Stored('likes')
class Like {
  @prop({ type: String })
  userId!: string;
}

@Stored('letters')
class Letter {
  @prop({ type: Date })
  sealedAt!: Date;
}

@Stored('orders')
@Personal({ onErasure: { $unset: { adress: true } } })
class Order {
  @prop({ type: ObjectId })
  userId!: ObjectId;

  @prop({ type: String })
  address!: string;
}

test.each<[object[], string]>([
  [[Order], 'Order names adress in onErasure'],
  [[Unmarked], 'Unmarked is in `collections`, so it needs @Stored'],
  [[Booking], 'Booking names the collection "sessions", which is taken'],
  [[Session, Namesake], 'Session has the name of another'],
  [[Note, Note], 'Note is in `collections` twice'],
  [[Article], 'Article has @Personal, but no @prop named userId'],
  [[Like], 'Like must declare userId as'],
  [[Letter], 'Letter has the field sealedAt'],
])('a collection is refused: %#', async (classes, complaint) => {
  await expect(start(storing(...classes) as KithOptions)).rejects.toThrow(complaint);
});

test("a stored class may have the name of one of Kith's", async () => {
  @Stored('supporttickets')
  class Ticket {
    @prop({ type: String })
    subject?: string;

    @prop({ ref: () => Ticket, type: ObjectId })
    follows?: ObjectId;
  }
  let database!: Services['database'];
  const create = (services: Services) => {
    database = services.database;
    return { resolvers: [] };
  };
  await start({ features: [{ collections: [Ticket], create }] });
  const tickets = database.model(Ticket);

  const first = await tickets.insertOne({ subject: 'First' });
  const { _id } = await database.transaction((session) =>
    tickets.insertOne({ follows: first._id }, { session }),
  );

  const found = await tickets.findById(_id).populate('follows').lean();
  await tickets.deleteMany();
  expect(found).toMatchObject({ follows: { subject: 'First' } });
});

/** A resolver with one method, under these decorators. */
function resolverWith(
  method: string,
  decorators: MethodDecorator[],
  parent: new () => object = User,
) {
  @Resolver(() => parent)
  class AppResolver {}
  const descriptor = { value: () => 'from the app' };
  Object.defineProperty(AppResolver.prototype, method, descriptor);
  for (const decorate of decorators) decorate(AppResolver.prototype, method, descriptor);
  return new AppResolver();
}

const query = (type: object = String) => Query(() => type) as MethodDecorator;
const field = (name?: string) => FieldResolver(() => String, { name }) as MethodDecorator;

function typeNamed(name: string) {
  @ObjectType(name)
  class AppType {
    @Field(() => String)
    label!: string;
  }
  return AppType;
}

function stricterOverride() {
  @Resolver()
  class Open {
    @Query(() => String)
    @AllowAnyone()
    report() {
      return 'public';
    }
  }
  @Resolver()
  class Closed extends Open {
    @AllowPermission('read_reports')
    override report() {
      return 'secret';
    }
  }
  return new Closed();
}

test.each<[string, () => object]>([
  ['Closed.report has an access rule, which counts only', stricterOverride],
  ['open does not declare who may call it', () => resolverWith('open', [query()])],
  ['both has 2 access rules', () => resolverWith('both', [query(), AllowAnyone(), AllowUser()])],
  ['User.score has an access rule', () => resolverWith('score', [field(), AllowUser()])],
  ['Query.me is declared by', () => resolverWith('me', [query(), AllowAnyone()])],
  [
    'User.email is declared by User, and again by AppResolver',
    () => resolverWith('email', [field()]),
  ],
  ['User.email is declared by User', () => resolverWith('email', [field('workEmail')])],
  ['User.roles is declared by AccessResolver', () => resolverWith('teams', [field('roles')])],
  ['PublicUser.bio is declared by', () => resolverWith('bio', [field()], PublicUser)],
  [
    'multiple types named "Session"',
    () => resolverWith('visit', [query(typeNamed('Session')), AllowUser()]),
  ],
  ['a second type named User', () => resolverWith('karma', [field()], typeNamed('User'))],
  ['instances of @Resolver classes, and AppResolver', () => resolverWith('x', []).constructor],
])('a resolver is refused: %s', async (complaint, make) => {
  await expect(start(serving(make()))).rejects.toThrow(complaint);
});

test('a scalar from a second copy of graphql is named as such', async () => {
  const copy = join(scratchFolder(), 'graphql');
  cpSync('node_modules/graphql', copy, {
    recursive: true,
    filter: (path) => !/\.(mjs|ts)$/.test(path),
  });
  const { GraphQLInt } = createRequire(import.meta.url)(join(copy, 'type/scalars.js'));
  const resolver = resolverWith('count', [query(GraphQLInt), AllowAnyone()]);

  await expect(start(serving(resolver))).rejects.toThrow(/'count'.*second copy of graphql/s);
});

test('so is the ObjectId of a second copy of mongoose', async () => {
  const copy = join(scratchFolder(), 'bson.cjs');
  cpSync('node_modules/bson/lib/bson.cjs', copy);
  @Stored('comments')
  class Comment {
    @prop({ type: createRequire(import.meta.url)(copy).ObjectId })
    postId!: ObjectId;
  }

  await expect(start({ features: [{ collections: [Comment] }] })).rejects.toThrow(
    'second copy of mongoose',
  );
});

test('a permission that nobody could be granted is refused', () => {
  expect(() => AllowPermission('create events')).toThrow('not "create events"');
});
