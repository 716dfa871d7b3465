import type { Core } from '../../core/core.js';
import type { Feature, FeatureParts } from '../../core/feature.js';
import { ContactChanges } from './contact/contact-changes.js';
import { ContactCodes } from './contact/contact-codes.js';
import { ContactConfirmation } from './contact/contact-confirmation.js';
import { OldAddresses } from './contact/old-addresses.js';
import { ContactResolver } from './contact/resolver.js';
import { RevertResolver } from './contact/revert-resolver.js';
import { StaffAddresses } from './contact/staff-addresses.js';
import { DetailsWriter } from './edit/details-writer.js';
import { ProfileEditor } from './edit/profile-editor.js';
import { ProfileResolver } from './edit/resolver.js';
import { UserEditor } from './edit/user-editor.js';
import { ProfileUpdateResolver, UserHistoryResolver } from './history-resolver.js';
import { PublicUsersResolver } from './public-users-resolver.js';
import { profileSettings } from './settings.js';
import { TermsResolver } from './terms/resolver.js';
import { Terms } from './terms/terms.js';

export const profile: Feature = { settings: profileSettings, create };

function create(core: Core): FeatureParts {
  const { platform, users, addresses, verifications, messenger } = core;
  const { emailRevert, history, retiredFactors } = core;
  const codes = new ContactCodes(platform, addresses, verifications, messenger, core.recipients);
  const changes = new ContactChanges(platform, users, history, codes, retiredFactors);
  const oldAddresses = new OldAddresses(core, history, emailRevert);
  const confirmation = new ContactConfirmation(core, history, changes, oldAddresses);
  const details = new DetailsWriter(core);
  const editor = new ProfileEditor(core, details, changes, oldAddresses);
  const userEditor = new UserEditor(core, details, new StaffAddresses(core, changes));
  return {
    publicSettings: { profileFields: profileSettings.of(platform.settings).PROFILE_FIELDS },
    onRevoke: (tx, userId) => changes.cancelAll(tx, userId),
    resolvers: [
      new ProfileResolver(core, editor, userEditor),
      new ContactResolver(changes, confirmation),
      new UserHistoryResolver(core),
      new ProfileUpdateResolver(platform.clock),
      new RevertResolver(emailRevert),
      new PublicUsersResolver(core),
      new TermsResolver(new Terms(core)),
    ],
  };
}
