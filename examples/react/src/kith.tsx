import { ApolloClient, InMemoryCache } from '@apollo/client';
import { createKith } from 'kith-identity-client/client';
import { SignedIn, SignedOut, useUser } from 'kith-identity-client/react';
import type { ReactNode } from 'react';

export const kith = createKith({ url: import.meta.env.VITE_KITH_URL });
export const client = new ApolloClient({
  link: kith.linkTo('/graphql'),
  cache: new InMemoryCache(),
});

export function Header(): ReactNode {
  const { user } = useUser();
  return (
    <header>
      <SignedOut>
        <button onClick={() => kith.signIn()}>Sign in</button>
        <button onClick={() => kith.signUp()}>Sign up</button>
      </SignedOut>
      <SignedIn>
        <span>Hello, {user?.firstName}</span>
        <button onClick={() => kith.openAccount()}>Account</button>
        <button onClick={() => kith.signOut()}>Sign out</button>
      </SignedIn>
    </header>
  );
}
