import { useCallback, useEffect, useRef, useState, type ReactNode } from 'react';
import { FreshSignInContext } from '../ui/action.js';
import { FreshDialog } from './fresh-dialog.js';
import { forgetStep, useCameMidStep, useStepCleanup } from './kept-step.js';
import { isProviderReturn } from './provider-redirect.js';
import { keepTelegramLaunch } from './telegram.js';

/** Lets any action below ask the user to sign in again, and then go on. */
export function FreshSignIn({ children }: { children: ReactNode }): ReactNode {
  const waiting = useRef<((isSignedIn: boolean) => void)[]>([]);
  const cameMidStep = useCameMidStep();
  const [reason, setReason] = useState<'asked' | 'returned' | undefined>(() =>
    cameMidStep || isProviderReturn('sign-in') ? 'returned' : undefined,
  );
  useEffect(keepTelegramLaunch, []);
  useStepCleanup();

  const ask = useCallback(() => {
    setReason('asked');
    return new Promise<boolean>((resolve) => waiting.current.push(resolve));
  }, []);

  function end(isSignedIn: boolean): void {
    forgetStep();
    setReason(undefined);
    for (const resolve of waiting.current.splice(0)) resolve(isSignedIn);
  }

  return (
    <>
      <FreshSignInContext value={ask}>{children}</FreshSignInContext>
      {reason && <FreshDialog hasLeftPage={reason === 'returned'} onEnd={end} />}
    </>
  );
}
