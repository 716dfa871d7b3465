import { useQuery } from '@apollo/client/react';
import type { ReactNode } from 'react';
import { useTranslations } from 'use-intl';
import { AdminUserDocument } from '../../generated/operations.js';
import { ImpersonateCard } from '../../impersonation/impersonate-card.js';
import { useFeatures } from '../../shell/site.js';
import { Card, Notice, PageTitle } from '../../ui/surfaces.js';
import { AuditList } from '../audit/audit-list.js';
import { KITH_PERMISSIONS, useMay } from '../parts/permissions.js';
import { FRESH } from '../parts/requests.js';
import { Standing } from '../parts/standing.js';
import { Unloaded } from '../parts/unloaded.js';
import { AccessCard } from './access-card.js';
import { CustomCard } from './custom-card.js';
import { IdentityCard } from './identity-card.js';
import { PointsCard } from './points-card.js';
import { PurgeCard } from './purge-card.js';
import { RestrictionsCard } from './restrictions-card.js';
import { SessionsCard } from './sessions-card.js';
import { WaysInCard } from './ways-in-card.js';

export function UserPage({ id }: { id: string }): ReactNode {
  const t = useTranslations('console.user');
  const may = useMay();
  const { points } = useFeatures();
  const { data, error } = useQuery(AdminUserDocument, { ...FRESH, variables: { id } });
  if (error || !data?.user)
    return (
      <>
        <PageTitle title={t('user')} />
        {error || !data ? <Unloaded error={error} /> : <Notice>{t('missing')}</Notice>}
      </>
    );

  const { user, userFields } = data;
  const exists = user.status !== 'DELETED';
  const isOutranked = KITH_PERMISSIONS.some(
    (name) => user.permissions.includes(name) && !may(name),
  );
  const canChange = exists && !isOutranked && may('manage_users');
  return (
    <>
      <div className="actions admin-name">
        <PageTitle title={user.fullName} />
        <Standing status={user.status} restrictions={user.restrictions} />
      </div>
      {isOutranked && may('manage_users') && <Notice>{t('outranked')}</Notice>}
      <IdentityCard user={user} />
      {exists && (
        <>
          {userFields.length > 0 && (
            <CustomCard user={user} canChange={canChange} fields={userFields} />
          )}
          <WaysInCard user={user} canChange={canChange} />
          <AccessCard user={user} canChange={canChange} />
          <RestrictionsCard user={user} canChange={canChange} />
          {points && <PointsCard user={user} canChange={may('manage_points')} />}
          <SessionsCard user={user} canChange={canChange} />
          <ImpersonateCard user={user} canChange={canChange} />
        </>
      )}
      {may('view_reports') && (
        <Card title={t('audit')}>
          <AuditList userId={id} first={10} />
        </Card>
      )}
      {canChange && <PurgeCard user={user} />}
    </>
  );
}
