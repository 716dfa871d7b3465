import type { GraphQLResolveInfo } from 'graphql';
import { createParameterDecorator, Extensions } from 'type-graphql';
import { KithError } from '../../platform/errors.js';
import { permissionName } from '../../platform/settings/tables.js';
import { SetupError } from '../../platform/setup-error.js';
import type { RequestContext, Viewer } from './context.js';
import { assertNotImpersonated } from './impersonation.js';
import { spelledAsKith } from './roles.js';

export interface Rule {
  /** Opens a mutation to staff who impersonate the user. A query or subscription is open anyway. */
  whileImpersonated?: boolean;
}

export interface UserRule extends Rule {
  /** The user must have signed in a short while ago. It implies `twoFactor` and `limited`. */
  fresh?: boolean;
  /** With TOTP on, a session from before that, which has one factor, is refused. */
  twoFactor?: boolean;
  /** Counts against the limits on sensitive calls. */
  limited?: boolean;
  /** Open to a blocked user too: reading, securing, exporting and deleting the account. */
  whileBlocked?: boolean;
}

export interface StaffRule extends Rule {
  /** One of Kith's, or the app's own. */
  permission: string;
  /** As for a user. An API key has no session, and is only limited. */
  fresh?: boolean;
}

export type AccessRule =
  | ({ who: 'anyone' | 'key' } & Rule)
  | ({ who: 'user' } & UserRule)
  | ({ who: 'staff' } & StaffRule);

export function AllowAnyone(rule: Rule = {}): MethodDecorator {
  return allow({ who: 'anyone', ...rule });
}

export function AllowUser(rule: UserRule = {}): MethodDecorator {
  return allow({ who: 'user', ...rule });
}

/** Any API key, whatever its permissions, and no user. */
export function AllowApiKey(): MethodDecorator {
  return allow({ who: 'key' });
}

export function AllowPermission(
  permission: string,
  rule: Omit<StaffRule, 'permission'> = {},
): MethodDecorator {
  if (!permissionName.safeParse(permission).success)
    throw new SetupError(
      `@AllowPermission takes a name such as create_events, not "${permission}".`,
    );
  return allow({ who: 'staff', permission: spelledAsKith(permission), ...rule });
}

/** The actor whom `@AllowPermission` let through. */
export function CurrentActor(): ParameterDecorator {
  return createParameterDecorator<RequestContext>(({ context, info }) => {
    if (whoMayCall(info) === 'staff') return context.actor;
    throw new Error('@CurrentActor needs @AllowPermission on its own operation.');
  }) as ParameterDecorator;
}

/** The user whom `@AllowUser` or `@AllowPermission` let through. */
export function CurrentViewer(): ParameterDecorator {
  return createParameterDecorator<RequestContext>(({ context, info }) => {
    const who = whoMayCall(info);
    if (who !== 'user' && who !== 'staff')
      throw new Error('@CurrentViewer needs a rule that asks for a user. Try @OptionalViewer.');
    if (!context.viewer) throw keyIsNoUser();
    return context.viewer;
  }) as ParameterDecorator;
}

/** Where no rule has asked for a user. A bad token is refused, so that its client refreshes it. */
export function OptionalViewer(): ParameterDecorator {
  return createParameterDecorator<RequestContext>(async ({ context }) =>
    (await context.authenticateKey()) ? undefined : context.authenticate(),
  ) as ParameterDecorator;
}

export function keyIsNoUser(): KithError {
  return new KithError('FORBIDDEN', 'This needs a signed-in user, and an API key acts as none.');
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
  // Signing in again would not help.
  assertNotImpersonated(viewer);
  if (!viewer.isFresh) {
    throw new KithError('REAUTHENTICATION_REQUIRED', 'Sign in again to do this, then repeat it.');
  }
  assertTwoFactor(viewer);
}

/** Turning TOTP on ends no session, so one that never gave a code may be a thief's. */
export function assertTwoFactor(viewer: Viewer): void {
  assertNotImpersonated(viewer);
  if (viewer.user.twoFactorEnabled && !viewer.isTwoFactor) {
    throw new KithError('MFA_REQUIRED', 'Sign in again with your second factor, then repeat this.');
  }
}

/** By the field's own rule, since the context may hold whom a laxer one let through. */
function whoMayCall({ parentType, fieldName }: GraphQLResolveInfo): AccessRule['who'] | undefined {
  return (parentType.getFields()[fieldName]?.extensions.access as AccessRule | undefined)?.who;
}

function allow(access: AccessRule): MethodDecorator {
  return Extensions({ access });
}
