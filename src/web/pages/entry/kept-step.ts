import { use, useEffect, useState } from 'react';
import { usePathname, useSearch } from 'wouter/use-browser-location';
import { ViewerContext } from '../shell/site.js';

const STORAGE_KEY = 'kith.step';

type Kind = 'message' | 'sign-up' | 'reset' | 'second-factor';

interface Expiring {
  expiresAt: string;
}

interface Kept<Step> {
  kind: Kind;
  place: string;
  step: Step;
}

/**
 * State that outlasts a reload, since phones drop a page while its user reads the mail. A tab
 * keeps one step, so the next replaces it. Put no password or code into it.
 */
export function useKeptStep<Step extends Expiring>(
  kind: Kind,
): [step: Step | undefined, setStep: (step: Step | undefined) => void] {
  const place = usePlace();
  const [kept, setKept] = useState(() => readKept<Step>());

  function setStep(step: Step | undefined): void {
    const next = step && { kind, place, step };
    if (next) sessionStorage.setItem(STORAGE_KEY, JSON.stringify(next));
    else forgetStep();
    setKept(next);
  }
  return [kept?.kind === kind && kept.place === place ? kept.step : undefined, setStep];
}

/** Whether this page was loaded in the middle of a step. */
export function useCameMidStep(): boolean {
  const place = usePlace();
  return useState(() => readKept()?.place === place)[0];
}

/** Forgets a step that has expired, or whose page was left, or whose user has signed in or out. */
export function useStepCleanup(): void {
  const place = usePlace();
  useEffect(() => {
    if (readKept()?.place !== place) forgetStep();
  }, [place]);
}

export function forgetStep(): void {
  sessionStorage.removeItem(STORAGE_KEY);
}

/** A step belongs to one user on one page. The query has `next`, `return_to` and the referral. */
function usePlace(): string {
  return [use(ViewerContext)?.id, usePathname(), useSearch()].join(' ');
}

function readKept<Step extends Expiring>(): Kept<Step> | undefined {
  const kept = JSON.parse(sessionStorage.getItem(STORAGE_KEY) ?? 'null') as Kept<Step> | null;
  return kept && Date.parse(kept.step.expiresAt) > Date.now() ? kept : undefined;
}
