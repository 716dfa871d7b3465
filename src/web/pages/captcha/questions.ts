import { useSyncExternalStore } from 'react';
import type { Captcha } from '../../../client/index.js';

/** A captcha that a request waits for. */
export interface Asked<Kind extends Captcha> {
  captcha: Kind;
  /** Without an answer, the request fails. */
  settle: (answer?: string) => void;
}

interface Question extends Asked<Captcha> {
  id: number;
}

let waiting: Question[] = [];
let lastId = 0;
const listeners = new Set<() => void>();

/** The client's solver. It leaves the work to `CaptchaPrompt`. */
export function askForAnswer(captcha: Captcha): Promise<string | undefined> {
  return new Promise((resolve) => {
    const id = ++lastId;
    const settle = (answer?: string): void => {
      setWaiting(waiting.filter((question) => question.id !== id));
      resolve(answer);
    };
    setWaiting([...waiting, { id, captcha, settle }]);
  });
}

export function useFirstQuestion(): Question | undefined {
  return useSyncExternalStore(subscribe, () => waiting[0]);
}

function setWaiting(questions: Question[]): void {
  waiting = questions;
  for (const listener of listeners) listener();
}

function subscribe(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}
