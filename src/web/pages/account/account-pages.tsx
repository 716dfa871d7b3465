import type { ReactNode } from 'react';
import { useTranslations } from 'use-intl';
import { Redirect, Route, Switch } from 'wouter';
import { SignedInLayout } from '../shell/layouts.js';
import { useFeatures } from '../shell/site.js';
import { PageTitle } from '../ui/surfaces.js';
import { DataPage } from './data/data-page.js';
import { ProfilePage } from './profile/profile-page.js';
import { PointsPage } from './referrals/points-page.js';
import { ReferralsPage } from './referrals/referrals-page.js';
import { SecurityPage } from './security/security-page.js';
import { StandingNotices } from './standing-notices.js';
import { WalletsPage } from './wallets/wallets-page.js';
import './account.css';

const PAGES = [
  { name: 'profile', path: '/account', Page: ProfilePage },
  { name: 'security', path: '/account/security', Page: SecurityPage },
  { name: 'wallets', path: '/account/wallets', Page: WalletsPage },
  { name: 'referrals', path: '/account/referrals', Page: ReferralsPage },
  { name: 'points', path: '/account/points', Page: PointsPage },
  { name: 'data', path: '/account/data', Page: DataPage },
] as const;

export default function AccountPages(): ReactNode {
  const t = useTranslations('account.sections');
  const { wallets, referrals, points } = useFeatures();
  // The page of referrals shows the points too.
  const isOn: Record<string, boolean> = { wallets, referrals, points: points && !referrals };
  const pages = PAGES.filter(({ name }) => isOn[name] ?? true);
  return (
    <SignedInLayout
      sections={pages.map(({ name, path }) => ({ path, label: t(name), icon: name }))}
    >
      <StandingNotices />
      <Switch>
        {pages.map(({ name, path, Page }) => (
          <Route key={name} path={path}>
            <PageTitle title={t(name)} />
            <Page />
          </Route>
        ))}
        <Redirect replace to="/account" />
      </Switch>
    </SignedInLayout>
  );
}
