'use client';

import { createKith, type SignedInUser } from 'kith-identity-client/client';
import { KithProvider, SignedIn, SignedOut } from 'kith-identity-client/react';
import { useRouter } from 'next/navigation';
import { useEffect, type ReactNode } from 'react';

const kith = createKith({ url: process.env.NEXT_PUBLIC_KITH_URL!, handlerUrl: '/api/kith' });

export function Shell(props: { user: SignedInUser | null; children: ReactNode }): ReactNode {
  const router = useRouter();
  // After a sign-out or a ban, the server renders the open page again.
  useEffect(() => kith.onUserChange(() => router.refresh()), [router]);
  return (
    <KithProvider kith={kith} initialUser={props.user}>
      <SignedOut>
        <button onClick={() => kith.signIn()}>Sign in</button>
      </SignedOut>
      <SignedIn>
        <button onClick={() => kith.signOut()}>Sign out</button>
      </SignedIn>
      {props.children}
    </KithProvider>
  );
}
