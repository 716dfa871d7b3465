import { KithError } from '../../platform/errors.js';
import type { RequestContext, Viewer } from './context.js';

/** An error of its own, so that such a token is never taken for a stale one of the caller's own. */
export class ImpersonationEnded extends KithError {
  constructor() {
    super('UNAUTHENTICATED', 'This impersonation has ended.');
  }
}

export function assertNotImpersonated(viewer: Viewer | undefined, field?: string): void {
  if (!viewer?.impersonatorId) return;
  const message = 'Only the user can do this. It is not possible while impersonating.';
  throw new KithError('FORBIDDEN', message, { field });
}

/** For a route, which has no access rule that could open it to an impersonator. */
export function closedToImpersonators(context: RequestContext): RequestContext {
  return {
    ...context,
    async authenticate() {
      const viewer = await context.authenticate();
      assertNotImpersonated(viewer);
      return viewer;
    },
  };
}
