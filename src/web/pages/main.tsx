import { ApolloClient, InMemoryCache } from '@apollo/client';
import { ApolloProvider } from '@apollo/client/react';
import type { ReactNode } from 'react';
import { createRoot } from 'react-dom/client';
import { Router } from 'wouter';
import { createKith } from '../../client/index.js';
import { BASE_PATH, KITH_URL } from '../base-path.js';
import { ImpersonatedApp } from './impersonation/impersonated-app.js';
import { impersonationOfTab } from './impersonation/impersonation.js';
import { App } from './shell/app.js';
import { LanguageProvider } from './ui/language.js';
import './ui/theme.css';
import './ui/controls.css';
import './ui/surfaces.css';

function ownApp(): ReactNode {
  const kith = createKith({ url: KITH_URL });
  const client = new ApolloClient({ link: kith.link, cache: new InMemoryCache(kith.cacheConfig) });
  return (
    <ApolloProvider client={client}>
      <LanguageProvider>
        <Router base={BASE_PATH}>
          <App kith={kith} />
        </Router>
      </LanguageProvider>
    </ApolloProvider>
  );
}

const impersonation = impersonationOfTab();
createRoot(document.getElementById('root')!).render(
  impersonation ? <ImpersonatedApp impersonation={impersonation} /> : ownApp(),
);
