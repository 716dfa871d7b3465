import { afterAll, expect, test } from 'vitest';
import {
  AllowAnyone,
  AllowPermission,
  AllowUser,
  CurrentViewer,
  Mutation,
  Query,
  Resolver,
  type Viewer,
} from '../../src/index.js';
import type { Client } from '../support/client.js';
import { post } from '../support/http.js';
import { impersonate, personWith } from '../support/impersonation.js';
import { prepareKith } from '../support/kith.js';

@Resolver()
class ShopResolver {
  @Query(() => String, { nullable: true })
  @AllowUser()
  actingFor(@CurrentViewer() viewer: Viewer) {
    return viewer.impersonatorId?.toString();
  }

  @Mutation(() => Boolean)
  @AllowUser()
  pay() {
    return true;
  }

  @Mutation(() => Boolean)
  @AllowAnyone()
  subscribeToNews() {
    return true;
  }

  @Mutation(() => Boolean)
  @AllowPermission('sell', { whileImpersonated: true })
  tidyShelf() {
    return true;
  }
}

const kith = await prepareKith({ IMPERSONATION: 'on' });
afterAll(() => kith.stop());
kith.embedding = { features: [{ create: () => ({ resolvers: [new ShopResolver()] }) }] };
await kith.restart();

test('a feature is told of an impersonator, and its mutations are closed to her unless it opens them', async () => {
  const staff = await personWith(kith, { directPermissions: ['manage_users'] });
  const user = await personWith(kith, { directPermissions: ['sell'] });
  const acting = await impersonate(staff, user);
  const ask = async (client: Client, query: string) => {
    const { data, errors } = await post(
      kith.url,
      { query },
      { authorization: `Bearer ${client.token}` },
    );
    return errors?.[0].extensions.code ?? Object.values(data)[0];
  };

  expect(await ask(acting, '{ actingFor }')).toBe(staff.id);
  expect(await ask(user, '{ actingFor }')).toBeNull();
  expect(await ask(acting, 'mutation { tidyShelf }')).toBe(true);
  for (const name of ['pay', 'subscribeToNews']) {
    expect(await ask(acting, `mutation { ${name} }`)).toBe('FORBIDDEN');
    expect(await ask(user, `mutation { ${name} }`)).toBe(true);
  }
});
