import { createContext, use, useEffect, useState } from 'react';
import { useAskedReturnTo } from '../shell/query.js';
import { checkReturnUrl } from '../shell/return-url.js';

/** What the server has said of the page's `return_to`. */
export type ReturnTo =
  | { status: 'absent' | 'refused' }
  | { status: 'unchecked'; error?: unknown }
  | { status: 'accepted'; url: string };

export const ReturnToContext = createContext<ReturnTo>({ status: 'absent' });

export function useReturnTo(): ReturnTo {
  return use(ReturnToContext);
}

export function useReturnToCheck(): ReturnTo {
  const asked = useAskedReturnTo();
  const [answers, setAnswers] = useState<ReadonlyMap<string, ReturnTo>>(new Map());

  useEffect(() => {
    if (!asked) return;
    const record = (answer: ReturnTo): void =>
      setAnswers((known) => new Map(known).set(asked, answer));
    checkReturnUrl(asked).then(
      (url) => record(url ? { status: 'accepted', url } : { status: 'refused' }),
      (error: unknown) => record({ status: 'unchecked', error }),
    );
  }, [asked]);

  if (!asked) return { status: 'absent' };
  return answers.get(asked) ?? { status: 'unchecked' };
}
