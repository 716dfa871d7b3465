import type { ReactNode } from 'react';
import { Link } from 'wouter';
import type { AdminPersonFragment } from '../../generated/operations.js';

function addressOf({ email, phone, username }: AdminPersonFragment): string | undefined {
  return email ?? phone ?? username ?? undefined;
}

/** Everyone without a name has the same placeholders, so they go by their address. */
export function nameOf(person: AdminPersonFragment): string {
  return person.hasPlaceholderName ? (addressOf(person) ?? person.id) : person.fullName;
}

/** The address to show under the name, unless it stands for the name. */
export function captionOf(person: AdminPersonFragment): string | undefined {
  return person.hasPlaceholderName ? undefined : addressOf(person);
}

export function PersonLink({ person }: { person: AdminPersonFragment }): ReactNode {
  return (
    <Link href={`/admin/users/${person.id}`}>
      <bdi>{nameOf(person)}</bdi>
    </Link>
  );
}
