import { createContext, use } from 'react';
import type { SiteQuery, ViewerFragment } from '../generated/operations.js';

export type Site = SiteQuery['settings'] & { redirectProviders: string[] };

export const SiteContext = createContext<Site | null>(null);
export const ViewerContext = createContext<ViewerFragment | null>(null);

export function useSite(): Site {
  const site = use(SiteContext);
  if (!site) throw new Error('useSite is for use inside App.');
  return site;
}

/** Which of the features that an operator can turn off are on. */
export function useFeatures(): Record<'wallets' | 'referrals' | 'points', boolean> {
  const { disabledFeatures } = useSite();
  const isOn = (feature: string): boolean => !disabledFeatures.includes(feature);
  return { wallets: isOn('wallets'), referrals: isOn('referrals'), points: isOn('points') };
}

/** For pages that only a signed-in user reaches. */
export function useViewer(): ViewerFragment {
  const viewer = use(ViewerContext);
  if (!viewer) throw new Error('useViewer is for use on signed-in pages.');
  return viewer;
}
