import { FEATURES } from '../app.js';
import { addCommunity } from '../dev/seed/add-community.js';
import { describeCommunity } from '../dev/seed/describe-community.js';
import type { Settings } from '../platform/settings/load-settings.js';
import { withApp } from './with-app.js';

/** Runs before the instance starts, whose sweep for referrals would queue webhooks of them. */
export function seed(settings: Settings): Promise<string> {
  return withApp({ ...settings, WEBHOOK_URL: undefined }, FEATURES, async ({ core, parts }) =>
    describeCommunity(await addCommunity(core, parts), settings),
  );
}
