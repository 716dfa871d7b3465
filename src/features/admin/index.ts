import type { Core } from '../../core/core.js';
import type { Feature, FeatureParts } from '../../core/feature.js';
import { RestrictionKind } from '../../core/users/restriction.js';
import type { Settings } from '../../platform/settings/load-settings.js';
import { addCommands } from './commands.js';
import { Directory } from './directory/directory.js';
import { DirectoryResolver } from './directory/resolver.js';
import { Statistics } from './directory/statistics.js';
import { Summaries, UserSummary } from './directory/summaries.js';
import { UserConnectionResolver } from './directory/user-connection.js';
import { FirstAdmin } from './first-admin.js';
import { Grants } from './grants.js';
import { ManagementResolver } from './management-resolver.js';
import { ModerationResolver } from './moderation-resolver.js';
import { Moderation } from './moderation.js';
import { adminSettings } from './settings.js';
import { UserCreator } from './user-creator.js';

export const admin: Feature = {
  settings: adminSettings,
  collections: [UserSummary],
  devWelcome,
  addCommands,
  create,
};

function create(core: Core): FeatureParts {
  const firstAdmin = new FirstAdmin(core);
  const moderation = new Moderation(core);
  const summaries = new Summaries(core);
  const { settings } = core.platform;
  const { ADMIN_EMAIL, ADMIN_PASSWORD } = adminSettings.of(settings);
  return {
    resolvers: [
      new DirectoryResolver(core.users, new Directory(core), new Statistics(core, summaries)),
      new UserConnectionResolver(),
      new ManagementResolver(core.roles, new UserCreator(core), new Grants(core)),
      new ModerationResolver(core.platform, core.waysIn, moderation),
    ],
    publicSettings:
      settings.mode === 'dev' && !ADMIN_PASSWORD ? { devAdminEmail: ADMIN_EMAIL } : {},
    startWork: () => summaries.startRenewing(),
    async onStart() {
      await firstAdmin.createFromSettings();
      await firstAdmin.warnOfDevAdmin();
    },
    async onSeed(members, staff) {
      const last = members.at(-1);
      const suspension = { kind: RestrictionKind.SUSPEND, reason: 'Posted spam' };
      if (last) await moderation.restrict(staff, last._id, suspension);
    },
  };
}

function devWelcome(settings: Settings, variableOf: (setting: string) => string): string {
  const { ADMIN_EMAIL, ADMIN_PASSWORD } = adminSettings.of(settings);
  const wayIn = ADMIN_PASSWORD ? variableOf('ADMIN_PASSWORD') : 'a mailed code';
  return `The first admin is ${ADMIN_EMAIL}, who signs in with ${wayIn}.`;
}
