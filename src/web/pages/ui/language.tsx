import { createContext, use, useEffect, useState, type ReactNode } from 'react';
import { IntlProvider, useLocale } from 'use-intl';
import { closestLanguage, directionOf } from '../../../locales/tags.js';
import { BUILT_IN, fetchCatalogue, LANGUAGES, showCatalogue, type Shown } from './catalogues.js';

const STORAGE_KEY = 'kith.language';

const ChooseLanguageContext = createContext<(language: string) => void>(() => undefined);

export function LanguageProvider({ children }: { children: ReactNode }): ReactNode {
  // An object, so that choosing a language again tries again to fetch it.
  const [wanted, setWanted] = useState(() => ({ language: firstLanguage() }));
  const [shown, setShown] = useState<Shown>();

  useEffect(() => {
    let isWanted = true;
    void fetchCatalogue(wanted.language).then((catalogue) => {
      if (!isWanted) return;
      if (!catalogue) return setShown((last) => last ?? BUILT_IN);
      showCatalogue(catalogue);
      document.documentElement.lang = catalogue.language;
      document.documentElement.dir = directionOf(catalogue.language);
      setShown(catalogue);
    });
    return () => {
      isWanted = false;
    };
  }, [wanted]);

  const choose = (language: string): void => {
    localStorage.setItem(STORAGE_KEY, language);
    setWanted({ language });
  };
  if (!shown) return null;
  return (
    <IntlProvider locale={shown.language} messages={shown.pages}>
      <ChooseLanguageContext value={choose}>{children}</ChooseLanguageContext>
    </IntlProvider>
  );
}

function firstLanguage(): string {
  const chosen = localStorage.getItem(STORAGE_KEY);
  return closestLanguage([...(chosen ? [chosen] : []), ...navigator.languages], LANGUAGES);
}

export function useLanguage(): [language: string, choose: (language: string) => void] {
  return [useLocale(), use(ChooseLanguageContext)];
}

/** For `t.rich`: keeps a value that is written in the other direction from reordering a sentence. */
export function bdi(value: ReactNode): ReactNode {
  return <bdi>{value}</bdi>;
}

interface Formats {
  number(value: number): string;
  date(iso: string): string;
  dateTime(iso: string): string;
}

export function useFormats(): Formats {
  const [language] = useLanguage();
  return {
    number: (value) => value.toLocaleString(language),
    date: (iso) => new Date(iso).toLocaleDateString(language, { dateStyle: 'medium' }),
    dateTime: (iso) =>
      new Date(iso).toLocaleString(language, { dateStyle: 'medium', timeStyle: 'short' }),
  };
}
