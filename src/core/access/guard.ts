import { KithError } from '../../platform/errors.js';
import type { Platform } from '../../platform/platform.js';
import { blockOn, refusalFor } from '../users/standing.js';
import { keyActor, staffActor } from './actors.js';
import type { ApiKey } from './api-key.js';
import { viewerIfAny, type Actor, type RequestContext, type Viewer } from './context.js';
import { assertNotImpersonated } from './impersonation.js';
import {
  isKithPermission,
  spelledAsKith,
  withImplied,
  type KithPermission,
  type Roles,
} from './roles.js';
import {
  assertFresh,
  assertSignedIn,
  assertTwoFactor,
  keyIsNoUser,
  type Rule,
  type StaffRule,
  type UserRule,
} from './rules.js';
import { countSensitiveCall, countSensitiveCallOfKey } from './sensitive-calls.js';

/** Applies an access rule to a request, and notes on its context whom it let through. */
export class Guard {
  constructor(
    private readonly platform: Platform,
    private readonly roles: Roles,
  ) {}

  async admitUser(context: RequestContext, rule: UserRule): Promise<void> {
    if (await context.authenticateKey()) throw keyIsNoUser();
    const viewer = await this.signedIn(context, rule);
    if (!rule.whileBlocked) this.assertUnblocked(viewer);
    await this.applySensitivity(viewer, rule);
    context.viewer = viewer;
  }

  async admitAllButImpersonators(context: RequestContext): Promise<void> {
    assertNotImpersonated(await this.viewerIfImpersonated(context));
  }

  async admitKey(context: RequestContext): Promise<void> {
    if (await context.authenticateKey()) return;
    const code = (await context.authenticate()) ? 'FORBIDDEN' : 'UNAUTHENTICATED';
    throw new KithError(code, 'This needs an API key.');
  }

  async admitStaff(context: RequestContext, rule: StaffRule): Promise<void> {
    const key = await context.authenticateKey();
    context.actor = key
      ? await this.actingKey(key, context, rule)
      : await this.actingUser(context, rule);
  }

  /** For a field that anyone may ask for, and that tells staff more. A bad token is refused. */
  async holds(context: RequestContext, permission: KithPermission): Promise<boolean> {
    const key = await context.authenticateKey();
    if (key) return withImplied(key.permissions).includes(permission);
    const viewer = await context.authenticate();
    return viewer !== undefined && this.viewerHolds(viewer, permission);
  }

  viewerHolds(viewer: Viewer, permission: string): boolean {
    if (blockOn(viewer.user, this.platform.clock.now())) return false;
    return this.roles.grantsIn(viewer.user, viewer).permissions.includes(spelledAsKith(permission));
  }

  /** Where no rule has asked for a user. It reads nothing while impersonation is off. */
  async viewerIfImpersonated(context: RequestContext): Promise<Viewer | undefined> {
    const viewer = this.platform.settings.IMPERSONATION ? await viewerIfAny(context) : undefined;
    return viewer?.impersonatorId && viewer;
  }

  private async actingKey(key: ApiKey, context: RequestContext, rule: StaffRule): Promise<Actor> {
    const actor = keyActor(this.platform, this.roles, key, rule.permission, context.client);
    assertHolds(actor, rule.permission);
    if (rule.fresh) await countSensitiveCallOfKey(this.platform.limiter, actor);
    return actor;
  }

  private async actingUser(context: RequestContext, rule: StaffRule): Promise<Actor> {
    const { permission } = rule;
    const viewer = await this.signedIn(context, rule);
    if (isKithPermission(permission)) assertNotImpersonated(viewer);
    this.assertUnblocked(viewer);
    const actor = staffActor(this.platform, this.roles, viewer, context.client);
    const isHeld = this.roles.permissionsOf(viewer.user).includes(permission);
    if (isHeld && !actor.permissions.includes(permission)) {
      throw new KithError(
        'MFA_REQUIRED',
        'Your role needs a second factor. Set up TOTP or a passkey, and sign in with it.',
      );
    }
    assertHolds(actor, permission);
    await this.applySensitivity(viewer, rule);
    context.viewer = viewer;
    return actor;
  }

  private async applySensitivity(viewer: Viewer, rule: UserRule): Promise<void> {
    if (rule.fresh) assertFresh(viewer);
    if (rule.twoFactor) assertTwoFactor(viewer);
    if (rule.fresh ?? rule.limited) await countSensitiveCall(this.platform.limiter, viewer);
  }

  private async signedIn(context: RequestContext, rule: Rule): Promise<Viewer> {
    const viewer = await context.authenticate();
    assertSignedIn(viewer);
    if (!rule.whileImpersonated) assertNotImpersonated(viewer);
    const { impersonatorId } = viewer;
    // Whatever the request leaves in the audit log then names her too.
    if (impersonatorId) context.client = { ...context.client, impersonatorId };
    context.currentSessionId = viewer.sessionId;
    return viewer;
  }

  private assertUnblocked({ user }: Viewer): void {
    const now = this.platform.clock.now();
    const block = blockOn(user, now);
    if (block) throw refusalFor(block, now);
  }
}

function assertHolds(actor: Actor, permission: string): void {
  if (!actor.permissions.includes(permission)) {
    throw new KithError('FORBIDDEN', `This needs the permission ${permission}.`);
  }
}
