import { useQuery, useSubscription } from '@apollo/client/react';
import { lazy, Suspense, useEffect, useLayoutEffect, useState, type ReactNode } from 'react';
import { Redirect, Route, Switch, useLocation } from 'wouter';
import type { Kith } from '../../../client/index.js';
import { EntryPages, isEntryPath } from '../entry/entry-pages.js';
import { FreshSignIn } from '../entry/fresh-sign-in.js';
import {
  SiteDocument,
  ViewerChangedDocument,
  ViewerDocument,
  type ViewerFragment,
} from '../generated/operations.js';
import { Pending } from '../ui/surfaces.js';
import { useAskedReturnTo } from './query.js';
import { SiteContext, useSite, ViewerContext } from './site.js';
import './shell.css';

const AccountPages = lazy(() => import('../account/account-pages.js'));
const AdminPages = lazy(() => import('../admin/admin-pages.js'));

/** An impersonation has no `kith`, since its user never changes. */
export function App({ kith }: { kith?: Kith }): ReactNode {
  const [path] = useLocation();
  const site = useQuery(SiteDocument);
  const { viewer, error } = useLastViewer(kith);
  // A change of user empties the cache for a moment, which must not blank the page.
  const loaded = site.data ?? site.previousData;
  const brandColor = loaded?.settings.brandColor;

  useLayoutEffect(() => {
    if (brandColor) document.documentElement.style.setProperty('--brand', brandColor);
  }, [brandColor]);

  if (!loaded || viewer === undefined)
    return (
      <main>
        <Pending error={site.error ?? error} />
      </main>
    );
  return (
    <SiteContext value={{ ...loaded.settings, redirectProviders: loaded.redirectProviders }}>
      <ViewerContext value={viewer}>
        {viewer && <Listener key={viewer.id} />}
        {isEntryPath(path) ? <EntryPages /> : <SignedInPages viewer={viewer} path={path} />}
      </ViewerContext>
    </SiteContext>
  );
}

function useLastViewer(kith?: Kith): { viewer: ViewerFragment | null | undefined; error: unknown } {
  const { data, error } = useQuery(ViewerDocument);
  const [last, setLast] = useState<ViewerFragment | null>();
  useEffect(() => {
    if (data) setLast(data.me);
  }, [data]);
  // After a sign-out while offline, no reply comes to say that nobody is signed in.
  useEffect(
    () =>
      kith?.onUserChange((userId) => {
        if (userId === null) setLast(null);
      }),
    [kith],
  );
  return { viewer: data ? data.me : last, error };
}

/** Keeps the cache up to date, and holds the socket whose closing tells of a sign-out or a ban. */
function Listener(): null {
  useSubscription(ViewerChangedDocument, { ignoreResults: true });
  return null;
}

/** Sign-in leads back to this page, with the way back that it was opened with. */
function ToSignIn({ from }: { from: string }): ReactNode {
  const { appUrl } = useSite();
  const returnTo = useAskedReturnTo();
  const next = returnTo ? `${from}?${new URLSearchParams({ return_to: returnTo })}` : from;
  const isDefault = next === '/account' && !appUrl;
  const query = isDefault ? '' : `?${new URLSearchParams({ next })}`;
  return <Redirect replace to={`/account/sign-in${query}${location.hash}`} />;
}

function SignedInPages({
  viewer,
  path,
}: {
  viewer: ViewerFragment | null;
  path: string;
}): ReactNode {
  if (!viewer) return <ToSignIn from={path} />;
  return (
    <FreshSignIn key={viewer.id}>
      <Suspense
        fallback={
          <main>
            <Pending />
          </main>
        }
      >
        <Switch>
          <Route path="/admin/*?">
            <AdminPages />
          </Route>
          <Route>
            <AccountPages />
          </Route>
        </Switch>
      </Suspense>
    </FreshSignIn>
  );
}
