import type { PageCatalogue } from '../../../locales/catalogue.js';
import english from '../../../locales/en/pages.js';
import type { PageTexts } from '../../../locales/page-texts.js';
import { DEFAULT_LANGUAGE } from '../../../locales/tags.js';
import { BASE_PATH, factOfPage } from '../../base-path.js';

declare module 'use-intl' {
  interface AppConfig {
    Messages: PageTexts;
  }
}

export interface Shown extends PageCatalogue {
  language: string;
}

export const LANGUAGES = factOfPage('languages')?.split(',') ?? [DEFAULT_LANGUAGE];

/** For when the server does not answer: there must be words to say so. */
export const BUILT_IN: Shown = { language: DEFAULT_LANGUAGE, pages: english, userFields: {} };

let shown = BUILT_IN;

export async function fetchCatalogue(language: string): Promise<Shown | undefined> {
  try {
    const reply = await fetch(`${BASE_PATH}/pages/texts/${language}.json`);
    return reply.ok ? { ...((await reply.json()) as PageCatalogue), language } : undefined;
  } catch {
    return undefined;
  }
}

/** For code that runs outside a component. */
export function shownCatalogue(): Shown {
  return shown;
}

export function showCatalogue(catalogue: Shown): void {
  shown = catalogue;
}
