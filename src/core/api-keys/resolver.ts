import { Arg, Field, ID, Mutation, ObjectType, Query, Resolver } from 'type-graphql';
import { parseId } from '../../platform/database/object-id.js';
import type { Clock } from '../../platform/time.js';
import { ApiKey } from '../access/api-key.js';
import type { Actor } from '../access/context.js';
import { AllowPermission, CurrentActor } from '../access/rules.js';
import type { ApiKeys } from './api-keys.js';
import { normaliseKeyRequest } from './key-request.js';

@ObjectType({ description: 'A key that was just made.' })
class NewApiKey {
  @Field(() => ApiKey, { description: 'The key.' })
  apiKey!: ApiKey;

  @Field(() => String, { description: 'Shown once. Send it as `Authorization: Bearer kith_…`.' })
  secret!: string;
}

@Resolver()
export class ApiKeyResolver {
  constructor(
    private readonly clock: Clock,
    private readonly keys: ApiKeys,
  ) {}

  @Query(() => [ApiKey], { description: 'Every API key, newest first. Needs `manage_system`.' })
  @AllowPermission('manage_system')
  apiKeys(): Promise<ApiKey[]> {
    return this.keys.list();
  }

  @Mutation(() => NewApiKey, {
    description:
      'Makes a key for a back end. Needs `manage_system`, and of a user a fresh session.',
  })
  @AllowPermission('manage_system', { fresh: true })
  createApiKey(
    @Arg('name', () => String, { description: 'What it is for.' }) name: string,
    @Arg('permissions', () => [String], {
      description: "Of Kith's own, only those that the caller holds.",
    })
    permissions: string[],
    @Arg('expiresAt', () => Date, {
      nullable: true,
      description: 'Without it, the key works until revoked.',
    })
    expiresAt: Date | null | undefined,
    @CurrentActor() actor: Actor,
  ): Promise<NewApiKey> {
    const request = { name, permissions, expiresAt: expiresAt ?? undefined };
    return this.keys.create(actor, normaliseKeyRequest(request, this.clock.now()));
  }

  @Mutation(() => ApiKey, { description: 'Stops a key at once. Needs `manage_system`.' })
  @AllowPermission('manage_system')
  revokeApiKey(
    @Arg('id', () => ID, { description: 'The id of the key.' }) id: string,
    @CurrentActor() actor: Actor,
  ): Promise<ApiKey> {
    return this.keys.revoke(actor, parseId(id, 'id'));
  }
}
