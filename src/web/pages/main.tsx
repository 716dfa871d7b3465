import { ApolloProvider } from '@apollo/client/react';
import { createRoot } from 'react-dom/client';
import { Router } from 'wouter';
import { BASE_PATH } from '../base-path.js';
import { CaptchaPrompt } from './captcha/captcha-prompt.js';
import { client, kith } from './client.js';
import { App } from './shell/app.js';
import { LanguageProvider } from './ui/language.js';
import './ui/theme.css';
import './ui/controls.css';
import './ui/surfaces.css';

createRoot(document.getElementById('root')!).render(
  <ApolloProvider client={client}>
    <LanguageProvider>
      <Router base={BASE_PATH}>
        <App kith={kith} />
      </Router>
      <CaptchaPrompt />
    </LanguageProvider>
  </ApolloProvider>,
);
