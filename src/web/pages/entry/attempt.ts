import { createContext, use } from 'react';
import type { EntryOutcomeFragment, SignupInput } from '../generated/operations.js';
import type { Method } from './last-method.js';
import type { SignupDraft } from './signup-draft.js';

export interface Proof {
  /** To open on next time. */
  method?: Method;
  /** The email or phone that a new account would have. */
  address?: string;
  /** It is called again, with `isConfirmed`, once the person has agreed to a new account. */
  send: (
    signup: SignupInput | undefined,
    isConfirmed: boolean,
  ) => Promise<{ data?: { outcome: EntryOutcomeFragment } }>;
}

interface Attempts {
  attempt: (proof: Proof, signup?: SignupDraft) => Promise<void>;
  /** For an account that the sign-in may create. */
  signup?: SignupDraft;
}

export const AttemptContext = createContext<Attempts | null>(null);

export function useAttempts(): Attempts {
  const attempts = use(AttemptContext);
  if (!attempts) throw new Error('useAttempts is for use inside SignInFlow.');
  return attempts;
}
