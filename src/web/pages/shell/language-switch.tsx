import type { ReactNode } from 'react';
import { useTranslations } from 'use-intl';
import { Button } from '../ui/button.js';
import { LANGUAGES } from '../ui/catalogues.js';
import { useLanguage } from '../ui/language.js';

/** A button for the other language, or a menu if there are several. */
export function LanguageSwitch(): ReactNode {
  const t = useTranslations('common.header');
  const [language, choose] = useLanguage();
  const [other, ...more] = LANGUAGES.filter((tag) => tag !== language);
  if (!other) return null;
  if (more.length === 0)
    return (
      <Button variant="quiet" lang={other} onClick={() => choose(other)}>
        {ownNameOf(other)}
      </Button>
    );
  return (
    <select
      className="language-switch"
      aria-label={t('language')}
      value={language}
      onChange={(event) => choose(event.target.value)}
    >
      {LANGUAGES.map((tag) => (
        <option key={tag} value={tag} lang={tag}>
          {ownNameOf(tag)}
        </option>
      ))}
    </select>
  );
}

function ownNameOf(language: string): string | undefined {
  const name = new Intl.DisplayNames(language, { type: 'language' }).of(language);
  return name?.replace(/^./, (first) => first.toLocaleUpperCase(language));
}
