import { useLocation } from 'wouter';
import { KITH_URL } from '../../base-path.js';
import { useAskedReturnTo } from '../shell/query.js';
import { checkReturnUrl } from '../shell/return-url.js';
import { useSite } from '../shell/site.js';
import { keptWayBack } from '../shell/way-back.js';
import { isEntryPath, useNextPath } from './paths.js';

/** Gives the `returnTo` for a mailed link, so that it ends where this tab would, in any browser. */
export function useMailedReturnTo(): () => Promise<string | null> {
  const { appUrl } = useSite();
  const [path] = useLocation();
  const asked = useAskedReturnTo();
  const next = useNextPath();

  /** With no app to lead to, a link ends at the account's first page. */
  async function ownPage(pagePath: string): Promise<string | null> {
    const url = new URL(KITH_URL + pagePath);
    const wayBack = url.searchParams.get('return_to') ?? keptWayBack();
    if (wayBack) url.searchParams.set('return_to', wayBack);
    return wayBack || appUrl ? checkReturnUrl(url.href) : null;
  }

  return async () => {
    // The dialog for signing in again is on the page to come back to.
    if (!isEntryPath(path)) return ownPage(path);
    const checked = asked ? await checkReturnUrl(asked) : null;
    return checked ?? (next ? ownPage(next) : null);
  };
}
