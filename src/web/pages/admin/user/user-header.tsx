import type { ReactNode } from 'react';
import { PageTitle } from '../../ui/surfaces.js';
import { captionOf, nameOf } from '../parts/person.js';
import { Standing } from '../parts/standing.js';
import type { UserCardProps } from './card-props.js';

/** Its children are what staff can do with the account as a whole. */
export function UserHeader({
  user,
  children,
}: Pick<UserCardProps, 'user'> & { children?: ReactNode }): ReactNode {
  const caption = captionOf(user);
  return (
    <div className="admin-user-header">
      <div>
        <div className="actions">
          <PageTitle title={nameOf(user)} />
          <Standing status={user.status} restrictions={user.restrictions} />
        </div>
        {caption && (
          <p className="muted">
            <bdi dir="ltr">{caption}</bdi>
          </p>
        )}
      </div>
      {children && <div className="actions">{children}</div>}
    </div>
  );
}
