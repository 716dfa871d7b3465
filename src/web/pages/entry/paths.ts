import type { SignupInput } from '../generated/operations.js';
import { useQueryParameters } from '../shell/query.js';
import { useFeatures } from '../shell/site.js';
import { useLanguage } from '../ui/language.js';
import { useReturnTo } from './return-to.js';

export function isEntryPath(path: string): boolean {
  return /^\/account\/(sign-in|sign-up|reset|link)\/?$/.test(path);
}

/** Gives the address of another entry page, with `ref`, `next` and `return_to` carried along. */
export function useEntryPath(): (page: 'sign-in' | 'sign-up' | 'reset') => string {
  const query = useQueryParameters();
  const isRefused = useReturnTo().status === 'refused';
  const carried = isRefused ? ['ref', 'next'] : ['ref', 'next', 'return_to'];
  const kept = [...query].filter(([name]) => carried.includes(name));
  return (page) => `/account/${page}${kept.length > 0 ? `?${new URLSearchParams(kept)}` : ''}`;
}

/** The page that was opened while signed out. Anyone can write `next`, so it leads only to these pages. */
export function useNextPath(): string | undefined {
  const next = useQueryParameters().get('next') ?? '';
  if (!/^\/(account|admin)\b/.test(next)) return undefined;
  const { pathname, search } = new URL(next, location.origin);
  const isOwn = /^\/(account|admin)(\/|$)/.test(pathname) && !isEntryPath(pathname);
  return isOwn ? pathname + search : undefined;
}

/** What the visit itself tells about a new account. */
export function useVisitSignup(): SignupInput {
  const query = useQueryParameters();
  const [language] = useLanguage();
  const { referrals } = useFeatures();
  return { referralCode: referrals ? query.get('ref') : null, language };
}
