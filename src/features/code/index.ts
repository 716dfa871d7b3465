import type { Core } from '../../core/core.js';
import type { Feature, FeatureParts } from '../../core/feature.js';
import { ownedSince } from '../../core/users/address-fields.js';
import type { User } from '../../core/users/user.js';
import { AddressSignIn } from './address-sign-in.js';
import { CodeResolver } from './resolver.js';

export const code: Feature = { signInMethods: ['code', 'link'], create };

function create(core: Core): FeatureParts {
  const { platform, recipients, messenger } = core;
  const codesAreOn = platform.settings.SIGN_IN_METHODS.includes('code');
  const linksAreOn = platform.settings.SIGN_IN_METHODS.includes('link');

  const isOpenTo = (user: User): Promise<boolean> => {
    const { phone } = user;
    const byMail = ownedSince(user, 'email') !== undefined && (codesAreOn || linksAreOn);
    const hasPhone = phone !== undefined && ownedSince(user, 'phone') !== undefined;
    return Promise.resolve(
      byMail || (codesAreOn && hasPhone && messenger.canReach({ kind: 'phone', value: phone })),
    );
  };
  return {
    resolvers: [new CodeResolver(platform.settings, recipients, new AddressSignIn(core))],
    wayIn: { isOpenTo },
  };
}
