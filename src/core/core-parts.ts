import { isEnabled } from './access/disabled-features.js';
import { AccessResolver } from './access/resolver.js';
import { ApiKeyResolver } from './api-keys/resolver.js';
import { AccountEventResolver } from './audit/account-events.js';
import { AuditResolver } from './audit/resolver.js';
import type { WholeCore } from './create-core.js';
import { matchIndexes } from './custom-fields/indexes.js';
import { CustomFieldsResolver, PublicCustomFieldsResolver } from './custom-fields/resolver.js';
import type { FeatureParts } from './feature.js';
import { ReferralCodeResolver } from './referrals/code-resolver.js';
import { ReferralResolver } from './referrals/resolver.js';
import { SessionFieldsResolver, UserSessionsResolver } from './sessions/field-resolvers.js';
import { SessionResolver } from './sessions/resolver.js';
import { SignOut } from './sessions/sign-out.js';
import { NewDevicesResolver } from './sign-in/new-devices-resolver.js';
import { SignupResolver } from './sign-up/resolver.js';
import { SettingsResolver } from './sign-up/settings-resolver.js';
import { UserResolver } from './users/resolver.js';

/** The operations that Kith has with no feature at all. */
export function coreParts(core: WholeCore, ofFeatures: FeatureParts[]): FeatureParts {
  const { platform, users, audit, sessions, sessionEnder, referrals, customFields } = core;
  const { settings, clock } = platform;
  const signOut = new SignOut(platform, sessions, sessionEnder, audit);
  const publicSettings = ofFeatures.flatMap((parts) => parts.publicSettings ?? []);
  return {
    resolvers: [
      new UserResolver(clock, users),
      new AccessResolver(core.roles, core.guard),
      new CustomFieldsResolver(customFields),
      new PublicCustomFieldsResolver(customFields),
      new ApiKeyResolver(clock, core.apiKeys),
      new AuditResolver(audit, users),
      new SessionResolver(core.accessTokens, core.refresher, signOut),
      new SessionFieldsResolver(clock),
      new UserSessionsResolver(clock, users, sessions),
      new NewDevicesResolver(settings, core.newDevices),
      new AccountEventResolver(platform),
      new ReferralResolver(settings, users, referrals),
      new ReferralCodeResolver(platform, referrals),
      new SettingsResolver(settings, publicSettings, core.messenger.sendsSms),
      new SignupResolver(core, core.registration),
    ],
    async onStart() {
      await core.signingKeys.reload();
      await matchIndexes(users.model, customFields.table.all);
    },
    startWork: isEnabled(settings, 'referrals')
      ? () => referrals.numbering.startSweeping()
      : undefined,
  };
}
