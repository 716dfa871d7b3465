import { useQuery } from '@apollo/client/react';
import type { ReactNode } from 'react';
import { useTranslations } from 'use-intl';
import { CustomFilters } from '../../custom/controls.js';
import { AdminDirectoryDocument } from '../../generated/operations.js';
import { useSite } from '../../shell/site.js';
import { SelectField, TextField } from '../../ui/form.js';
import { Card, PageTitle } from '../../ui/surfaces.js';
import { FilterForm } from '../parts/filter-form.js';
import { STATUSES, useOriginName } from '../parts/labels.js';
import { useMay } from '../parts/permissions.js';
import { Unloaded } from '../parts/unloaded.js';
import { CreateUser } from './create-user.js';
import { UserList } from './user-list.js';

export function UsersPage(): ReactNode {
  const t = useTranslations('console.users');
  const label = useTranslations('console.labels');
  const originName = useOriginName();
  const may = useMay();
  const origins = ['email', 'phone', ...useSite().providers];
  const { data, error } = useQuery(AdminDirectoryDocument);
  const searchable = data?.userFields.filter((field) => field.searchable) ?? [];
  return (
    <>
      <div className="card-head">
        <PageTitle title={t('title')} />
        {data && may('manage_users') && <CreateUser roles={data.roles} fields={data.userFields} />}
      </div>
      {data ? (
        <Card>
          <FilterForm>
            <TextField
              name="search"
              label={t('search')}
              type="search"
              dir="auto"
              autoComplete="off"
            />
            <SelectField name="role" label={t('role')}>
              <option value="">{t('any')}</option>
              {data.roles.map(({ name }) => (
                <option key={name}>{name}</option>
              ))}
            </SelectField>
            <SelectField name="status" label={t('status')}>
              <option value="">{t('notDeleted')}</option>
              {STATUSES.map((status) => (
                <option key={status} value={status}>
                  {label(`status.${status}`)}
                </option>
              ))}
            </SelectField>
            <SelectField name="origin" label={t('origin')}>
              <option value="">{t('any')}</option>
              {origins.map((origin) => (
                <option key={origin} value={origin}>
                  {originName(origin)}
                </option>
              ))}
            </SelectField>
            <CustomFilters fields={searchable} />
          </FilterForm>
          <UserList searchable={searchable} />
        </Card>
      ) : (
        <Unloaded error={error} />
      )}
    </>
  );
}
