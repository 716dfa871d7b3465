import { useQuery } from '@apollo/client/react';
import type { ReactNode } from 'react';
import { useTranslations } from 'use-intl';
import { AdminUserDocument } from '../../generated/operations.js';
import { ImpersonateButton } from '../../impersonation/impersonate-button.js';
import { useFeatures, useSite, useViewer } from '../../shell/site.js';
import { Card, Notice, PageTitle } from '../../ui/surfaces.js';
import { AuditList } from '../audit/audit-list.js';
import { KITH_PERMISSIONS, useMay } from '../parts/permissions.js';
import { FRESH } from '../parts/requests.js';
import { Unloaded } from '../parts/unloaded.js';
import { AccessCard } from './access-card.js';
import { ContactCard } from './contact-card.js';
import { CustomCard } from './custom-card.js';
import { DetailsCard } from './details-card.js';
import { HistoryCard } from './history-card.js';
import { ProvidersCard, WalletsCard } from './linked-cards.js';
import { PointsCard } from './points-card.js';
import { ProfileCard } from './profile-card.js';
import { PurgeCard } from './purge-card.js';
import { ReferralsCard } from './referrals-card.js';
import { RestrictionsCard } from './restrictions-card.js';
import { SessionsCard } from './sessions-card.js';
import { UserHeader } from './user-header.js';
import { WaysInCard } from './ways-in-card.js';

export function UserPage({ id }: { id: string }): ReactNode {
  const t = useTranslations('console.user');
  const may = useMay();
  const viewer = useViewer();
  const { providers } = useSite();
  const { wallets, referrals, points } = useFeatures();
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
  // Staff change their own addresses and factors in their account, as everyone does.
  const signIn = { user, canChange: canChange && user.id !== viewer.id };
  return (
    <>
      <UserHeader user={user}>
        <ImpersonateButton user={user} canChange={canChange} />
      </UserHeader>
      {isOutranked && may('manage_users') && <Notice>{t('outranked')}</Notice>}
      <DetailsCard user={user} />
      {exists && (
        <div className="admin-user stack">
          <div className="admin-user-columns">
            <div className="stack">
              <ContactCard {...signIn} />
              <ProfileCard user={user} canChange={canChange} />
              {userFields.length > 0 && (
                <CustomCard user={user} canChange={canChange} fields={userFields} />
              )}
              <WaysInCard {...signIn} />
              {(providers.length > 0 || user.accounts.length > 0) && <ProvidersCard {...signIn} />}
              {wallets && <WalletsCard {...signIn} />}
            </div>
            <div className="stack">
              <RestrictionsCard user={user} canChange={canChange} />
              <SessionsCard user={user} canChange={canChange} />
              <AccessCard user={user} canChange={canChange} />
              {referrals && <ReferralsCard userId={id} />}
            </div>
          </div>
          {points && <PointsCard user={user} canChange={may('manage_points')} />}
          <HistoryCard userId={id} fields={userFields} />
        </div>
      )}
      {may('view_reports') && (
        <Card title={t('audit')}>
          <AuditList userId={id} first={10} />
        </Card>
      )}
      {signIn.canChange && <PurgeCard user={user} />}
    </>
  );
}
