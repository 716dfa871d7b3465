import { GraphQLScalarType, type GraphQLResolveInfo } from 'graphql';
import { Arg, createUnionType, Ctx, Field, Info, ObjectType, Query, Resolver } from 'type-graphql';
import type { RequestContext } from '../../core/access/context.js';
import { AllowAnyone } from '../../core/access/rules.js';
import type { Core } from '../../core/core.js';
import { PublicUser } from '../../core/users/public-user.js';
import { User } from '../../core/users/user.js';
import { sdlOf } from '../../platform/graphql/sdl.js';
import type { Entities, Entity } from './entities.js';
import { assertAffordable, MOST_REPRESENTATIONS, referencesIn } from './representations.js';

const AnyScalar = new GraphQLScalarType({
  name: '_Any',
  description: 'An object with a `__typename` and an `id`.',
});

const EntityUnion = createUnionType({
  name: '_Entity',
  description: 'What other subgraphs can refer to.',
  types: () => [User, PublicUser] as const,
  resolveType: (entity) => (entity as Entity).__typename,
});

@ObjectType('_Service', { description: 'Kith as a subgraph.' })
class Service {
  @Field(() => String, { description: 'The schema, for composition.' })
  sdl!: string;
}

/** The two fields that Apollo Federation asks of a subgraph. */
@Resolver()
export class FederationResolver {
  private sdl?: string;

  constructor(
    private readonly services: Pick<Core, 'platform' | 'guard'>,
    private readonly entities: Entities,
  ) {}

  @Query(() => Service, {
    name: '_service',
    description: 'For a composer. It needs an API key, unless PLAYGROUND allows introspection.',
  })
  @AllowAnyone()
  async service(
    @Ctx() context: RequestContext,
    @Info() info: GraphQLResolveInfo,
  ): Promise<Service> {
    const { platform, guard } = this.services;
    if (!platform.settings.PLAYGROUND) await guard.admitKey(context);
    return { sdl: (this.sdl ??= sdlOf(info.schema)) };
  }

  @Query(() => [EntityUnion], {
    name: '_entities',
    nullable: 'items',
    description:
      'For a gateway. A PublicUser is as in `publicUsers`. A User is null, except for its owner ' +
      'and `view_users`.',
  })
  @AllowAnyone()
  findEntities(
    @Arg('representations', () => [AnyScalar], { description: `At most ${MOST_REPRESENTATIONS}.` })
    representations: unknown[],
    @Ctx() context: RequestContext,
    @Info() info: GraphQLResolveInfo,
  ): Promise<(Entity | null)[]> {
    assertAffordable(info);
    return this.entities.find(referencesIn(representations), context);
  }
}
