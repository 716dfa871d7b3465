import { useQuery } from '@apollo/client/react';
import type { ReactNode } from 'react';
import { useTranslations } from 'use-intl';
import type { CustomField } from '../../custom/field.js';
import {
  AdminUserCountDocument,
  AdminUsersDocument,
  type UserFilter,
} from '../../generated/operations.js';
import { useQueryParameters } from '../../shell/query.js';
import { More } from '../../ui/more.js';
import { Problem } from '../../ui/problems.js';
import { STATUSES } from '../parts/labels.js';
import { FRESH } from '../parts/requests.js';
import { Unloaded } from '../parts/unloaded.js';
import { customFilter } from './custom-filter.js';
import { UserTable } from './user-table.js';

/** The users whom the URL's filters match. */
export function UserList({ searchable }: { searchable: CustomField[] }): ReactNode {
  const params = useQueryParameters();
  const custom = customFilter(searchable, params);
  if (custom instanceof Problem) return <Unloaded error={custom} />;
  const filter = {
    search: params.get('search'),
    role: params.get('role'),
    status: STATUSES.find((status) => status === params.get('status')),
    authProvider: params.get('origin'),
    ...custom,
  };
  return <Matches filter={filter} />;
}

function Matches({ filter }: { filter: UserFilter }): ReactNode {
  const t = useTranslations('console.users');
  const options = { ...FRESH, variables: { filter } };
  const { data, error, fetchMore } = useQuery(AdminUsersDocument, options);
  // A query of its own, so that the rows do not wait for it and further pages do not repeat it.
  const total = useQuery(AdminUserCountDocument, options).data?.users;
  if (error || !data) return <Unloaded error={error} />;

  const { nodes, pageInfo } = data.users;
  if (nodes.length === 0) return <p className="empty">{t('empty')}</p>;
  return (
    <>
      <p className="admin-count muted small" role="status">
        {total && t(`count.${total.totalCountAccuracy}`, { count: total.totalCount })}
      </p>
      <UserTable users={nodes} />
      <More pageInfo={pageInfo} fetchMore={fetchMore} />
    </>
  );
}
