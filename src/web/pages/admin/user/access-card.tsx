import { useQuery } from '@apollo/client/react';
import type { ReactNode } from 'react';
import { useTranslations } from 'use-intl';
import {
  AdminRolesDocument,
  AdminSetPermissionsDocument,
  AdminSetRolesDocument,
} from '../../generated/operations.js';
import { Remarks } from '../../ui/remarks.js';
import { Card, Row } from '../../ui/surfaces.js';
import { FormDialog } from '../parts/form-dialog.js';
import { PermissionFields, permissionsIn } from '../parts/permission-fields.js';
import { useChange } from '../parts/requests.js';
import { RoleChoices } from '../parts/role-choices.js';
import type { UserCardProps } from './card-props.js';

export function AccessCard({ user, canChange }: UserCardProps): ReactNode {
  const t = useTranslations('console.access');
  const change = useChange();
  // Saving a form whose roles had not come yet would take them all away.
  const table = useQuery(AdminRolesDocument, { skip: !canChange }).data?.roles;
  const userId = user.id;
  const listed = (names: string[]): ReactNode =>
    names.length > 0 ? <Remarks>{names}</Remarks> : t('none');
  return (
    <Card title={t('title')}>
      <ul className="list">
        <Row title={t('roles')} detail={listed(user.roles)}>
          {canChange && table && (
            <FormDialog
              label={t('editRoles')}
              submitLabel={t('save')}
              onSubmit={(values) =>
                change(AdminSetRolesDocument, { userId, roles: values.all('roles') })
              }
            >
              <RoleChoices table={table} held={user.roles} />
            </FormDialog>
          )}
        </Row>
        <Row title={t('direct')} detail={listed(user.directPermissions)}>
          {canChange && (
            <FormDialog
              label={t('editDirect')}
              submitLabel={t('save')}
              onSubmit={(values) =>
                change(AdminSetPermissionsDocument, { userId, permissions: permissionsIn(values) })
              }
            >
              <PermissionFields held={user.directPermissions} />
            </FormDialog>
          )}
        </Row>
        <Row title={t('all')} detail={listed(user.permissions)} />
      </ul>
    </Card>
  );
}
