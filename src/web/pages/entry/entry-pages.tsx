import { use, useEffect, useState, type ReactNode } from 'react';
import { useTranslations } from 'use-intl';
import { Redirect, Route, Switch } from 'wouter';
import { EntryLayout } from '../shell/layouts.js';
import { useSite, ViewerContext } from '../shell/site.js';
import { Notice } from '../ui/surfaces.js';
import { InviteOnlyPage } from './invite-only-page.js';
import { useStepCleanup } from './kept-step.js';
import { LinkPage } from './link-page.js';
import { Onward } from './onward.js';
import { useEntryPath } from './paths.js';
import { ResetPage } from './reset-page.js';
import { ReturnToContext, useReturnTo, useReturnToCheck } from './return-to.js';
import { SignInPage } from './sign-in-page.js';
import { SignUpPage } from './sign-up-page.js';
import { keepTelegramLaunch } from './telegram.js';

export { isEntryPath } from './paths.js';

export function EntryPages(): ReactNode {
  return (
    <ReturnToContext value={useReturnToCheck()}>
      <EntryRoutes />
    </ReturnToContext>
  );
}

function EntryRoutes(): ReactNode {
  const t = useTranslations('common.returnTo');
  const viewer = use(ViewerContext);
  const { signInMethods, signup } = useSite();
  const hasPasswords = signInMethods.includes('password');
  const entryPath = useEntryPath();
  const isRefused = useReturnTo().status === 'refused';
  const [cameSignedIn] = useState(viewer !== null);
  useEffect(keepTelegramLaunch, []);
  useStepCleanup();

  return (
    <EntryLayout home={entryPath('sign-in')}>
      {isRefused && <Notice tone="warning">{t('refused')}</Notice>}
      <Switch>
        <Route path="/account/link">
          <LinkPage />
        </Route>
        <Route path="/account/reset">
          {hasPasswords ? <ResetPage /> : <Redirect replace to={entryPath('sign-in')} />}
        </Route>
        {viewer && (
          <Route>
            <Onward cameSignedIn={cameSignedIn} />
          </Route>
        )}
        <Route path="/account/sign-up">
          {signup === 'invite' ? <InviteOnlyPage /> : <SignUpPage />}
        </Route>
        <Route>
          <SignInPage />
        </Route>
      </Switch>
    </EntryLayout>
  );
}
