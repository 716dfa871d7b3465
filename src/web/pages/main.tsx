// First, so that a page's own styles come later and win.
import './ui/theme.css';
import './ui/controls.css';
import './ui/surfaces.css';
import { ApolloProvider } from '@apollo/client/react';
import type { ReactNode } from 'react';
import { createRoot } from 'react-dom/client';
import { Router } from 'wouter';
import { BASE_PATH } from '../base-path.js';
import { CaptchaPrompt } from './captcha/captcha-prompt.js';
import { connect } from './client.js';
import { ImpersonatedApp } from './impersonation/impersonated-app.js';
import { impersonationOfTab } from './impersonation/impersonation.js';
import { App } from './shell/app.js';
import { LanguageProvider } from './ui/language.js';

function ownApp(): ReactNode {
  const { kith, client } = connect();
  return (
    <ApolloProvider client={client}>
      <LanguageProvider>
        <Router base={BASE_PATH}>
          <App kith={kith} />
        </Router>
        <CaptchaPrompt />
      </LanguageProvider>
    </ApolloProvider>
  );
}

const impersonation = impersonationOfTab();
createRoot(document.getElementById('root')!).render(
  impersonation ? <ImpersonatedApp impersonation={impersonation} /> : ownApp(),
);
