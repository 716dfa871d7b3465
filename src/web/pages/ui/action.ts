import { createContext, use, useState } from 'react';
import { kithErrorOf } from '../../../client/index.js';
import { useProblemOf, type Problem } from './problems.js';

/** Asks the user to sign in again, and says whether they did. */
export const FreshSignInContext = createContext<() => Promise<boolean>>(() =>
  Promise.resolve(false),
);

export interface Action {
  /** Never throws. If the work needs a fresh or two-factor session, it asks for one and runs it again. */
  run: (work: () => Promise<unknown>) => Promise<void>;
  isBusy: boolean;
  problem?: Problem;
}

/** `refusal` is an error from before, which is the problem until the first run. */
export function useAction(refusal?: unknown): Action {
  const signInAgain = use(FreshSignInContext);
  const problemOf = useProblemOf();
  const [isBusy, setBusy] = useState(false);
  const [failure, setFailure] = useState<{ error: unknown } | undefined>(
    refusal ? { error: refusal } : undefined,
  );

  async function run(work: () => Promise<unknown>): Promise<void> {
    setBusy(true);
    setFailure(undefined);
    try {
      await work().catch(async (error: unknown) => {
        const code = kithErrorOf(error)?.code;
        if (code !== 'REAUTHENTICATION_REQUIRED' && code !== 'MFA_REQUIRED') throw error;
        if (await signInAgain()) await work();
      });
    } catch (error) {
      setFailure({ error });
    } finally {
      setBusy(false);
    }
  }
  return { run, isBusy, problem: failure && problemOf(failure.error) };
}
