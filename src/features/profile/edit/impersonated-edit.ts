import type { Viewer } from '../../../core/access/context.js';
import { assertNotImpersonated } from '../../../core/access/impersonation.js';
import type { Edit } from './read-edit.js';

/** An impersonator may edit the details, but nothing that the user signs in with. */
export function assertImpersonatorMay(
  viewer: Viewer,
  { details, addresses, removals }: Edit,
): void {
  const [kind] = [...addresses.map((address) => address.kind), ...removals];
  if (kind) assertNotImpersonated(viewer, kind);
  const isNewUsername =
    details.username !== undefined && details.username !== (viewer.user.username ?? null);
  if (isNewUsername) assertNotImpersonated(viewer, 'username');
}
