import { ApolloProvider } from '@apollo/client/react';
import { KithProvider, SignedIn } from 'kith-identity-client/react';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { client, Header, kith } from './kith.js';
import { NewPost, Posts } from './posts.js';
import { Referrals } from './referrals.js';

createRoot(document.getElementById('root')!).render(
  <StrictMode>
    <KithProvider kith={kith}>
      <ApolloProvider client={client}>
        <Header />
        <Posts />
        <SignedIn>
          <NewPost />
          <Referrals />
        </SignedIn>
      </ApolloProvider>
    </KithProvider>
  </StrictMode>,
);
