import { Topics } from '../platform/events/topics.js';
import { valuesOf } from '../platform/settings/define-settings.js';
import type { Viewer } from './access/context.js';
import type { Services } from './contract/services.js';
import type { Core } from './core.js';

/** What `Feature.create` is given. An app's features are promised only the `Services` in it. */
export function withServices(core: Core): Core & Services {
  const { database, clock, log, events, settings } = core.platform;
  return {
    ...core,
    database,
    clock,
    log,
    topics: new Topics(events),
    holds: (viewer, permission) => core.guard.viewerHolds(viewer as Viewer, permission),
    settingsOf: (declared) => valuesOf(declared, settings),
  };
}
