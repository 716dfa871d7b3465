import { useEffect, useState } from 'react';
import { useAskedReturnTo } from './query.js';
import { checkReturnUrl } from './return-url.js';
import { useSite } from './site.js';

const STORAGE_KEY = 'kith.wayBack';

interface WayBack {
  url?: string | null;
  isRefused: boolean;
}

/** The `return_to` that an account page was opened with in this tab, or else APP_URL. */
export function useWayBack(): WayBack {
  const { appUrl } = useSite();
  const asked = useAskedReturnTo();
  // A page may redirect to another section before the check is back.
  const [openedWith] = useState(asked);
  const [found, setFound] = useState<WayBack>();

  useEffect(() => {
    findWayBack(openedWith).then(setFound, () => setFound({ isRefused: false }));
  }, [openedWith]);

  if (!found) return { isRefused: false };
  return { url: found.url ?? appUrl, isRefused: found.isRefused && asked !== undefined };
}

/** Unchecked, since the settings may have changed since it was kept. */
export function keptWayBack(): string | undefined {
  return sessionStorage.getItem(STORAGE_KEY) ?? undefined;
}

async function findWayBack(asked: string | undefined): Promise<WayBack> {
  const checked = asked && (await checkReturnUrl(asked));
  if (checked && !isHandOver(checked)) {
    sessionStorage.setItem(STORAGE_KEY, checked);
    return { url: checked, isRefused: false };
  }
  const kept = keptWayBack();
  return { url: kept && (await checkReturnUrl(kept)), isRefused: checked === null };
}

/** A step of one sign-in, and no place to go back to. */
function isHandOver(url: string): boolean {
  const { origin, pathname } = new URL(url);
  return origin === location.origin && /\/hand-over\/*$/.test(decodeURIComponent(pathname));
}
