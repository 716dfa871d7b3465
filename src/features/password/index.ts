import type { Core } from '../../core/core.js';
import type { Feature, FeatureParts } from '../../core/feature.js';
import type { User } from '../../core/users/user.js';
import { PasswordChanges } from './password-changes.js';
import { PasswordChecker } from './password-checker.js';
import { PasswordSignIn } from './password-sign-in.js';
import { PasswordResolver } from './resolver.js';

export const password: Feature = { signInMethods: ['password'], create };

function create(core: Core): FeatureParts {
  const { platform, users, hasher, audit, captcha, gate, recipients } = core;
  const checker = new PasswordChecker(platform, users, hasher, audit, captcha);
  const signIn = new PasswordSignIn(users, hasher, checker, gate);
  const changes = new PasswordChanges(core, checker);

  const isOpenTo = ({ hasPassword, email, phone, username }: User): Promise<boolean> => {
    const hasIdentifier = (email ?? phone ?? username) !== undefined;
    return Promise.resolve(
      platform.settings.SIGN_IN_METHODS.includes('password') && hasPassword && hasIdentifier,
    );
  };
  return {
    resolvers: [new PasswordResolver(platform.settings, signIn, changes, recipients)],
    wayIn: { isOpenTo },
  };
}
