import { ApolloProvider } from '@apollo/client/react';
import { useState, type ReactNode } from 'react';
import { Redirect, Router, useLocation } from 'wouter';
import { BASE_PATH } from '../../base-path.js';
import { isEntryPath } from '../entry/entry-pages.js';
import { SignOutDocument } from '../generated/operations.js';
import { App } from '../shell/app.js';
import { LanguageProvider } from '../ui/language.js';
import { Banner } from './banner.js';
import { connectAs } from './connection.js';
import { EndedPage } from './ended-page.js';
import { returnToConsole, type Impersonation } from './impersonation.js';
import './impersonation.css';

/** The account pages as the impersonated user sees them, under a banner. */
export function ImpersonatedApp({ impersonation }: { impersonation: Impersonation }): ReactNode {
  const [hasEnded, setEnded] = useState(false);
  const [isStopping, setStopping] = useState(false);
  const [client] = useState(() => connectAs(impersonation.accessToken, () => setEnded(true)));

  async function stop(): Promise<void> {
    setStopping(true);
    await client.mutate({ mutation: SignOutDocument }).catch((error: unknown) => {
      setStopping(false);
      throw error;
    });
    returnToConsole(impersonation);
  }

  return (
    <ApolloProvider client={client}>
      <LanguageProvider>
        {hasEnded && !isStopping ? (
          <EndedPage impersonation={impersonation} />
        ) : (
          <Router base={BASE_PATH}>
            <Banner impersonation={impersonation} onStop={stop} />
            <AccountPagesOnly />
          </Router>
        )}
      </LanguageProvider>
    </ApolloProvider>
  );
}

function AccountPagesOnly(): ReactNode {
  const [path] = useLocation();
  const isAccountPage = path.startsWith('/account') && !isEntryPath(path);
  return isAccountPage ? <App /> : <Redirect replace to="/account" />;
}
