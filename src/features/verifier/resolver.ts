import { Query, Resolver } from 'type-graphql';
import type { Viewer } from '../../core/access/context.js';
import { AllowAnyone, AllowApiKey, AllowUser, CurrentViewer } from '../../core/access/rules.js';
import type { Core } from '../../core/core.js';
import { blockOn } from '../../core/users/standing.js';
import { Stream } from '../../platform/graphql/stream.js';
import type { AccessFeeds } from './access-feeds.js';
import { Access, AccessChanges, TokenIssuer } from './results.js';

@Resolver()
export class VerifierResolver {
  constructor(
    private readonly services: Pick<Core, 'platform' | 'roles' | 'accessTokens'>,
    private readonly feeds: AccessFeeds,
  ) {}

  @Query(() => TokenIssuer, { description: 'The issuer and audience of access tokens.' })
  @AllowAnyone()
  tokenIssuer(): TokenIssuer {
    const { issuer, audience } = this.services.accessTokens;
    return { issuer, audience };
  }

  @Query(() => Access, { description: "The caller's rights now, whatever their token lists." })
  @AllowUser({ whileBlocked: true })
  myAccess(@CurrentViewer() viewer: Viewer): Access {
    const { user, sessionExpiresAt } = viewer;
    const { roles, permissions } = this.services.roles.grantsIn(user, viewer);
    const block = blockOn(user, this.services.platform.clock.now());
    const blockEndsFirst = block?.until && block.until < sessionExpiresAt ? block.until : undefined;
    return {
      roles,
      permissions: block ? [] : permissions,
      isBlocked: block !== undefined,
      validUntil: blockEndsFirst ?? sessionExpiresAt,
    };
  }

  @Stream(
    () => AccessChanges,
    'For any API key: whose tokens to check with `myAccess`. It begins with what came before it, ' +
      'and sends several times a second while it is complete.',
  )
  @AllowApiKey()
  accessChanges(): AsyncIterable<AccessChanges> {
    return this.feeds.open();
  }
}
