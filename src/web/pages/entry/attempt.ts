import { createContext, use } from 'react';
import type { EntryOutcomeFragment, SignupInput } from '../generated/operations.js';
import type { SignupDraft } from './signup-draft.js';

/** Sends a proof. It is called again, with the same proof, once a new account has what it needs. */
export type Send = (signup?: SignupInput) => Promise<{ data?: { outcome: EntryOutcomeFragment } }>;

interface Attempts {
  attempt: (send: Send, signup?: SignupDraft) => Promise<void>;
  /** For an account that the sign-in may create. */
  signup?: SignupDraft;
}

export const AttemptContext = createContext<Attempts | null>(null);

export function useAttempts(): Attempts {
  const attempts = use(AttemptContext);
  if (!attempts) throw new Error('useAttempts is for use inside SignInFlow.');
  return attempts;
}
