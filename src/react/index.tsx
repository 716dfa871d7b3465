'use client';

import { createContext, useContext, useEffect, useState, type ReactNode } from 'react';
import type { Kith, SignedInUser } from '../client/index.js';

export type { SignedInUser };

export interface UserState {
  /** Null while loading, and if nobody is signed in. */
  user: SignedInUser | null;
  /** True until it is known who is signed in. */
  isLoading: boolean;
  /** Why Kith could not be asked. The provider keeps trying. */
  error?: unknown;
}

export interface KithProviderProps {
  kith: Kith;
  /** The user that the server rendered the page for, or null for nobody. */
  initialUser?: SignedInUser | null;
  children?: ReactNode;
}

const KithContext = createContext<Kith | undefined>(undefined);
const UserContext = createContext<UserState | undefined>(undefined);

/** Follows the signed-in user, through a sign-out or a ban made anywhere. */
export function KithProvider({ kith, initialUser, children }: KithProviderProps): ReactNode {
  const [state, setState] = useState(() => stateOf(initialUser));
  useEffect(
    () =>
      kith.watchUser(
        (user) => setState(stateOf(user)),
        (error) => setState((last) => ({ ...last, error })),
      ),
    [kith],
  );
  return (
    <KithContext.Provider value={kith}>
      <UserContext.Provider value={state}>{children}</UserContext.Provider>
    </KithContext.Provider>
  );
}

export function useKith(): Kith {
  return provided(useContext(KithContext));
}

export function useUser(): UserState {
  return provided(useContext(UserContext));
}

/** Shows its children to a signed-in user. */
export function SignedIn({ children }: { children?: ReactNode }): ReactNode {
  return useUser().user ? children : null;
}

/** Shows its children once it is known that nobody is signed in, and not before. */
export function SignedOut({ children }: { children?: ReactNode }): ReactNode {
  const { user, isLoading } = useUser();
  return user || isLoading ? null : children;
}

function stateOf(user: SignedInUser | null | undefined): UserState {
  return { user: user ?? null, isLoading: user === undefined };
}

function provided<Value>(value: Value | undefined): Value {
  if (value === undefined) throw new Error('Put <KithProvider> above this component.');
  return value;
}
