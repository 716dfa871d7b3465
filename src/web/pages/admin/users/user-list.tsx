import { useQuery } from '@apollo/client/react';
import type { ReactNode } from 'react';
import { useTranslations } from 'use-intl';
import { Link, useSearchParams } from 'wouter';
import type { CustomField } from '../../custom/field.js';
import { AdminUsersDocument } from '../../generated/operations.js';
import { useFormats } from '../../ui/language.js';
import { More } from '../../ui/more.js';
import { Problem } from '../../ui/problems.js';
import { Badge, List, Row } from '../../ui/surfaces.js';
import { STATUSES } from '../parts/labels.js';
import { Remarks } from '../parts/remarks.js';
import { FRESH } from '../parts/requests.js';
import { Standing } from '../parts/standing.js';
import { Unloaded } from '../parts/unloaded.js';
import { customFilter } from './custom-filter.js';

/** The users whom the URL's filters match. */
export function UserList({ searchable }: { searchable: CustomField[] }): ReactNode {
  const t = useTranslations('console.users');
  const formats = useFormats();
  const [params] = useSearchParams();
  const custom = customFilter(searchable, params);
  const isUnreadable = custom instanceof Problem;
  const filter = {
    search: params.get('search'),
    role: params.get('role'),
    status: STATUSES.find((status) => status === params.get('status')),
    authProvider: params.get('origin'),
    ...(!isUnreadable && custom),
  };
  const { data, error, fetchMore } = useQuery(AdminUsersDocument, {
    ...FRESH,
    variables: { filter },
    skip: isUnreadable,
  });
  if (isUnreadable) return <Unloaded error={custom} />;
  if (error || !data) return <Unloaded error={error} />;
  return (
    <>
      <List empty={t('empty')}>
        {data.users.nodes.map((user) => (
          <Row
            key={user.id}
            title={
              <Link href={`/admin/users/${user.id}`}>
                <bdi>{user.fullName}</bdi>
              </Link>
            }
            detail={
              <Remarks>
                {user.email ?? user.phone ?? user.username}
                {formats.date(user.createdAt)}
              </Remarks>
            }
          >
            <Badge>{user.role}</Badge>
            <Standing status={user.status} restrictions={user.restrictions} />
          </Row>
        ))}
      </List>
      <More pageInfo={data.users.pageInfo} fetchMore={fetchMore} />
    </>
  );
}
