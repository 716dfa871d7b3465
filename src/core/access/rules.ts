import { createParameterDecorator, Extensions } from 'type-graphql';
import { KithError } from '../../platform/errors.js';
import type { RequestContext, Viewer } from './context.js';
import type { KithPermission } from './roles.js';

export interface UserRule {
  /** The user must have signed in a short while ago. It implies `twoFactor` and `limited`. */
  fresh?: boolean;
  /** With TOTP on, a session from before that, which has one factor, is refused. */
  twoFactor?: boolean;
  /** Counts against the limits on sensitive calls. */
  limited?: boolean;
  /** Open to a blocked user too: reading, securing, exporting and deleting the account. */
  whileBlocked?: boolean;
}

export interface StaffRule {
  permission: KithPermission;
  /** As for a user. An API key has no session, and is only limited. */
  fresh?: boolean;
}

export type AccessRule =
  | { who: 'anyone' }
  | { who: 'key' }
  | ({ who: 'user' } & UserRule)
  | ({ who: 'staff' } & StaffRule);

export function AllowAnyone(): MethodDecorator {
  return allow({ who: 'anyone' });
}

export function AllowUser(rule: UserRule = {}): MethodDecorator {
  return allow({ who: 'user', ...rule });
}

/** Any API key, whatever its permissions, and no user. */
export function AllowApiKey(): MethodDecorator {
  return allow({ who: 'key' });
}

export function AllowPermission(
  permission: KithPermission,
  rule: Pick<StaffRule, 'fresh'> = {},
): MethodDecorator {
  return allow({ who: 'staff', permission, ...rule });
}

/** The actor whom `@AllowPermission` let through. */
export function CurrentActor(): ParameterDecorator {
  return createParameterDecorator<RequestContext>(
    ({ context }) => context.actor,
  ) as ParameterDecorator;
}

/** The viewer whom `@AllowUser` let through. */
export function CurrentViewer(): ParameterDecorator {
  return createParameterDecorator<RequestContext>(
    ({ context }) => context.viewer,
  ) as ParameterDecorator;
}

export function assertSignedIn(viewer: Viewer | undefined): asserts viewer is Viewer {
  if (!viewer) {
    throw new KithError(
      'UNAUTHENTICATED',
      'Sign in, and send the header Authorization: Bearer <accessToken>.',
    );
  }
}

export function assertFresh(viewer: Viewer): void {
  if (!viewer.isFresh) {
    throw new KithError('REAUTHENTICATION_REQUIRED', 'Sign in again to do this, then repeat it.');
  }
  assertTwoFactor(viewer);
}

/** Turning TOTP on ends no session, so one that never gave a code may be a thief's. */
export function assertTwoFactor({ user, isTwoFactor }: Viewer): void {
  if (user.twoFactorEnabled && !isTwoFactor) {
    throw new KithError('MFA_REQUIRED', 'Sign in again with your second factor, then repeat this.');
  }
}

function allow(access: AccessRule): MethodDecorator {
  return Extensions({ access });
}
