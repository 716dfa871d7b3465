import type { Core } from '../../core/core.js';
import type { Feature, FeatureParts } from '../../core/feature.js';
import { Listing } from './listing.js';
import { Obstacles } from './obstacles.js';
import { Resender } from './resender.js';
import { OutboxResolver } from './resolver.js';

export const outbox: Feature = { create };

function create(core: Core): FeatureParts {
  const obstacles = new Obstacles(core);
  const listing = new Listing(core.platform, obstacles);
  return { resolvers: [new OutboxResolver(listing, new Resender(core, obstacles))] };
}
