import { CORE_COLLECTIONS } from './core/collections.js';
import { coreParts } from './core/core-parts.js';
import { createCore, type WholeCore } from './core/create-core.js';
import type { Feature, FeatureParts } from './core/feature.js';
import { withServices } from './core/services.js';
import type { Hooks } from './core/sign-up/hooks.js';
import { DevInbox } from './dev/inbox.js';
import { devRoutes } from './dev/routes.js';
import { MIGRATIONS } from './migrations/index.js';
import { PLATFORM_COLLECTIONS, type Platform, type StoredData } from './platform/platform.js';

export interface App {
  core: WholeCore;
  parts: FeatureParts[];
  /** Only in the mode `dev`. */
  inbox?: DevInbox;
}

export function storedDataOf(features: readonly Feature[]): StoredData {
  const ofFeatures = features.flatMap(({ collections }) => collections ?? []);
  return {
    collections: [...PLATFORM_COLLECTIONS, ...CORE_COLLECTIONS, ...ofFeatures],
    migrations: MIGRATIONS,
  };
}

/** Builds the core, and plugs the features into it. It does no I/O. */
export function assemble(
  platform: Platform,
  features: readonly Feature[],
  print: (text: string) => void,
  hooks: Hooks = {},
): App {
  const inbox = platform.settings.mode === 'dev' ? new DevInbox(print) : undefined;
  const core = createCore(platform, hooks, inbox);

  const services = withServices(core);
  const ofFeatures = features.flatMap((feature) => feature.create?.(services) ?? []);
  const parts = [coreParts(core, ofFeatures), ...ofFeatures];
  if (inbox) {
    const addRoutes = devRoutes(platform.settings, inbox, core.registration);
    parts.push({ resolvers: [], addRoutes });
  }
  for (const { wayIn, onRevoke } of parts) {
    if (wayIn) core.waysIn.add(wayIn);
    if (onRevoke) core.revoker.addHook(onRevoke);
  }
  return { core, parts, inbox };
}
