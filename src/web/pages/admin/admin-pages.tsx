import type { ReactNode } from 'react';
import { useTranslations } from 'use-intl';
import { Redirect, Route, Switch } from 'wouter';
import { SignedInLayout } from '../shell/layouts.js';
import { PageTitle } from '../ui/surfaces.js';
import { AuditPage } from './audit/audit-page.js';
import { KeysPage } from './keys/keys-page.js';
import { OutboxPage } from './outbox/outbox-page.js';
import { OverviewPage } from './overview/overview-page.js';
import { useMay } from './parts/permissions.js';
import { UserPage } from './user/user-page.js';
import { UsersPage } from './users/users-page.js';
import './admin.css';

const SECTIONS = [
  { name: 'overview', path: '/admin', needs: 'view_reports' },
  { name: 'users', path: '/admin/users', needs: 'view_users' },
  { name: 'messages', path: '/admin/messages', needs: 'view_users' },
  { name: 'audit', path: '/admin/audit', needs: 'view_reports' },
  { name: 'keys', path: '/admin/keys', needs: 'manage_system' },
] as const;

export default function AdminPages(): ReactNode {
  const t = useTranslations('console.sections');
  const may = useMay();
  const sections = SECTIONS.filter(({ needs }) => may(needs)).map(({ name, path }) => ({
    path,
    label: t(name),
    icon: name,
  }));
  const refusal = <PageTitle title={t('refused')}>{t('why')}</PageTitle>;

  const [home] = sections;
  if (!home)
    return (
      <SignedInLayout sections={[{ path: '/account', label: t('account') }]}>
        {refusal}
      </SignedInLayout>
    );
  return (
    <SignedInLayout sections={sections}>
      <Switch>
        <Route path="/admin/users/:id">
          {({ id }) => (may('view_users') ? <UserPage key={id} id={id} /> : refusal)}
        </Route>
        <Route path="/admin/users">{may('view_users') ? <UsersPage /> : refusal}</Route>
        <Route path="/admin/messages">{may('view_users') ? <OutboxPage /> : refusal}</Route>
        <Route path="/admin/audit">{may('view_reports') ? <AuditPage /> : refusal}</Route>
        <Route path="/admin/keys">{may('manage_system') ? <KeysPage /> : refusal}</Route>
        {may('view_reports') && <Route path="/admin" component={OverviewPage} />}
        <Route>
          <Redirect replace to={home.path} />
        </Route>
      </Switch>
    </SignedInLayout>
  );
}
